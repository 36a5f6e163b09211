#include "cases.h"

#include "host.h"

#include <stdio.h>
#include <stdlib.h>

static int run_named(const test_case *cases, size_t count, const char *name)
{
    for (size_t i = 0; i < count; i++)
        if (strcmp(name, cases[i].name) == 0) {
            cases[i].run();
            return EXIT_SUCCESS;
        }
    fprintf(stderr, "There is no case %s.\n", name);
    return EXIT_FAILURE;
}

int run_cases(const test_case *cases, size_t count, int argc, char **argv)
{
    if (argc > 1)
        return run_named(cases, count, argv[1]);

    int failed = 0;
    for (size_t i = 0; i < count; i++) {
        const char *failure = run_apart(&cases[i]);
        printf("%s: %s\n", cases[i].name, failure ? failure : "ok");
        failed += failure != NULL;
    }
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
