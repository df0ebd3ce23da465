#pragma once

namespace chapter3
{

// A key that types an ASCII character has that character, in lower case, as its value: Key('w').
// Where the layout has no Latin letter, the key counts as the one in its place on a US keyboard.
enum class Key
{
    None = 0,
    Tab = 9,
    Escape = 27,
    Space = ' ',
    Left = 256,
    Right,
    Up,
    Down,
    PageUp,
    PageDown,
    Home,
    F11,
    F12,
};

// With both held it is Ctrl, since many layouts need Shift to type a + at all.
enum class Modifier
{
    Ctrl,
    Shift,
};

} // namespace chapter3
