#include "Text.h"

std::string Replace(std::string text, const std::string& old, const std::string& replacement)
{
    return text.replace(text.find(old), old.size(), replacement);
}

int CountIn(const std::string& text, const std::string& part)
{
    int count = 0;
    for (size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1))
    {
        ++count;
    }
    return count;
}

int FindLine(const std::string& text, const std::string& part)
{
    return 1 + CountIn(text.substr(0, text.find(part)), "\n");
}

std::string Repeat(const std::string& text, int count)
{
    std::string all;
    for (int i = 0; i < count; ++i)
    {
        all += text;
    }
    return all;
}
