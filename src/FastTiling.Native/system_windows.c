/* For x64, with Microsoft's compiler or MinGW. */
#include "system.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <immintrin.h>
#include <intrin.h>

#ifdef _MSC_VER
#define THREAD_LOCAL __declspec(thread)
#define USES_XSAVE
#else
#define THREAD_LOCAL _Thread_local
#define USES_XSAVE __attribute__((target("xsave")))
#endif

/* Rounding to nearest, no traps, no flushing to zero. On x64 this one register governs all our arithmetic. */
enum { DEFAULT_MXCSR = 0x1f80 };

static THREAD_LOCAL char message[MESSAGE_SIZE];

char *system_message(void)
{
    return message;
}

static BOOL CALLBACK start(INIT_ONCE *once, void *prepare, void **context)
{
    (void)context;

    /* The runtime's thread and exception handler would outlive a DLL that FreeLibrary had unmapped. */
    HMODULE self;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, (LPCWSTR)once, &self);

    (*(void (**)(void))prepare)();
    return TRUE;
}

void system_start_once(void (*prepare)(void))
{
    static INIT_ONCE once = INIT_ONCE_STATIC_INIT;
    InitOnceExecuteOnce(&once, start, (void *)&prepare, NULL);
}

bool system_is_forked(void)
{
    return false;
}

void system_use_default_floats(float_settings *saved)
{
    *saved = _mm_getcsr();
    _mm_setcsr(DEFAULT_MXCSR);
}

void system_restore_floats(const float_settings *saved)
{
    _mm_setcsr(*saved);
}

cpuid_leaf system_cpuid(uint32_t leaf)
{
    int found[4];
    __cpuidex(found, (int)leaf, 0);
    return (cpuid_leaf){(uint32_t)found[0], (uint32_t)found[1], (uint32_t)found[2], (uint32_t)found[3]};
}

USES_XSAVE uint64_t system_saved_registers(void)
{
    return (uint64_t)_xgetbv(0);
}
