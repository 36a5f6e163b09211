/* Tiles that are already taken. */
#include "cases.h"
#include "plans.h"

static int64_t allocated_bytes(void)
{
    ft_memory_stats stats = ft_default_memory_stats();
    CHECK_OK(ft_get_memory_stats(&stats));
    return stats.allocated_bytes;
}

static void check_second_half(int32_t kind, ft_options options)
{
    ft_solver *solver = new_solver();
    ft_specimen specimen = sample_of_kind(kind, 160, 100, 1);
    const ft_options afresh = options;
    const plan first = solve(solver, &specimen, &options);
    options.done = first.tiles;
    options.done_count = first.result.count / 2;
    const plan rest = solve(solver, &specimen, &options);
    CHECK(covers(&rest, &specimen, &options));
    CHECK(!covers(&rest, &specimen, &afresh));

    const int64_t before = allocated_bytes();
    const plan again = solve(solver, &specimen, &options);
    CHECK_EQUAL(allocated_bytes(), before);
    CHECK(same_plan(&again, &rest));

    options.done_count = first.result.count;
    CHECK_EQUAL(solve(solver, &specimen, &options).result.count, 0);
    free_sample(&specimen);
    CHECK_OK(ft_solver_destroy(solver));
}

static void the_rest_completes_the_cover_without_allocating(void)
{
    for_each_setting(check_second_half);
}

static void bound_and_route_speak_of_the_new_tiles(void)
{
    const double x[] = {0, 100, 200}, y[] = {0, 0, 0};
    const ft_position done = {200, 0};
    ft_specimen points = ft_points(x, y, 3);
    ft_options options = square_options(10);
    options.strong_bound = 1;
    options.done = &done;
    options.done_count = 1;
    ft_solver *solver = new_solver();
    plan solved = solve(solver, &points, &options);
    CHECK(solved.result.count == 2 && solved.result.lower_bound == 2 && solved.tiles[0].x > solved.tiles[1].x);

    ft_weighted_point certificate[3];
    int64_t count, bound;
    CHECK_OK(ft_get_certificate(solver, certificate, 3, &count));
    CHECK_OK(ft_verify_bound(&points, &options, certificate, count, &bound));
    CHECK_EQUAL(bound, 2);
}

static void bad_lists_are_refused(void)
{
    ft_specimen empty = ft_points(NULL, NULL, 0);
    ft_options options = square_options(10);
    ft_solver *solver = new_solver();
    plan solved;
    options.done_count = 1;
    CHECK_FAILS(try_solve(solver, &empty, &options, &solved), FT_ERROR_NULL_POINTER, "done");
    options.done_count = -1;
    CHECK_FAILS(try_solve(solver, &empty, &options, &solved), FT_ERROR_INVALID_ARGUMENT, "done_count");
}

TEST_MAIN(CASE(the_rest_completes_the_cover_without_allocating), CASE(bound_and_route_speak_of_the_new_tiles),
          CASE(bad_lists_are_refused))
