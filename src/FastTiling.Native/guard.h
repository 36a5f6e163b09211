/* What surrounds every call into managed code. */
#ifndef FASTTILING_GUARD_H
#define FASTTILING_GUARD_H

#include <fenv.h>

#include "fasttiling.h"

/* Managed code writes a failure's cause here. Boundary.cs knows the same size. */
enum { MESSAGE_SIZE = 512 };
char *guard_message(void);

ft_status guard_fail(ft_status status, const char *cause);

/* Refuses if managed code would abort or hang; otherwise saves the host's floating-point settings and sets the defaults. */
ft_status guard_enter(fenv_t *host);

ft_status guard_leave(const fenv_t *host, ft_status status);

#endif
