#pragma once
#include "Verdict.h"

#include <string>

namespace tutor
{

// For a terminal: paragraphs are wrapped, and indented lines stay as they are.
std::string FormatMarkdown(const std::string& text);

std::string FormatTaskList(const SVerdict& verdict);
std::string FormatFailure(const SFailure& failure);
std::string FormatAsJson(const SVerdict& verdict);

std::string FormatCsvHeader();
std::string FormatCsvRow(const std::string& path, const SVerdict& verdict);

} // namespace tutor
