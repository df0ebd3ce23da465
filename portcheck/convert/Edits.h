#pragma once
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace portcheck::convert
{

// Changes to a text. They are made all at once, so every offset is one in the original. New lines end
// as its lines do.
class CEdits
{
public:
    explicit CEdits(std::string_view text)
        : m_text(text)
    {
    }

    void Insert(size_t offset, std::string text);
    // They start on a line of their own.
    void InsertLines(size_t offset, std::string_view lines);
    void Replace(size_t start, size_t end, std::string text);
    // A later call goes around an earlier one at the same place.
    void Wrap(size_t start, size_t end, const std::string& before, std::string after);
    // Other edits within the range go with it. So does its line, if nothing else is on that.
    void Remove(size_t start, size_t end, std::string remainder = "");

    // Adds those of the other's edits that are not here already.
    void Merge(const CEdits& other);
    // For each byte of the text, whether it is replaced or removed.
    std::vector<bool> MarkChanged() const;

    // An edit that overlaps one before it cannot be made.
    struct SLoss
    {
        int line = 0;
        std::string text;
    };
    std::string Apply(std::vector<SLoss>& losses);

    // Where the line begins, if only blanks come before the offset on it; or else npos.
    size_t FindIndent(size_t offset) const;
    // Takes the end of a directive, after which a comment may run over several lines.
    size_t FindNextLine(size_t offset) const;

private:
    struct SEdit
    {
        size_t start;
        size_t end;
        std::string text;
        ptrdiff_t order; // among those at one place
        bool isRemoval = false;
        std::string otherHalf; // of a wrap
    };

    size_t SkipLineEnd(size_t offset) const;

    std::string_view m_text;
    std::vector<SEdit> m_edits;
};

} // namespace portcheck::convert
