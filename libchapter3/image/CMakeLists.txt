list(APPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_SOURCE_DIR}")
find_package(glm REQUIRED)
find_package(JPEG REQUIRED)
find_package(LibDeflate MODULE REQUIRED)
find_package(PNG REQUIRED)
find_package(SDL2 REQUIRED)
find_package(SDL2_image REQUIRED)
find_package(Threads REQUIRED)
find_package(TIFF REQUIRED)
find_package(ZLIB REQUIRED)

add_library(chapter3_image STATIC
    ../base/Files.cpp
    ../base/HugePages.cpp
    Image.cpp
    ImageFile.cpp
    Resample.cpp
    detail/BmpDecoder.cpp
    detail/ByteReader.cpp
    detail/Canvas.cpp
    detail/Decoders.cpp
    detail/Deflate.cpp
    detail/Exif.cpp
    detail/Huffman.cpp
    detail/JpegCoefficients.cpp
    detail/JpegDecoder.cpp
    detail/JpegEncoder.cpp
    detail/Parallel.cpp
    detail/PngChunks.cpp
    detail/PngDecoder.cpp
    detail/PngEncoder.cpp
    detail/PngGreyRows.cpp
    detail/SdlImage.cpp
    detail/TgaDecoder.cpp
    detail/TiffDecoder.cpp
    detail/TiffFile.cpp
    detail/WebpDecoder.cpp)
target_compile_features(chapter3_image PUBLIC cxx_std_20)
target_include_directories(chapter3_image PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(chapter3_image
    PUBLIC glm::glm
    PRIVATE JPEG::JPEG LibDeflate::LibDeflate PNG::PNG SDL2::SDL2 SDL2_image::SDL2_image
        Threads::Threads TIFF::TIFF ZLIB::ZLIB)
target_compile_options(chapter3_image PRIVATE ${INLINING_OPTIONS})
