#include "cases.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

int run_in_child(void (*run)(void))
{
    fflush(NULL);
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        /* A case that hangs must not outlive the test. */
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        run();
        exit(EXIT_SUCCESS);
    }
    int status;
    CHECK_EQUAL(waitpid(child, &status, 0), child);
    return status;
}

int run_cases(const test_case *cases, size_t count, int argc, char **argv)
{
    int ran = 0, failed = 0;
    for (size_t i = 0; i < count; i++) {
        if (argc > 1 && strcmp(argv[1], cases[i].name) != 0)
            continue;
        int status = run_in_child(cases[i].run);
        printf("%s: %s\n", cases[i].name, status == 0 ? "ok" : WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "FAILED");
        ran++;
        failed += status != 0;
    }
    CHECK(ran > 0);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
