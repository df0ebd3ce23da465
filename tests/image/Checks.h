#pragma once
#include "samples/Samples.h"

#include <gmock/gmock.h>
#include <libchapter3/image/Image.h>

// Whether the image shows the painter's picture over black, in the image's own pixel format.
testing::AssertionResult Shows(const chapter3::CImage& image, glm::ivec2 size, const samples::Painter& paint,
                               int tolerance = 0);

// Takes the painter's first channels as they are.
chapter3::CImage PaintImage(glm::ivec2 size, const samples::Painter& paint,
                            chapter3::PixelFormat format = chapter3::PixelFormat::Rgba);

// Opaque noise with `levels` values in each channel, the same in every run.
samples::Painter PaintNoise(int levels = 256);

// The message of what the action throws, or "no error".
std::string GetError(const std::function<void()>& action);
