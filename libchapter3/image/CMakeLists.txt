find_package(glm REQUIRED)
find_package(JPEG REQUIRED)
find_package(PNG REQUIRED)
find_package(pugixml REQUIRED CONFIG)
find_package(SDL2 REQUIRED)
find_package(SDL2_image REQUIRED)
find_package(TIFF REQUIRED)
find_package(ZLIB REQUIRED)
find_path(STB_INCLUDE_DIR NAMES stb_image_resize2.h stb_image_resize.h PATH_SUFFIXES stb)
if(NOT STB_INCLUDE_DIR)
    message(FATAL_ERROR "stb was not found. Where it has no package, as in Homebrew, "
        "give the folder with its source as -DSTB_INCLUDE_DIR=FOLDER: see docs/building.md.")
endif()

add_library(chapter3_image STATIC
    Image.cpp
    ImageFile.cpp
    Resample.cpp
    detail/ByteReader.cpp
    detail/Decoders.cpp
    detail/Exif.cpp
    detail/JpegDecoder.cpp
    detail/JpegEncoder.cpp
    detail/Pixels.cpp
    detail/Png.cpp)
target_include_directories(chapter3_image SYSTEM PRIVATE "${STB_INCLUDE_DIR}")
target_link_libraries(chapter3_image PUBLIC chapter3_base glm::glm PRIVATE JPEG::JPEG PNG::PNG ZLIB::ZLIB)
target_compile_options(chapter3_image PRIVATE ${INLINING_OPTIONS})

# The web page reads only the built-in maps, which are JPEG and PNG.
if(NOT EMSCRIPTEN)
    target_sources(chapter3_image PRIVATE
        detail/BmpDecoder.cpp
        detail/GeoTiff.cpp
        detail/GifCheck.cpp
        detail/SdlFormats.cpp
        detail/SdlImage.cpp
        detail/TgaDecoder.cpp
        detail/TiffDecoder.cpp
        detail/TiffFile.cpp
        detail/TiffSamples.cpp
        detail/WebpDecoder.cpp
        detail/XcfCheck.cpp)
    target_link_libraries(chapter3_image PRIVATE pugixml::pugixml SDL2::SDL2 SDL2_image::SDL2_image TIFF::TIFF)
endif()
