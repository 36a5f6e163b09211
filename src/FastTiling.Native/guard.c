#include "guard.h"

#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>

#ifdef __x86_64__
#include <cpuid.h>
#endif

static _Thread_local char message[MESSAGE_SIZE];
static pthread_once_t first_call = PTHREAD_ONCE_INIT;
static const char *missing_instructions;
static bool is_forked;

/* The runtime would abort the host on finding that the processor lacks what it was compiled for. */
static const char *find_missing_instructions(void)
{
#ifdef __x86_64__
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("sse4.2") || !__builtin_cpu_supports("popcnt"))
        return "This processor lacks SSE4.2 or POPCNT (x86-64-v2), which every build needs.";
#endif
#ifdef FT_NEEDS_X86_64_V3
    unsigned a, b, c, d;
    bool has_movbe = __get_cpuid(1, &a, &b, &c, &d) && (c & bit_MOVBE);
    bool has_lzcnt = __get_cpuid(0x80000001, &a, &b, &c, &d) && (c & bit_LZCNT);
    if (!has_movbe || !has_lzcnt || !__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")
        || !__builtin_cpu_supports("bmi") || !__builtin_cpu_supports("bmi2"))
        return "This build needs AVX2 (x86-64-v3), which this processor lacks. Use the baseline build.";
#endif
    return NULL;
}

static void note_fork(void)
{
    is_forked = true;
}

static void prepare(void)
{
    missing_instructions = find_missing_instructions();
    pthread_atfork(NULL, NULL, note_fork);
}

char *guard_message(void)
{
    return message;
}

ft_status guard_fail(ft_status status, const char *cause)
{
    snprintf(message, sizeof message, "%s", cause);
    return status;
}

ft_status guard_enter(fenv_t *host)
{
    pthread_once(&first_call, prepare);
    if (missing_instructions)
        return guard_fail(FT_ERROR_UNSUPPORTED_CPU, missing_instructions);

    /* The child has none of the runtime's threads, and would wait for them for ever. */
    if (is_forked)
        return guard_fail(FT_ERROR_FORKED, "This process was forked after the library had started. Fork before the first call, or exec.");

    /* The lattice relies on rounding to nearest, and the kernels on invalid operations not trapping. */
    fegetenv(host);
    fesetenv(FE_DFL_ENV);
    return FT_OK;
}

ft_status guard_leave(const fenv_t *host, ft_status status)
{
    fesetenv(host);
    return status;
}
