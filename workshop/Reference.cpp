#include "Reference.h"

#include "probe/Stage.h"

// What the two programs include must not land in their namespaces.
#include <cstddef>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_inverse.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace starter
{
#include "starter/earth.cpp" // NOLINT(bugprone-suspicious-include)
}
namespace last_solution
{
#include "tasks/6-new-code.cpp" // NOLINT(bugprone-suspicious-include)
}

namespace tutor
{

int RunStarter()
{
    workshop_probe::Start();
    return starter::main();
}

int RunLastSolution()
{
    workshop_probe::Start();
    return last_solution::main();
}

} // namespace tutor
