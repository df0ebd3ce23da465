// Usage: portcheck_launcher FUNCTION PROGRAM ARGUMENT ARGUMENT
// Starts the program by that function of the C library, with nothing in its environment but what SDL needs.
#include <cstdio>
#include <cstdlib>
#include <fcntl.h>
#include <spawn.h>
#include <string>
#include <sys/wait.h>
#include <unistd.h>

int main(int /*argc*/, char* argv[])
{
    const std::string way = argv[1];
    char** command = argv + 2;
    const std::string line = std::string("'") + command[0] + "' " + command[1] + " " + command[2];
    char driver[] = "SDL_VIDEODRIVER=offscreen";
    char sanitizer[] = "ASAN_OPTIONS=detect_leaks=0";
    char* bare[] = {driver, sanitizer, nullptr};
    environ = bare;
    pid_t child = 0;
    const int result =
        way == "execl"          ? execl(command[0], command[0], command[1], command[2], nullptr)
        : way == "execle"       ? execle(command[0], command[0], command[1], command[2], nullptr, bare)
        : way == "execlp"       ? execlp(command[0], command[0], command[1], command[2], nullptr)
        : way == "execv"        ? execv(command[0], command)
        : way == "execve"       ? execve(command[0], command, bare)
        : way == "execvp"       ? execvp(command[0], command)
        : way == "execvpe"      ? execvpe(command[0], command, bare)
        : way == "fexecve"      ? fexecve(open(command[0], O_RDONLY), command, bare)
        : way == "posix_spawn"  ? posix_spawn(&child, command[0], nullptr, nullptr, command, bare)
        : way == "posix_spawnp" ? posix_spawnp(&child, command[0], nullptr, nullptr, command, bare)
        : way == "system"       ? std::system(line.c_str())
        : way == "popen"        ? pclose(popen(line.c_str(), "w"))
                                : 1;
    wait(nullptr);
    _exit(result != 0 || environ != bare);
}
