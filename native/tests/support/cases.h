/* Runs each case in a process of its own, so that each meets a library that has not started. */
#ifndef CASES_H
#define CASES_H

#include "check.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    const char *name;
    void (*run)(void);
} test_case;

/* Runs the case that argv[1] names in this process, or else all. Returns the exit code. */
int run_cases(const test_case *cases, size_t count, int argc, char **argv);

/* Linux only. Returns the child's status as waitpid gives it: 0 if `run` returned. */
int run_in_child(void (*run)(void));

#ifdef __cplusplus
}
#endif

#define CASE(function) {#function, function}
#define TEST_MAIN(...) \
    int main(int argc, char **argv) \
    { \
        const test_case cases[] = {__VA_ARGS__}; \
        return run_cases(cases, COUNT_OF(cases), argc, argv); \
    }

#endif
