/* The runtime would abort the host on finding that the processor lacks what it was compiled for. */
#include "processor.h"

#include <stddef.h>

#include "system.h"

#ifdef SYSTEM_IS_X64
/* CPUID's leaves, and the bits of each. */
#define HIGHEST_LEAF 0u
#define FEATURES 1u
#define NEWER_FEATURES 7u
#define EXTENDED_FEATURES 0x80000001u
enum { FMA = 1 << 12, SSE4_2 = 1 << 20, MOVBE = 1 << 22, POPCNT = 1 << 23, OSXSAVE = 1 << 27, AVX = 1 << 28 };
enum { BMI1 = 1 << 3, AVX2 = 1 << 5, BMI2 = 1 << 8 };
enum { LZCNT = 1 << 5 };

/* The registers that the system must save when it switches threads. */
enum { XMM = 1 << 1, YMM = 1 << 2 };

static bool has_all(uint64_t bits, uint64_t wanted)
{
    return (bits & wanted) == wanted;
}
#endif

#ifdef FT_NEEDS_X86_64_V3
static bool is_x86_64_v3(void)
{
    return has_all(system_cpuid(FEATURES).ecx, FMA | MOVBE | OSXSAVE | AVX)
        && has_all(system_saved_registers(), XMM | YMM)
        && system_cpuid(HIGHEST_LEAF).eax >= NEWER_FEATURES
        && has_all(system_cpuid(NEWER_FEATURES).ebx, BMI1 | AVX2 | BMI2)
        && has_all(system_cpuid(EXTENDED_FEATURES).ecx, LZCNT);
}
#endif

const char *find_missing_instructions(void)
{
#ifdef SYSTEM_IS_X64
    if (!has_all(system_cpuid(FEATURES).ecx, SSE4_2 | POPCNT))
        return "This processor lacks SSE4.2 or POPCNT (x86-64-v2), which every build needs.";
#endif
#ifdef FT_NEEDS_X86_64_V3
    if (!is_x86_64_v3())
        return "This build needs AVX2 (x86-64-v3), which this processor lacks. Use the baseline build.";
#endif
    return NULL;
}
