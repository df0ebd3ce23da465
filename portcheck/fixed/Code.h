#pragma once
#include "State.h"

#include <functional>
#include <string>
#include <vector>

// Writes GLSL that does the right thing in each of some states. A switch that has one value in all of them
// leaves no trace; one that makes a difference becomes a question to its uniform.
namespace portcheck::fixed
{

// Whole lines, each with its end, or else one expression.
using Code = std::string;
using States = std::vector<const SState*>;

// Gives the code for one value of a switch, named as by NameValue, and for the states that have that value.
using Branch = std::function<Code(const std::string& value, const States& states)>;

Code Choose(const States& states, SSwitch which, const Branch& writeLines);
Code Pick(const States& states, SSwitch which, const Branch& writeExpression);

// The lines run where the switch is on, or where the condition holds.
Code When(const States& states, SSwitch which, const std::function<Code(const States&)>& writeLines);
Code When(const States& states, SSwitch which, const Code& lines);
Code If(const Code& condition, const Code& lines);

// The switch's value as an int.
Code GetNumber(const States& states, SSwitch which);

States SelectOn(const States& states, SSwitch which);
bool IsEverOn(const States& states, SSwitch which);

// Whether the word is there outside the comments.
bool Mentions(const Code& code, const std::string& word);

// A variable or a function, which is worth its lines only if something uses it.
struct SDefinition
{
    std::string name;
    Code lines;
};

// Those that the code needs. Each may use the ones before it.
Code Define(const std::vector<SDefinition>& definitions, const Code& code);

// A new variable, and the lines that set it.
Code Declare(const Code& type, const Code& name, const Code& assignments);

// Both leave out what is empty. A paragraph ends with an empty line.
Code Paragraph(const Code& lines);
Code Paragraph(const std::string& comment, const Code& lines);

Code Block(const Code& lines);

} // namespace portcheck::fixed
