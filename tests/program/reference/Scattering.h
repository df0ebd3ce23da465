#pragma once
#include "Camera.h"

#include <tests/program/support/Picture.h>

// The real look of a black planet, from the numbers in docs/real-look.md. It marches along each ray,
// and from each step toward the sun, with no table and no closed form.
SPicture IntegrateScattering(const SView& view);
