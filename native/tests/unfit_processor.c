/* Runs under an emulated processor that lacks some of the build's instructions. */
#include "cases.h"
#include "refusal.h"

static void calls_are_refused(void)
{
    check_runtime_is_refused((ft_solver *)(uintptr_t)1, FT_ERROR_UNSUPPORTED_CPU, "processor");
}

TEST_MAIN(CASE(calls_are_refused))
