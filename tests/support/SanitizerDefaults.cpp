// Linked into each program that opens a context, in a build with the sanitizers.

// Mesa's globals point to memory that it never frees. Once it is unloaded, that would look leaked.
// Keeping it loaded hides nothing of ours, as a suppression might.
extern "C" int dlclose(void* /*library*/)
{
    return 0;
}

// The tests preload a library, which then comes before ASan's.
extern "C" const char* __asan_default_options()
{
    return "verify_asan_link_order=0";
}

// SDL leaves D-Bus running on purpose, as another part of the process may use it.
extern "C" const char* __lsan_default_suppressions()
{
    return "leak:libdbus-1.so";
}

extern "C" const char* __lsan_default_options()
{
    return "print_suppressions=0";
}
