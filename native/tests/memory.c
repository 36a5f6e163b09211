/* Reserving memory, giving it back, and running out of it. */
#include "host.h"
#include "plans.h"

#include <stdio.h>
#include <stdlib.h>

static int64_t allocated_bytes(void)
{
    ft_memory_stats stats = ft_default_memory_stats();
    CHECK_OK(ft_get_memory_stats(&stats));
    return stats.allocated_bytes;
}

static void stats_show_allocation(void)
{
    ft_solver *solver = new_solver();
    ft_options options = square_options(21);
    int64_t before = allocated_bytes();
    CHECK_OK(ft_reserve_for_masks(solver, &options, 4000, 2000));
    CHECK(allocated_bytes() - before >= 4000 * 2000 / 8);
}

static void check_reserved(int32_t kind, ft_options options)
{
    const int64_t width = 400, height = 200;
    /* Never destroyed: its workspace would go to a pool, and hide the next solver's shortfall. */
    ft_solver *solver = new_solver();
    if (kind == FT_SPECIMEN_POINTS || kind == FT_SPECIMEN_INT_POINTS)
        CHECK_OK(ft_reserve_for_points(solver, &options, width * height / 100, (double)width, (double)height));
    else
        CHECK_OK(ft_reserve_for_masks(solver, &options, width, height));

    printf("kind %d, shape %d, method %d\n", kind, options.shape, options.method);
    int64_t before = allocated_bytes();
    for (int64_t divisor = 3; divisor >= 1; divisor--) {
        ft_specimen specimen = sample_of_kind(kind, width / divisor, height / divisor, (uint64_t)divisor);
        CHECK(solve(solver, &specimen, &options).result.count > 0);
        free_sample(&specimen);
    }
    CHECK_EQUAL(allocated_bytes(), before);
}

static void reserved_solves_allocate_nothing(void)
{
    for_each_setting(check_reserved);
}

static int32_t count_call(const ft_progress *progress, void *calls)
{
    *(int *)calls += progress->count > 0;
    return 0;
}

static void check_warm(int32_t kind, ft_options options)
{
    ft_solver *solver = new_solver();
    ft_specimen specimen = sample_of_kind(kind, 80, 50, 1);
    int calls = 0;
    options.progress = count_call;
    options.user_data = &calls;
    solve(solver, &specimen, &options);
    calls = 0;
    int64_t before = allocated_bytes();
    CHECK_OK(ft_cancel(solver));
    solve(solver, &specimen, &options);
    CHECK_EQUAL(allocated_bytes(), before);
    CHECK(calls > 0);
}

static void warm_solves_with_a_callback_allocate_nothing(void)
{
    check_warm(FT_SPECIMEN_MASK, square_options(21));
    for_each_search_setting(check_warm);
}

/* The C++ wrapper takes this path whenever a plan is larger than the one before. */
static void asking_for_the_size_allocates_nothing(void)
{
    ft_solver *solver = new_solver();
    ft_specimen mask = sample_smear(400, 200, 1);
    ft_options options = square_options(21);
    ft_result result = ft_default_result();
    ft_position tiles[PLAN_CAPACITY];
    CHECK_OK(ft_reserve_for_masks(solver, &options, mask.width, mask.height));
    int64_t before = allocated_bytes();
    CHECK_EQUAL(ft_solve(solver, &mask, &options, NULL, 0, &result), FT_ERROR_BUFFER_TOO_SMALL);
    CHECK_OK(ft_get_tiles(solver, tiles, PLAN_CAPACITY, &result.count));
    CHECK_EQUAL(allocated_bytes(), before);
}

/* The runtime reads the variable when it starts, as hexadecimal bytes. */
static void limit_heap_to_32_mib(void)
{
    set_variable("DOTNET_GCHeapHardLimit", "2000000");
}

static void solver_survives_a_reservation_past_the_limit(void)
{
    limit_heap_to_32_mib();
    ft_solver *solver = new_solver();
    ft_options options = square_options(21);
    CHECK_FAILS(ft_reserve_for_masks(solver, &options, 40000, 40000), FT_ERROR_OUT_OF_MEMORY, "memory");
    check_usable(solver);
    CHECK_FAILS(ft_reserve_for_points(solver, &options, 20000000, 1e4, 1e4), FT_ERROR_OUT_OF_MEMORY, "memory");
    check_usable(solver);
}

static void solver_survives_a_solve_past_the_limit(void)
{
    limit_heap_to_32_mib();
    ft_solver *solver = new_solver();
    /* Nearly every point needs its own tile, so the plan alone is past the limit. */
    ft_specimen points = sample_points(FT_SPECIMEN_INT_POINTS, 2500000, 1000000, 1000000, 1);
    ft_options options = square_options(21);
    plan solved;
    for (options.threads = 1; options.threads <= 2; options.threads++) {
        CHECK_FAILS(try_solve(solver, &points, &options, &solved), FT_ERROR_OUT_OF_MEMORY, "memory");
        check_usable(solver);
    }
}

static void destroying_gives_memory_back(void)
{
    limit_heap_to_32_mib();
    ft_options options = square_options(41);
    /* Each workspace holds at least a bit a pixel, so together they are past the limit. */
    for (int round = 0; round < 100; round++) {
        ft_solver *solver = new_solver();
        CHECK_OK(ft_reserve_for_masks(solver, &options, 4000, 1000));
        CHECK_OK(ft_solver_destroy(solver));
    }
}

TEST_MAIN(CASE(stats_show_allocation), CASE(reserved_solves_allocate_nothing), CASE(asking_for_the_size_allocates_nothing),
          CASE(solver_survives_a_reservation_past_the_limit), CASE(solver_survives_a_solve_past_the_limit),
          CASE(warm_solves_with_a_callback_allocate_nothing), CASE(destroying_gives_memory_back))
