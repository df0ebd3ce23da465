#pragma once
#include "TextCursor.h"

#include <string>

// Like every parser of what people type, these throw CValueError rather than guess.
namespace earth
{

double ParseNumber(std::string_view text, double least, double most);
int ParseInteger(std::string_view text, int least, int most);

// With up to ten digits, and none that are needless.
std::string FormatNumber(double value);

// For degrees, that is about ten metres.
double RoundToFourPlaces(double value);

inline std::string FormatRounded(double value)
{
    return FormatNumber(RoundToFourPlaces(value));
}

} // namespace earth
