#pragma once
#include <string>
#include <string_view>

// Text files, as editors, spreadsheets and shells save them.
namespace chapter3
{

// Gives text in which ASCII is ASCII, without a byte order mark: UTF-16 and UTF-32 become UTF-8, and other
// encodings stay as they are. That is enough for code, whose other letters are in comments and strings.
std::string NarrowText(std::string bytes);

// Every kind of line end becomes \n, and the Ctrl-Z or zeros with which some tools end a file go.
std::string UnifyLineEnds(std::string_view narrowText);

struct SDecodedText
{
    std::string utf8;
    std::string_view guessedAs; // the code page, if nothing in the file could tell
};

// Both of those, for text whose letters matter. What is not Unicode is read as Windows-1251 or -1252.
SDecodedText DecodeText(std::string_view bytes);

bool IsUtf8(std::string_view text);
bool IsBinary(std::string_view narrowText);

} // namespace chapter3
