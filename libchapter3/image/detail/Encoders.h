#pragma once
#include <libchapter3/base/Files.h>
#include <libchapter3/image/Image.h>

namespace chapter3::detail
{

// Each takes an Rgba image and returns a file with its three colour channels.
Bytes EncodePng(const SImageView& image, const RowWaiter& awaitRow);
Bytes EncodeJpeg(const SImageView& image, const RowWaiter& awaitRow);

} // namespace chapter3::detail
