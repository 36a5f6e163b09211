/* max_tiles, and what it leaves out. */
#include "cases.h"
#include "plans.h"

static void check_limited(int32_t kind, ft_options options)
{
    ft_solver *solver = new_solver();
    ft_specimen specimen = sample_of_kind(kind, 80, 50, 1);
    options.max_tiles = 3;
    plan solved = solve(solver, &specimen, &options);
    int64_t count = 0;
    CHECK(solved.result.count > 0 && solved.result.count <= 3);
    CHECK_FAILS(ft_find_uncovered(&specimen, &options, solved.tiles, solved.result.count, NULL, 0, &count), FT_ERROR_BUFFER_TOO_SMALL, "room");
    CHECK_EQUAL(solved.result.uncovered, count);
    free_sample(&specimen);
    CHECK_OK(ft_solver_destroy(solver));
}

static void result_counts_what_is_left_out(void)
{
    for_each_setting(check_limited);
    for_each_search_setting(check_limited);
}

static void list_stops_at_the_capacity(void)
{
    const double x[] = {50, 0, 70}, y[] = {60, 0, 80};
    const ft_position tile = {1, 1};
    ft_specimen specimen = ft_points(x, y, 3);
    ft_options options = square_options(2);
    ft_position found[3] = {{0, 0}};
    int64_t count = 0;
    CHECK_FAILS(ft_find_uncovered(&specimen, &options, &tile, 1, found, 1, &count), FT_ERROR_BUFFER_TOO_SMALL, "room");
    CHECK(count == 2 && found[0].x == 50 && found[0].y == 60 && found[1].x == 0);
    CHECK_OK(ft_find_uncovered(&specimen, &options, &tile, 1, found, 3, &count));
    CHECK(count == 2 && found[1].x == 70 && found[1].y == 80 && found[2].x == 0);
}

TEST_MAIN(CASE(result_counts_what_is_left_out), CASE(list_stops_at_the_capacity))
