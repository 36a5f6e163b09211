/* What the front needs of the operating system and its compilers. Each system has one file that supplies it. */
#ifndef FASTTILING_SYSTEM_H
#define FASTTILING_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>

#ifdef _WIN32
typedef unsigned float_settings;
#else
#include <fenv.h>
typedef fenv_t float_settings;
#endif

/* The calling thread's buffer, where managed code writes a failure's cause. Boundary.cs knows the same size. */
enum { MESSAGE_SIZE = 512 };
char *system_message(void);

/* The first call readies the process for the runtime and runs `prepare`. Other threads wait for that. */
void system_start_once(void (*prepare)(void));

/* Whether this process was forked after that first call. */
bool system_is_forked(void);

void system_use_default_floats(float_settings *saved);
void system_restore_floats(const float_settings *saved);

#if defined(__x86_64__) || defined(_M_X64)
#define SYSTEM_IS_X64

typedef struct {
    uint32_t eax, ebx, ecx, edx;
} cpuid_leaf;

cpuid_leaf system_cpuid(uint32_t leaf);

/* The register XCR0. Reading it faults unless CPUID reports OSXSAVE. */
uint64_t system_saved_registers(void);
#endif

#endif
