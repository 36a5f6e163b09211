#include "system.h"

#include <pthread.h>

static _Thread_local char message[MESSAGE_SIZE];
static _Thread_local void (*preparation)(void);
static bool is_forked;

char *system_message(void)
{
    return message;
}

static void note_fork(void)
{
    is_forked = true;
}

static void start(void)
{
    pthread_atfork(NULL, NULL, note_fork);
    preparation();
}

void system_start_once(void (*prepare)(void))
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    preparation = prepare;
    pthread_once(&once, start);
}

bool system_is_forked(void)
{
    return is_forked;
}

void system_use_default_floats(float_settings *saved)
{
    fegetenv(saved);
    fesetenv(FE_DFL_ENV);
}

void system_restore_floats(const float_settings *saved)
{
    fesetenv(saved);
}

#ifdef SYSTEM_IS_X64
#include <cpuid.h>
#include <immintrin.h>

cpuid_leaf system_cpuid(uint32_t leaf)
{
    cpuid_leaf found;
    __cpuid_count(leaf, 0, found.eax, found.ebx, found.ecx, found.edx);
    return found;
}

__attribute__((target("xsave"))) uint64_t system_saved_registers(void)
{
    return (uint64_t)_xgetbv(0);
}
#endif
