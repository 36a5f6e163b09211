#include "guard.h"

#include <stdio.h>

#include "processor.h"

static const char *missing_instructions;

static void check_processor(void)
{
    missing_instructions = find_missing_instructions();
}

ft_status guard_fail(ft_status status, const char *cause)
{
    snprintf(system_message(), MESSAGE_SIZE, "%s", cause);
    return status;
}

ft_status guard_enter(float_settings *host)
{
    system_start_once(check_processor);
    if (missing_instructions)
        return guard_fail(FT_ERROR_UNSUPPORTED_CPU, missing_instructions);

    /* The child has none of the runtime's threads, and would wait for them for ever. */
    if (system_is_forked())
        return guard_fail(FT_ERROR_FORKED, "This process was forked after the library had started. Fork before the first call, or exec.");

    /* The lattice relies on rounding to nearest, and the kernels on invalid operations not trapping. */
    system_use_default_floats(host);
    return FT_OK;
}

ft_status guard_leave(const float_settings *host, ft_status status)
{
    system_restore_floats(host);
    return status;
}
