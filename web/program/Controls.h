#pragma once
#include <emscripten/val.h>
#include <lesson_17/looks/View.h>

// The live view as the page's controls see it. Each control has a name, and its value is text.
namespace earth
{

// The View of web/page/program.d.ts.
emscripten::val DescribeView(const SView& view);

// Throws CValueError, and then leaves the view as it was.
void ChangeView(SView& view, const std::string& name, const std::string& text);

} // namespace earth
