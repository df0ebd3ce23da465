#include "Decoders.h"
#include "JpegErrors.h"

namespace chapter3::detail
{
namespace
{
// Feeds libjpeg from a reader. The library's own sources hide the end of a truncated file.
struct SJpegSource : jpeg_source_mgr
{
    explicit SJpegSource(CByteReader& reader)
        : jpeg_source_mgr{.init_source = [](j_decompress_ptr) {},
                          .fill_input_buffer = OnFill,
                          .skip_input_data = OnSkip,
                          .resync_to_restart = jpeg_resync_to_restart,
                          .term_source = [](j_decompress_ptr) {}}
        , file(reader)
    {
    }

    static boolean OnFill(j_decompress_ptr decoder)
    {
        auto& self = *static_cast<SJpegSource*>(decoder->src);
        self.next_input_byte = self.buffer.data();
        self.bytes_in_buffer = self.file.Read(self.buffer.data(), self.buffer.size());
        if (self.bytes_in_buffer == 0)
        {
            static_cast<SJpegErrors*>(decoder->err)->trap.Fail(TRUNCATED_FILE);
        }
        return TRUE;
    }

    static void OnSkip(j_decompress_ptr decoder, long byteCount)
    {
        auto& self = *static_cast<SJpegSource*>(decoder->src);
        if (byteCount > 0)
        {
            self.file.Seek(std::int64_t(byteCount) - std::int64_t(self.bytes_in_buffer), SEEK_CUR);
            self.bytes_in_buffer = 0;
        }
    }

    CByteReader& file;
    // The fast Huffman decoder stays away from the last few kilobytes of a buffer.
    Bytes buffer = Bytes(256 << 10);
};

SOrientation FindJpegOrientation(const jpeg_decompress_struct& decoder)
{
    for (jpeg_saved_marker_ptr marker = decoder.marker_list; marker != nullptr; marker = marker->next)
    {
        // XMP uses the same marker.
        const ByteSpan content(marker->data, marker->data_length);
        if (CByteReader(content).HasTextAt(0, "Exif"))
        {
            return ReadExifOrientation(content);
        }
    }
    return {};
}

J_COLOR_SPACE ChooseOutputSpace(J_COLOR_SPACE stored, PixelFormat format)
{
    if (stored == JCS_CMYK || stored == JCS_YCCK)
    {
        return JCS_CMYK;
    }
    return format == PixelFormat::Grey ? JCS_GRAYSCALE : JCS_EXT_RGBA;
}

// libjpeg would round an odd side up, which shifts the picture.
int ChooseDivisor(glm::ivec2 size, glm::ivec2 enough)
{
    int divisor = 8;
    while (divisor > 1 &&
           (size % divisor != glm::ivec2(0) || size.x / divisor < enough.x || size.y / divisor < enough.y))
    {
        divisor /= 2;
    }
    return divisor;
}
} // namespace

SStoredImage DecodeJpeg(CByteReader& file, const SDecodeRequest& request)
{
    SJpegErrors errors;
    SJpegSource source(file);
    jpeg_decompress_struct decoder{.err = &errors};
    const std::unique_ptr<jpeg_decompress_struct, void (*)(j_decompress_ptr)> owner(&decoder,
                                                                                    jpeg_destroy_decompress);

    errors.trap.Run([&] {
        jpeg_create_decompress(&decoder);
        decoder.src = &source;
        jpeg_save_markers(&decoder, JPEG_APP0 + 1, MAX_EXIF_BYTES);
        jpeg_read_header(&decoder, TRUE);
    });
    const glm::ivec2 whole = request.CheckSize(decoder.image_width, decoder.image_height);
    const SOrientation orientation = FindJpegOrientation(decoder);
    const int divisor =
        ChooseDivisor(orientation.swapsAxes ? glm::ivec2(whole.y, whole.x) : whole, request.enough);
    const glm::ivec2 size = whole / divisor;
    decoder.scale_num = 1;
    decoder.scale_denom = unsigned(divisor);
    decoder.out_color_space = ChooseOutputSpace(decoder.jpeg_color_space, request.format);
    const bool isGrey = decoder.out_color_space == JCS_GRAYSCALE;
    // Adobe stores inks inverted, 255 for none, and everyone follows. So the first three channels are
    // red, green and blue, and the fourth darkens them just as alpha does over black.
    SStoredImage stored{.image = CImage(size, isGrey ? PixelFormat::Grey : PixelFormat::Rgba),
                        .hasAlpha = decoder.out_color_space == JCS_CMYK,
                        .orientation = orientation,
                        .divisor = divisor};

    errors.trap.Run([&] {
        jpeg_start_decompress(&decoder);
        for (int y = 0; y < size.y; ++y)
        {
            JSAMPROW row = stored.image.GetRow(y);
            jpeg_read_scanlines(&decoder, &row, 1);
        }
        jpeg_finish_decompress(&decoder);
    });
    return stored;
}

} // namespace chapter3::detail
