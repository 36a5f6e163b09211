/* Progress callbacks and ft_cancel. No case depends on timing: only a cancellation ends these searches. */
#include "cases.h"
#include "plans.h"

#include <pthread.h>
#include <semaphore.h>

typedef struct {
    ft_solver *solver;
    int calls;
    ft_progress latest;
    pthread_t thread;
} observer;

static int32_t observe(const ft_progress *progress, void *user_data)
{
    observer *seen = user_data;
    CHECK(pthread_equal(pthread_self(), seen->thread));
    CHECK_EQUAL(progress->size, sizeof *progress);
    CHECK(progress->count > 0 && progress->lower_bound <= progress->count && progress->seconds >= seen->latest.seconds);
    seen->latest = *progress;
    seen->calls++;
    return 0;
}

static void check_cancelled(ft_solver *solver, ft_progress_fn callback)
{
    observer seen = {.solver = solver, .thread = pthread_self()};
    /* Too many circles on solid tissue for any bound to meet. */
    ft_specimen mask = sample_smear(400, 200, 1);
    ft_options options = square_options(15);
    options.shape = FT_SHAPE_CIRCLE;
    options.method = FT_METHOD_SEARCH;
    options.threads = 2;
    options.time_limit = 1e6;
    options.progress = callback;
    options.user_data = &seen;
    plan solved = solve(solver, &mask, &options);
    CHECK(solved.result.cancelled);
    CHECK(solved.result.count <= seen.latest.count);
    CHECK(covers(&solved, &mask, &options));

    options = square_options(21);
    CHECK(!solve(solver, &mask, &options).result.cancelled);
}

static int32_t ask_to_stop(const ft_progress *progress, void *user_data)
{
    observe(progress, user_data);
    return -1;
}

static void callback_cancels_each_time(void)
{
    ft_solver *solver = new_solver();
    check_cancelled(solver, ask_to_stop);
    check_cancelled(solver, ask_to_stop);
}

static int32_t call_back_in(const ft_progress *progress, void *user_data)
{
    ft_solver *solver = ((observer *)user_data)->solver;
    ft_specimen empty = ft_points(NULL, NULL, 0);
    ft_options options = square_options(21);
    ft_result result = ft_default_result();
    int64_t count;
    CHECK_FAILS(ft_solve(solver, &empty, &options, NULL, 0, &result), FT_ERROR_BUSY, "solver");
    CHECK_FAILS(ft_get_tiles(solver, NULL, 0, &count), FT_ERROR_BUSY, "solver");
    CHECK_FAILS(ft_get_certificate(solver, NULL, 0, &count), FT_ERROR_BUSY, "solver");
    CHECK_FAILS(ft_reserve_for_masks(solver, &options, 9, 9), FT_ERROR_BUSY, "solver");
    CHECK_FAILS(ft_solver_destroy(solver), FT_ERROR_BUSY, "solver");
    check_usable(new_solver());
    CHECK_OK(ft_cancel(solver));
    CHECK_OK(ft_cancel(solver));
    return observe(progress, user_data);
}

static void callback_may_only_cancel_its_own_solver(void)
{
    check_cancelled(new_solver(), call_back_in);
}

static sem_t is_solving;

static int32_t announce(const ft_progress *progress, void *user_data)
{
    CHECK_EQUAL(sem_post(&is_solving), 0);
    return observe(progress, user_data);
}

static void *cancel_once_solving(void *solver)
{
    while (sem_wait(&is_solving) != 0) {
    }
    CHECK_OK(ft_cancel(solver));
    return NULL;
}

static void another_thread_cancels(void)
{
    ft_solver *solver = new_solver();
    pthread_t thread;
    CHECK_EQUAL(sem_init(&is_solving, 0, 0), 0);
    CHECK_EQUAL(pthread_create(&thread, NULL, cancel_once_solving, solver), 0);
    check_cancelled(solver, announce);
    CHECK_EQUAL(pthread_join(thread, NULL), 0);
}

static void idle_cancel_and_a_watching_callback_change_nothing(void)
{
    observer seen = {.solver = new_solver(), .thread = pthread_self()};
    ft_specimen points = sample_points(FT_SPECIMEN_POINTS, 60, 100, 100, 1);
    ft_options options = square_options(21);
    options.method = FT_METHOD_SEARCH;
    plan expected = solve(new_solver(), &points, &options);

    options.progress = observe;
    options.user_data = &seen;
    CHECK_OK(ft_cancel(seen.solver));
    plan actual = solve(seen.solver, &points, &options);
    CHECK(seen.calls > 0 && !actual.result.cancelled);
    CHECK(same_plan(&actual, &expected));
}

static int32_t cancel_first_ticket(const ft_progress *progress, void *solver)
{
    (void)progress;
    CHECK_OK(ft_cancel_through(solver, 1));
    return 0;
}

static void a_ticket_is_cancelled_early_or_running_and_spares_the_next(void)
{
    ft_solver *solver = new_solver();
    ft_specimen mask = sample_smear(400, 200, 1);
    ft_options options = square_options(21);
    options.progress = cancel_first_ticket;
    options.user_data = solver;
    options.ticket = 1;
    CHECK(solve(solver, &mask, &options).result.cancelled);
    options.ticket = 2;
    CHECK(!solve(solver, &mask, &options).result.cancelled);

    options.progress = NULL;
    options.ticket = 3;
    CHECK_OK(ft_cancel_through(solver, 3));
    CHECK_OK(ft_cancel_through(solver, 2));
    plan solved = solve(solver, &mask, &options);
    CHECK(solved.result.cancelled && covers(&solved, &mask, &options));
    options.ticket = 0;
    CHECK(!solve(solver, &mask, &options).result.cancelled);
}

TEST_MAIN(CASE(callback_cancels_each_time), CASE(callback_may_only_cancel_its_own_solver), CASE(another_thread_cancels),
          CASE(idle_cancel_and_a_watching_callback_change_nothing),
          CASE(a_ticket_is_cancelled_early_or_running_and_spares_the_next))
