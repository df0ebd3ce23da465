#pragma once
#include "Trial.h"
#include "Verdict.h"

// From what happened to a verdict. Nothing here runs anything.
namespace tutor
{

SVerdict JudgeCompilerErrors(const std::string& source, const std::string& errors);
SVerdict Judge(const std::string& source, const STrial& trial,
               const std::vector<portcheck::frames::SPicture>& expected);

} // namespace tutor
