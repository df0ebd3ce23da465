#pragma once

namespace chapter3
{

// Steers SDL away from display systems that are absent or that it cannot use. Call before SDL_Init.
void ChooseDisplaySystem();

} // namespace chapter3
