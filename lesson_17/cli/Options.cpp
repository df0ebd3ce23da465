#include "KeyTable.h"
#include "OptionTable.h"

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <lesson_17/places/TextCursor.h>

namespace earth
{
namespace
{
namespace po = boost::program_options;

constexpr std::string_view CLOSING_WORDS = R"(A screenshot is saved as earth-NNNN.png in the current folder.
Drop an image on the window to make it the day map.

Exit status: 0 success, 1 failure, 2 wrong usage, 3 OpenGL reported an error.
)";

bool HasOptionalValue(const SOptionRow& row)
{
    return row.valueName != nullptr && row.valueName[0] == '[';
}

// Joins an option's name to its value, or to the name of its value.
std::string Spell(const SOptionRow& row, const char* value)
{
    const std::string joint = HasOptionalValue(row) ? (value[0] == '[' ? "" : "=") : " ";
    return std::string("--") + row.name + (row.valueName != nullptr ? joint + value : "");
}

void Apply(const SOptionRow& row, const std::string& value, SOptions& options)
{
    try
    {
        row.apply(options, value);
    }
    catch (const CValueError& error)
    {
        if (row.valueName == nullptr)
        {
            throw CUsageError(Spell(row, "") + ": " + error.what());
        }
        const std::string cause = error.what();
        const bool hasOwnExample = cause.find(", as in ") != std::string::npos;
        throw CUsageError(std::string("--") + row.name + " cannot take '" + value + "': " + cause +
                          (hasOwnExample ? "" : ". Example: " + Spell(row, row.example)));
    }
}
} // namespace

OptionValues SplitArguments(const std::vector<std::string>& arguments)
try
{
    po::options_description description;
    for (const SOptionRow& row : GetOptionTable())
    {
        if (row.valueName == nullptr)
        {
            description.add_options()(row.name, row.help);
        }
        else
        {
            auto* value = po::value<std::string>();
            description.add_options()(row.name, HasOptionalValue(row) ? value->implicit_value("") : value,
                                      row.help);
        }
    }
    // With no short options, -33.9,151.2 is a value. With no abbreviations, a new option breaks no script.
    namespace style = po::command_line_style;
    const po::parsed_options parsed =
        po::command_line_parser(arguments)
            .options(description)
            .style(style::allow_long | style::long_allow_adjacent | style::long_allow_next)
            .run();
    OptionValues given;
    for (const po::option& option : parsed.options)
    {
        const std::string value = option.value.empty() ? "" : option.value.front();
        if (option.string_key.empty() && value != "-h")
        {
            throw CUsageError("'" + value + "' is not an option; a value with spaces needs quotes");
        }
        given.emplace(option.string_key.empty() ? "help" : option.string_key, value);
    }
    return given;
}
catch (const po::error& error)
{
    throw CUsageError(error.what());
}

SOptions ParseOptions(const OptionValues& values)
{
    SOptions options;
    for (const SOptionRow& row : GetOptionTable())
    {
        if (values.count(row.name) > 1 && !row.mayRepeat)
        {
            throw CUsageError(std::string("--") + row.name + " is given twice");
        }
        for (auto [value, end] = values.equal_range(row.name); value != end; ++value)
        {
            Apply(row, value->second, options);
        }
    }
    options.view.scene = CScene(options.start);
    return options;
}

std::string DescribeUsage()
{
    std::string text =
        "Usage: lesson_17 [OPTION]...\n"
        "Draws Earth by day and night, and runs each stage of a port to OpenGL's Core Profile.\n\n"
        "Options (defaults in brackets):\n";
    const auto addRow = [&](std::string left, const char* right) {
        left.resize(24, ' ');
        text.append("  ").append(left).append(right).append("\n");
    };
    for (const SOptionRow& row : GetOptionTable())
    {
        addRow(Spell(row, row.valueName), row.help);
    }
    text += "\nKeys:\n";
    for (const SKeyRow& row : KEY_TABLE)
    {
        addRow(row.keys, row.action);
    }
    return text.append(CLOSING_WORDS);
}

} // namespace earth
