/* Solvers on several threads. */
#include "host.h"
#include "plans.h"

#include <pthread.h>
#include <semaphore.h>

enum { THREADS = 4, SIDE = 64 };

static pthread_t start_thread(void *(*run)(void *), void *argument)
{
    pthread_t thread;
    CHECK_EQUAL(pthread_create(&thread, NULL, run, argument), 0);
    return thread;
}

static void *solve_repeatedly(void *first)
{
    ft_specimen mask = sample_smear(400, 200, 1);
    ft_options options = square_options(21);
    for (int round = 0; round < 50; round++) {
        ft_solver *solver = new_solver();
        plan solved = solve(solver, &mask, &options);
        if (round == 0)
            *(plan *)first = solved;
        CHECK(same_plan(&solved, first));
        CHECK_OK(ft_solver_destroy(solver));
    }
    CHECK(covers(first, &mask, &options));
    return NULL;
}

/* The threads also race to start the library. */
static void separate_solvers_agree(void)
{
    static plan plans[THREADS];
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++)
        threads[i] = start_thread(solve_repeatedly, &plans[i]);
    for (int i = 0; i < THREADS; i++) {
        CHECK_EQUAL(pthread_join(threads[i], NULL), 0);
        CHECK(same_plan(&plans[i], &plans[0]));
    }
}

/* A solve is held in mid-call by a mask that faults until it is released, so no case depends on timing. */
static uint8_t *held_pixels;
static sem_t is_held, is_released;

static void hold_until_released(void)
{
    sem_post(&is_held);
    while (sem_wait(&is_released) != 0) {
    }
    protect_pages(held_pixels, SIDE * SIDE, READ_ONLY);
}

static void *solve_held_mask(void *solver)
{
    ft_specimen mask = ft_mask(held_pixels, SIDE, SIDE, SIDE);
    ft_options options = square_options(21);
    plan solved = solve(solver, &mask, &options);
    CHECK_EQUAL(solved.result.points, SIDE * SIDE);
    CHECK(covers(&solved, &mask, &options));
    return NULL;
}

static pthread_t hold_a_solve(ft_solver *solver)
{
    held_pixels = new_pages(SIDE * SIDE, READ_WRITE);
    memset(held_pixels, 1, SIDE * SIDE);
    protect_pages(held_pixels, SIDE * SIDE, NO_ACCESS);
    CHECK(sem_init(&is_held, 0, 0) == 0 && sem_init(&is_released, 0, 0) == 0);
    on_fault(hold_until_released);
    pthread_t thread = start_thread(solve_held_mask, solver);
    CHECK_EQUAL(sem_wait(&is_held), 0);
    return thread;
}

static void release_the_solve(pthread_t thread)
{
    CHECK_EQUAL(sem_post(&is_released), 0);
    CHECK_EQUAL(pthread_join(thread, NULL), 0);
}

static void solver_in_use_is_busy(void)
{
    ft_solver *solver = new_solver();
    ft_specimen empty = ft_points(NULL, NULL, 0);
    ft_options options = square_options(21);
    plan solved;
    int64_t count;

    pthread_t thread = hold_a_solve(solver);
    CHECK_FAILS(try_solve(solver, &empty, &options, &solved), FT_ERROR_BUSY, "solver");
    CHECK_FAILS(ft_get_tiles(solver, NULL, 0, &count), FT_ERROR_BUSY, "solver");
    CHECK_FAILS(ft_reserve_for_masks(solver, &options, 9, 9), FT_ERROR_BUSY, "solver");
    CHECK_FAILS(ft_reserve_for_points(solver, &options, 9, 9, 9), FT_ERROR_BUSY, "solver");
    CHECK_FAILS(ft_solver_destroy(solver), FT_ERROR_BUSY, "solver");
    release_the_solve(thread);

    check_usable(solver);
    CHECK_OK(ft_solver_destroy(solver));
}

static void one_solver_does_not_wait_for_another(void)
{
    pthread_t thread = hold_a_solve(new_solver());
    ft_solver *other = new_solver();
    check_usable(other);
    CHECK_OK(ft_solver_destroy(other));
    release_the_solve(thread);
}

static void *fail_differently(void *unused)
{
    CHECK(!strstr(ft_last_error(), "bits"));
    CHECK_FAILS(ft_get_memory_stats(NULL), FT_ERROR_NULL_POINTER, "stats");
    return unused;
}

static void each_thread_has_its_own_message(void)
{
    CHECK_FAILS(ft_vector_bits(NULL), FT_ERROR_NULL_POINTER, "bits");
    CHECK_EQUAL(pthread_join(start_thread(fail_differently, NULL), NULL), 0);
    CHECK(strstr(ft_last_error(), "bits"));
}

TEST_MAIN(CASE(separate_solvers_agree), CASE(solver_in_use_is_busy), CASE(one_solver_does_not_wait_for_another),
          CASE(each_thread_has_its_own_message))
