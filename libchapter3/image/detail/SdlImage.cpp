#include "SdlImage.h"

#include "Canvas.h"

#include <SDL_image.h>
#include <mutex>
#include <stdexcept>

namespace chapter3::detail
{
namespace
{
using Surface = std::unique_ptr<SDL_Surface, decltype(&SDL_FreeSurface)>;

CByteReader& GetReader(SDL_RWops* stream)
{
    return *static_cast<CByteReader*>(stream->hidden.unknown.data1);
}

SDL_RWops MakeStream(CByteReader& file)
{
    SDL_RWops stream{};
    stream.hidden.unknown.data1 = &file;
    stream.size = [](SDL_RWops* self) { return Sint64(GetReader(self).GetSize()); };
    stream.seek = [](SDL_RWops* self, Sint64 offset, int origin) {
        static_assert(RW_SEEK_SET == SEEK_SET && RW_SEEK_CUR == SEEK_CUR && RW_SEEK_END == SEEK_END);
        return Sint64(GetReader(self).Seek(offset, origin));
    };
    stream.read = [](SDL_RWops* self, void* target, std::size_t itemBytes, std::size_t itemCount) {
        return itemBytes == 0 ? 0 : GetReader(self).Read(target, itemBytes * itemCount) / itemBytes;
    };
    return stream;
}

Surface LoadSurface(CByteReader& file, SdlFormat type)
{
    // SDL2_image sets its codecs up on first use, without a lock.
    static std::mutex mutex;
    const std::lock_guard lock(mutex);

    // SDL keeps an error text for each thread, and frees it only on threads that it started.
    thread_local const struct SThreadCleanUp
    {
        ~SThreadCleanUp() { SDL_TLSCleanup(); }
    } cleanUp;

    SDL_RWops stream = MakeStream(file);
    // IMG_LoadTyped_RW would guess the format anew, and could pick one whose size we have not checked.
    const bool isBmp = type == SdlFormat::Bmp;
    Surface surface(isBmp ? IMG_LoadBMP_RW(&stream) : IMG_LoadWEBP_RW(&stream), SDL_FreeSurface);
    if (!surface)
    {
        const std::string prefix = isBmp ? "the BMP decoder failed: " : "the WebP decoder failed: ";
        throw std::runtime_error(file.HasRunOut() ? TRUNCATED_FILE : prefix + IMG_GetError());
    }
    return surface;
}
} // namespace

CImage DecodeWithSdlImage(CByteReader& file, SdlFormat type, SOrientation orientation, PixelFormat format)
{
    const Surface surface = LoadSurface(file, type);
    // Even a surface without alpha yields transparent pixels, for indices beyond its palette.
    CCanvas canvas({surface->w, surface->h}, orientation, RowFormat::Transparent, format);

    // Converting the whole surface at once would put a third copy of the picture in memory.
    const Surface row(SDL_CreateRGBSurfaceWithFormat(0, surface->w, 1, 32, SDL_PIXELFORMAT_RGBA32),
                      SDL_FreeSurface);
    SDL_SetSurfaceBlendMode(surface.get(), SDL_BLENDMODE_NONE);
    for (int y = 0; y < surface->h; ++y)
    {
        const SDL_Rect source{0, y, surface->w, 1};
        if (!row || SDL_BlitSurface(surface.get(), &source, row.get(), nullptr) != 0)
        {
            throw std::runtime_error(SDL_GetError());
        }
        canvas.PutRow(y, static_cast<const std::uint8_t*>(row->pixels));
    }
    return canvas.TakeImage();
}

} // namespace chapter3::detail
