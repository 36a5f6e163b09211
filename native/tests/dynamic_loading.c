/* A host that loads the library as a plug-in. This program is not linked with it. */
#include "host.h"

typedef ft_status (*options_init_fn)(ft_options *, size_t);
typedef ft_status (*solver_create_fn)(ft_solver **);
typedef ft_status (*solve_fn)(ft_solver *, const ft_specimen *, const ft_options *, ft_position *, int64_t, ft_result *);
typedef ft_status (*solver_destroy_fn)(ft_solver *);

#define LOADED(library, name) ((name##_fn)find_function(library, "ft_" #name))

static void load_solve_and_unload(void)
{
    void *library = open_library();
    const double x[] = {0, 5, 100}, y[] = {0, 5, 100};
    ft_specimen points = ft_points(x, y, 3);
    ft_result result = ft_default_result();
    ft_options options;
    ft_solver *solver;
    ft_position tiles[3];
    CHECK_EQUAL(LOADED(library, options_init)(&options, sizeof options), FT_OK);
    options.tile_width = 21;
    options.method = FT_METHOD_FAST;
    CHECK_EQUAL(LOADED(library, solver_create)(&solver), FT_OK);
    CHECK_EQUAL(LOADED(library, solve)(solver, &points, &options, tiles, 3, &result), FT_OK);
    CHECK_EQUAL(result.count, 2);
    CHECK_EQUAL(LOADED(library, solver_destroy)(solver), FT_OK);
    close_library(library);
}

static void loads_again_after_unloading(void)
{
    CHECK(!is_library_loaded());
    for (int round = 0; round < 3; round++) {
        load_solve_and_unload();
        CHECK(is_library_loaded());
    }
}

static void unloads_before_any_call(void)
{
    close_library(open_library());
    load_solve_and_unload();
}

/* A thread that has called the library runs the library's destructors as it ends. */
static void thread_ends_after_unloading(void)
{
    run_on_thread(load_solve_and_unload);
    load_solve_and_unload();
}

static uint8_t *volatile page;
static volatile int faults_seen;

static void open_page(void)
{
    faults_seen++;
    protect_pages(page, page_size(), READ_ONLY);
}

/* The runtime's handler is the later one, so it sees the fault first. */
static void fault_reaches_the_host_after_unloading(void)
{
    page = new_pages(page_size(), NO_ACCESS);
    on_fault(open_page);
    load_solve_and_unload();
    CHECK_EQUAL(*(volatile uint8_t *)page, 0);
    CHECK_EQUAL(faults_seen, 1);
}

TEST_MAIN(CASE(loads_again_after_unloading), CASE(unloads_before_any_call), CASE(thread_ends_after_unloading),
          CASE(fault_reaches_the_host_after_unloading))
