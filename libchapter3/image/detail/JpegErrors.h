#pragma once
#include "ErrorTrap.h"

#include <jpeglib.h>

#include <jerror.h>

namespace chapter3::detail
{

// Sends libjpeg's errors to a trap. Its own handler would print them and exit.
struct SJpegErrors : jpeg_error_mgr
{
    SJpegErrors()
    {
        jpeg_std_error(this);
        error_exit = OnError;
        emit_message = OnMessage;
    }

    [[noreturn]] static void OnError(j_common_ptr codec)
    {
        char text[JMSG_LENGTH_MAX];
        codec->err->format_message(codec, text);
        const bool isDamage = codec->is_decompressor && codec->err->msg_code != JERR_OUT_OF_MEMORY;
        static_cast<SJpegErrors*>(codec->err)
            ->trap.Fail(isDamage ? "damaged or unsupported JPEG: " : "", text);
    }

    // Where pixels are lost, libjpeg only warns and fills in grey.
    static void OnMessage(j_common_ptr codec, int /*level*/)
    {
        const int code = codec->err->msg_code;
        if (code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC)
        {
            OnError(codec);
        }
    }

    CErrorTrap trap;
};

} // namespace chapter3::detail
