#pragma once
#include <GL/gl.h>
#include <string>

namespace recorder
{

// A constant. scripts/record-calls puts its name in its place.
std::string Enum(GLenum value);
// To three digits, with commas between.
std::string Floats(const GLfloat* values, int count);

// Prints a line "state GROUP NAME VALUE", with tabs between, for each thing that the steps change.
// All of it is asked of the driver.
void PrintState();

// GL cannot be asked whether a buffer's storage has ever been filled, and until then it holds anything.
void NoteBufferContent(GLenum target, bool isFilled);

// Of the current program; empty if it has none there.
std::string NameUniformAt(GLint location);

} // namespace recorder
