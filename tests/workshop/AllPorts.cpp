// For clang-tidy, which so reads the libraries' headers once. The tests compile each through the workshop.
#include "workshop.h"

#include <GL/glew.h>
#include <cstddef>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_inverse.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

#include "workshop/probe/Calls.h"

// NOLINTBEGIN(bugprone-suspicious-include)
namespace starter
{
#include "workshop/starter/earth.cpp"
}
namespace solution0
{
#include "workshop/tasks/0-shaders.cpp"
}
namespace solution1
{
#include "workshop/tasks/1-matrices.cpp"
}
namespace solution2
{
#include "workshop/tasks/2-light.cpp"
}
namespace solution3
{
#include "workshop/tasks/3-buffers.cpp"
}
namespace solution4
{
#include "workshop/tasks/4-vao.cpp"
}
namespace solution5
{
#include "workshop/tasks/5-core.cpp"
}
namespace solution6
{
#include "workshop/tasks/6-new-code.cpp"
}
namespace direct_state_access
{
#include "tests/workshop/ports/DirectStateAccess.cpp"
}
// NOLINTEND(bugprone-suspicious-include)
