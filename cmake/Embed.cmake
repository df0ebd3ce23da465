# add_embedded_files(target file...): a library that defines earth::FindEmbeddedFile for these files,
# which are named relative to the top of the project.
function(add_embedded_files target)
    set(folder "${CMAKE_CURRENT_BINARY_DIR}/embedded")
    set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/EmbedFile.cmake")
    foreach(name IN LISTS ARGN)
        string(MAKE_C_IDENTIFIER "embedded_${name}" symbol)
        add_custom_command(OUTPUT "${folder}/${symbol}.cpp"
            COMMAND "${CMAKE_COMMAND}" "-DINPUT=${PROJECT_SOURCE_DIR}/${name}"
                "-DOUTPUT=${folder}/${symbol}.cpp" -DSYMBOL=${symbol} -P "${script}"
            DEPENDS "${PROJECT_SOURCE_DIR}/${name}" "${script}"
            COMMENT "Embedding ${name}" VERBATIM)
        list(APPEND sources "${folder}/${symbol}.cpp")
        string(APPEND declarations "extern const char ${symbol}[];\nextern const unsigned ${symbol}_size;\n")
        string(APPEND cases "    if (name == \"${name}\") return {${symbol}, ${symbol}_size};\n")
    endforeach()
    file(CONFIGURE OUTPUT "${folder}/index.cpp" @ONLY CONTENT [[
#include <string_view>
@declarations@
namespace earth
{
std::string_view FindEmbeddedFile(std::string_view name)
{
@cases@    return {};
}
}
]])
    add_library(${target} STATIC "${folder}/index.cpp" ${sources})
    target_compile_options(${target} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-Wno-overlength-strings>)
    set_target_properties(${target} PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
endfunction()
