#pragma once
#include <lesson_17/SphereMesh.h>

// The habits that the port removes, one function each. Only a compatibility context has them.
namespace earth
{

void LoadLegacyMatrices(const SFrame& frame);
void SetLegacyLight(const glm::vec4& position);
void DrawClientArrays(const SMeshDataP3NT2& mesh);

} // namespace earth
