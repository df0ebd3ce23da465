#include "Encoders.h"
#include "JpegErrors.h"

namespace chapter3::detail
{
namespace
{
constexpr int JPEG_QUALITY = 92;

// Collects libjpeg's output. Its own jpeg_mem_dest loses track of the buffer after an error.
struct SJpegSink : jpeg_destination_mgr
{
    SJpegSink()
        : jpeg_destination_mgr{.init_destination = [](j_compress_ptr encoder) { OnFull(encoder); },
                               .empty_output_buffer = OnFull,
                               .term_destination = [](j_compress_ptr) {}}
    {
    }

    static boolean OnFull(j_compress_ptr encoder)
    {
        auto& self = *static_cast<SJpegSink*>(encoder->dest);
        try
        {
            const std::size_t used = self.file.size();
            self.free_in_buffer = 64 << 10;
            self.file.resize(used + self.free_in_buffer);
            self.next_output_byte = &self.file[used];
            return TRUE;
        }
        catch (const std::bad_alloc&)
        {
            // It is not safe to jump out of a catch block.
        }
        static_cast<SJpegErrors*>(encoder->err)->trap.Fail("there is not enough memory for the file");
    }

    Bytes file;
};
} // namespace

Bytes EncodeJpeg(const SImageView& image, const RowWaiter& awaitRow)
{
    SJpegErrors errors;
    SJpegSink sink;
    jpeg_compress_struct encoder{.err = &errors};
    const std::unique_ptr<jpeg_compress_struct, void (*)(j_compress_ptr)> owner(&encoder,
                                                                                jpeg_destroy_compress);

    errors.trap.Run([&] {
        jpeg_create_compress(&encoder);
        encoder.dest = &sink;
        encoder.image_width = image.size.x;
        encoder.image_height = image.size.y;
        encoder.input_components = 4;
        encoder.in_color_space = JCS_EXT_RGBX;
        jpeg_set_defaults(&encoder);
        jpeg_set_quality(&encoder, JPEG_QUALITY, TRUE);
        // Colour at full resolution: subsampling would smear city lights and coasts.
        encoder.comp_info[0].h_samp_factor = 1;
        encoder.comp_info[0].v_samp_factor = 1;

        jpeg_start_compress(&encoder, TRUE);
        for (int y = 0; y < image.size.y; ++y)
        {
            awaitRow(y);
            auto* row = const_cast<JSAMPROW>(image.GetRow(y)); // only read
            jpeg_write_scanlines(&encoder, &row, 1);
        }
        jpeg_finish_compress(&encoder);
    });
    sink.file.resize(sink.file.size() - sink.free_in_buffer);
    return std::move(sink.file);
}

} // namespace chapter3::detail
