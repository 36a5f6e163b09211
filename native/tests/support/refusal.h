#ifndef REFUSAL_H
#define REFUSAL_H

#include "plans.h"

/* Checks that every export that needs the runtime fails so, and that the plain C ones still work. */
void check_runtime_is_refused(ft_solver *solver, ft_status status, const char *word);

#endif
