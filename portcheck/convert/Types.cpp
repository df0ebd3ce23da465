#include "Types.h"

#include "BuiltInTable.h"
#include "Shader.h"

#include <algorithm>

namespace portcheck::convert
{

std::optional<SType> ParseTypeName(std::string_view word)
{
    if (word == "float" || word == "int")
    {
        return SType{word == "int" ? SType::Int : SType::Float};
    }
    if (IsAmong(word, "vec2 vec3 vec4 ivec2 ivec3 ivec4"))
    {
        return SType{word[0] == 'i' ? SType::Int : SType::Float, word.back() - '0'};
    }
    if (IsAmong(word, "mat2 mat3 mat4 mat2x2 mat2x3 mat2x4 mat3x2 mat3x3 mat3x4 mat4x2 mat4x3 mat4x4"))
    {
        return SType{SType::Float, word.back() - '0', word[3] - '0'};
    }
    if (IsAmong(
            word,
            "void bool bvec2 bvec3 bvec4 uint uvec2 uvec3 uvec4 sampler1D sampler2D sampler3D samplerCube "
            "sampler1DShadow sampler2DShadow sampler2DRect sampler2DRectShadow sampler1DArray "
            "sampler2DArray sampler2DArrayShadow samplerCubeShadow samplerExternalOES"))
    {
        return SType{SType::Other};
    }
    return {};
}

SType GetBuiltInType(std::string_view word)
{
    if (const SBuiltIn* builtIn = FindBuiltIn(word, false))
    {
        SType type =
            ParseTypeName(builtIn->type).value_or(SType{.base = SType::Other, .structure = builtIn->type});
        type.isArray = builtIn->isArray;
        return type;
    }
    if (IsAmong(word, "gl_Position gl_FragColor gl_FragData gl_FragCoord gl_ClipVertex"))
    {
        return {SType::Float, 4, 0, word == "gl_FragData"};
    }
    if (IsAmong(word, "gl_PointSize gl_FragDepth gl_PointCoord"))
    {
        return {SType::Float, word == "gl_PointCoord" ? 2 : 1};
    }
    if (word == "gl_DepthRange")
    {
        return {.base = SType::Other, .structure = "gl_DepthRangeParameters"};
    }
    return {word.starts_with("gl_Max") || word.starts_with("gl_InstanceID") ? SType::Int : SType::Unknown};
}

SType GetBuiltInMemberType(std::string_view structure, std::string_view member)
{
    structure.remove_prefix(structure.starts_with("gl_") ? 3 : 0);
    for (const SMember& known : MEMBERS)
    {
        if (known.structure == structure && known.name == member)
        {
            return ParseTypeName(known.type).value_or(SType{});
        }
    }
    return {structure == "DepthRangeParameters" ? SType::Float : SType::Unknown};
}

std::optional<SType> GetResultOfFloatFunction(std::string_view name, std::span<const SType> arguments)
{
    if (IsAmong(name, "length distance dot noise1"))
    {
        return SType{SType::Float};
    }
    for (const std::string_view start :
         {"texture1D", "texture2D", "texture3D", "textureCube", "shadow", "ftransform"})
    {
        if ((name.starts_with(start) && !name.ends_with("Offset")) ||
            IsAmong(name, "texture textureProj textureLod"))
        {
            return SType{SType::Float, 4};
        }
    }
    if (!IsAmong(name, FLOAT_FUNCTIONS))
    {
        return {};
    }
    SType result = {SType::Float};
    for (const SType& argument : arguments)
    {
        result.size = std::max(result.size, argument.size);
        result.columns = std::max(result.columns, argument.columns);
    }
    return result;
}

SType GetArithmeticResult(const SType& left, std::string_view operation, const SType& right)
{
    SType result = left.size > 1 ? left : right;
    if (operation == "*" && left.size > 1 && right.size > 1 && left.columns + right.columns != 0)
    {
        result.size = left.columns == 0 ? right.columns : left.size;
        result.columns = left.columns == 0 ? 0 : right.columns;
    }
    result.base = left.base == SType::Float || right.base == SType::Float ? SType::Float
                  : left.base == right.base                               ? left.base
                                                                          : SType::Unknown;
    return result;
}

} // namespace portcheck::convert
