/* max_tiles and what it leaves out, refuse_over, and the estimate. */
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

static void lost_overlap_is_reported(void)
{
    static uint8_t pixels[43 * 128];
    memset(pixels, 1, sizeof pixels);
    ft_specimen solid = ft_mask(pixels, 43, 128, 43);
    ft_options options = square_options(50);
    options.shape = FT_SHAPE_CIRCLE;
    options.overlap_x = 5;
    options.overlap_y = 5;
    ft_solver *solver = new_solver();
    int64_t all_misses = 0;
    for (options.max_tiles = 4; options.max_tiles <= 6; options.max_tiles++) {
        plan solved = solve(solver, &solid, &options);
        ft_coverage coverage = ft_default_coverage();
        CHECK_OK(ft_verify(&solid, &options, solved.tiles, solved.result.count, &coverage));
        CHECK_EQUAL(solved.result.overlap_misses, coverage.overlap_misses);
        all_misses += coverage.overlap_misses;
    }
    CHECK(all_misses > 0);
}

static void too_many_tiles_are_estimated_and_refused(void)
{
    const uint8_t pixel = 1;
    ft_specimen mask = ft_mask(&pixel, 1, 1, 1);
    ft_options options = square_options(0.25);
    ft_estimate estimate = ft_default_estimate();
    CHECK_OK(ft_estimate_tiles(&mask, &options, &estimate));
    CHECK(estimate.least_tiles == 16 && estimate.tile_smaller_than_pixel);
    CHECK_FAILS(ft_estimate_tiles(&mask, &options, NULL), FT_ERROR_NULL_POINTER, "estimate");

    ft_solver *solver = new_solver();
    plan solved;
    options.refuse_over = 15;
    CHECK_FAILS(try_solve(solver, &mask, &options, &solved), FT_ERROR_INVALID_ARGUMENT, "at least 16");
    options.refuse_over = 16;
    CHECK_EQUAL(solve(solver, &mask, &options).result.count, 16);
}

TEST_MAIN(CASE(result_counts_what_is_left_out), CASE(list_stops_at_the_capacity), CASE(lost_overlap_is_reported),
          CASE(too_many_tiles_are_estimated_and_refused))
