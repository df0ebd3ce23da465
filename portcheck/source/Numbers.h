#pragma once
#include <cstdint>
#include <string_view>

// What the Khronos registry says of functions' arguments. Decompiled source has numbers for constants.
namespace portcheck::source
{

// Whether it is a function of OpenGL, in some version or extension for the desktop.
bool IsRegistered(std::string_view function);

// Whether the function takes a constant at this position. It knows the bindings' overloads too.
bool TakesConstant(std::string_view function, int position);

// Empty if no constant has the value.
std::string_view FindConstant(uint32_t value);

} // namespace portcheck::source
