#pragma once

// The right picture comes from the driver that draws the student's, since drivers filter textures each in
// their own way. Both of these run under the probe, in a process of their own.
namespace tutor
{

int RunStarter();

// For a driver that has no legacy context.
int RunLastSolution();

} // namespace tutor
