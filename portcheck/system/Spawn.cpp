#include "Spawn.h"

#include <algorithm>
#include <csignal>
#include <cstring>
#include <spawn.h>
#include <sys/wait.h>
#include <system_error>

extern char** environ;

namespace portcheck
{
namespace
{
std::vector<char*> ListPointers(std::vector<std::string>& strings)
{
    std::vector<char*> pointers(strings.size() + 1, nullptr);
    std::transform(strings.begin(), strings.end(), pointers.begin(),
                   [](std::string& text) { return text.data(); });
    return pointers;
}

void AddOwnEnvironment(std::vector<std::string>& settings)
{
    for (char** variable = environ; *variable; ++variable)
    {
        const std::string_view text = *variable;
        const auto hasSameName = [name = text.substr(0, text.find('=') + 1)](const std::string& setting) {
            return setting.starts_with(name);
        };
        if (std::none_of(settings.begin(), settings.end(), hasSameName))
        {
            settings.emplace_back(text);
        }
    }
}
} // namespace

pid_t Spawn(SCommand command, const SSpawning& how)
{
    AddOwnEnvironment(command.settings);

    sigset_t noSignals;
    sigemptyset(&noSignals);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &noSignals);
    posix_spawnattr_setflags(&attributes,
                             POSIX_SPAWN_SETSIGMASK | (how.isOwnGroup ? POSIX_SPAWN_SETPGROUP : 0));
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (const auto& [given, standard] :
         {std::pair(how.input, STDIN_FILENO), {how.output, STDOUT_FILENO}, {how.errors, STDERR_FILENO}})
    {
        if (given != standard)
        {
            posix_spawn_file_actions_adddup2(&actions, given, standard);
        }
    }
    if (!command.folder.empty())
    {
        posix_spawn_file_actions_addchdir_np(&actions, command.folder.c_str());
    }

    pid_t process = 0;
    const int error = posix_spawnp(&process, command.words.at(0).c_str(), &actions, &attributes,
                                   ListPointers(command.words).data(), ListPointers(command.settings).data());
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    if (error != 0)
    {
        throw std::system_error(error, std::generic_category(), "cannot run '" + command.words[0] + "'");
    }
    return process;
}

std::string DescribeStatus(int status)
{
    if (WIFSIGNALED(status))
    {
        return "was ended by signal " + std::to_string(WTERMSIG(status)) + " (" +
               strsignal(WTERMSIG(status)) + ")";
    }
    return "exited with status " + std::to_string(WEXITSTATUS(status));
}

} // namespace portcheck
