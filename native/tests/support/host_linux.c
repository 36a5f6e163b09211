#include "host.h"

#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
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

const char *run_apart(const test_case *test)
{
    int status = run_in_child(test->run);
    if (status == 0)
        return NULL;
    return WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "FAILED";
}

void set_variable(const char *name, const char *value)
{
    CHECK_EQUAL(setenv(name, value, 1), 0);
}

static const int PROTECTION[] = {[NO_ACCESS] = PROT_NONE, [READ_ONLY] = PROT_READ, [READ_WRITE] = PROT_READ | PROT_WRITE};

size_t page_size(void)
{
    return (size_t)sysconf(_SC_PAGESIZE);
}

uint8_t *new_pages(size_t bytes, page_access access)
{
    void *pages = mmap(NULL, bytes, PROTECTION[access], MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(pages != MAP_FAILED);
    return pages;
}

void protect_pages(void *pages, size_t bytes, page_access access)
{
    CHECK_EQUAL(mprotect(pages, bytes, PROTECTION[access]), 0);
}

static void (*repair_fault)(void);

static void handle_fault(int signal_number)
{
    (void)signal_number;
    repair_fault();
}

void on_fault(void (*repair)(void))
{
    repair_fault = repair;
    CHECK(signal(SIGSEGV, handle_fault) != SIG_ERR);
}

void *open_library(void)
{
    void *library = dlopen(LIBRARY_PATH, RTLD_NOW | RTLD_LOCAL);
    CHECK(library);
    return library;
}

void close_library(void *library)
{
    CHECK_EQUAL(dlclose(library), 0);
}

any_function find_function(void *library, const char *name)
{
    void *address = dlsym(library, name);
    CHECK(address);
    /* ISO C has no cast from dlsym's result to a function pointer. */
    return __extension__(any_function) address;
}

int is_library_loaded(void)
{
    void *library = dlopen(LIBRARY_PATH, RTLD_NOW | RTLD_NOLOAD);
    if (library)
        close_library(library);
    return library != NULL;
}

static void *start_thread(void *run)
{
    (*(any_function *)run)();
    return NULL;
}

void run_on_thread(void (*run)(void))
{
    pthread_t thread;
    CHECK_EQUAL(pthread_create(&thread, NULL, start_thread, &run), 0);
    CHECK_EQUAL(pthread_join(thread, NULL), 0);
}
