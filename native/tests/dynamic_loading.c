/* A host that loads the library as a plug-in. This program is not linked with it. */
#include "cases.h"

#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>

/* __extension__: ISO C has no cast from dlsym's result to a function pointer. */
#define LOADED(library, function) (__extension__(__typeof__(&function)) symbol(library, #function))

static void *symbol(void *library, const char *name)
{
    void *address = dlsym(library, name);
    CHECK(address);
    return address;
}

static void *load_solve_and_unload(void *unused)
{
    void *library = dlopen(LIBRARY_PATH, RTLD_NOW | RTLD_LOCAL);
    CHECK(library);
    const double x[] = {0, 5, 100}, y[] = {0, 5, 100};
    ft_specimen points = ft_points(x, y, 3);
    ft_result result = ft_default_result();
    ft_options options;
    ft_solver *solver;
    ft_position tiles[3];
    CHECK_EQUAL(LOADED(library, ft_options_init)(&options, sizeof options), FT_OK);
    options.tile_width = 21;
    options.method = FT_METHOD_FAST;
    CHECK_EQUAL(LOADED(library, ft_solver_create)(&solver), FT_OK);
    CHECK_EQUAL(LOADED(library, ft_solve)(solver, &points, &options, tiles, 3, &result), FT_OK);
    CHECK_EQUAL(result.count, 2);
    CHECK_EQUAL(LOADED(library, ft_solver_destroy)(solver), FT_OK);
    CHECK_EQUAL(dlclose(library), 0);
    return unused;
}

static void loads_again_after_dlclose(void)
{
    CHECK(!dlopen(LIBRARY_PATH, RTLD_NOW | RTLD_NOLOAD));
    for (int round = 0; round < 3; round++) {
        load_solve_and_unload(NULL);
        CHECK(dlopen(LIBRARY_PATH, RTLD_NOW | RTLD_NOLOAD) != NULL);
    }
}

/* A thread that has called the library runs the library's destructors as it ends. */
static void thread_ends_after_dlclose(void)
{
    pthread_t thread;
    CHECK_EQUAL(pthread_create(&thread, NULL, load_solve_and_unload, NULL), 0);
    CHECK_EQUAL(pthread_join(thread, NULL), 0);
    load_solve_and_unload(NULL);
}

static volatile sig_atomic_t signals_seen;

static void count_signal(int signal_number)
{
    (void)signal_number;
    signals_seen++;
}

static void signal_reaches_the_host_after_dlclose(void)
{
    CHECK(signal(SIGSEGV, count_signal) != SIG_ERR);
    load_solve_and_unload(NULL);
    CHECK_EQUAL(raise(SIGSEGV), 0);
    CHECK_EQUAL(signals_seen, 1);
}

TEST_MAIN(CASE(loads_again_after_dlclose), CASE(thread_ends_after_dlclose), CASE(signal_reaches_the_host_after_dlclose))
