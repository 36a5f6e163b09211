/* What surrounds every call into managed code. */
#ifndef FASTTILING_GUARD_H
#define FASTTILING_GUARD_H

#include "fasttiling.h"
#include "system.h"

ft_status guard_fail(ft_status status, const char *cause);

/* Refuses if managed code would abort or hang; otherwise saves the host's floating-point settings and sets the defaults. */
ft_status guard_enter(float_settings *host);

ft_status guard_leave(const float_settings *host, ft_status status);

#endif
