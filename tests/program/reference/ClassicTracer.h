#pragma once
#include "Camera.h"

#include <tests/program/support/Picture.h>

// Writes smooth maps, whose colours are functions of the direction, and returns the options for them.
Strings UseSmoothMaps(const CTempFolder& folder);

// Ray-traces the classic formula on those functions. No map, mesh or matrix is involved.
SPicture TraceClassicLook(const SView& view);

// Whether Earth's outline passes through the pixel.
bool IsOnOutline(const SView& view, glm::dvec2 pixel);
