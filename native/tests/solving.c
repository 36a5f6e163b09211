/* Plans, and how they reach the caller. */
#include "cases.h"
#include "plans.h"

static void check_covered(int32_t kind, ft_options options)
{
    ft_solver *solver = new_solver();
    ft_specimen specimen = sample_of_kind(kind, 203, 101, 1);
    plan solved = solve(solver, &specimen, &options);
    CHECK(solved.result.count > 0 && solved.result.solve_seconds > 0);
    CHECK(covers(&solved, &specimen, &options));
    free_sample(&specimen);
    CHECK_OK(ft_solver_destroy(solver));
}

static void every_setting_covers(void)
{
    for_each_setting(check_covered);
}

static void width_and_height_are_not_swapped(void)
{
    const int32_t x[] = {0, 90}, y[] = {0, 5};
    ft_specimen points = ft_int_points(x, y, 2);
    ft_options options = square_options(100);
    options.tile_height = 10;
    CHECK_EQUAL(solve(new_solver(), &points, &options).result.count, 1);
    points = ft_int_points(y, x, 2);
    CHECK_EQUAL(solve(new_solver(), &points, &options).result.count, 2);
}

static void packed_masks_give_the_byte_masks_plan(void)
{
    ft_options options = square_options(21);
    ft_specimen mask = sample_smear(203, 101, 2);
    plan expected = solve(new_solver(), &mask, &options);
    for (int32_t kind = FT_SPECIMEN_BITS_LSB_FIRST; kind <= FT_SPECIMEN_BITS_MSB_FIRST; kind++) {
        ft_specimen packed = sample_packed(&mask, kind);
        plan actual = solve(new_solver(), &packed, &options);
        CHECK(same_plan(&actual, &expected));
        CHECK_EQUAL(actual.result.points, expected.result.points);
    }
}

static void empty_input_gives_an_empty_plan(void)
{
    const ft_specimen empties[] = {ft_points(NULL, NULL, 0), ft_int_points(NULL, NULL, 0), ft_mask(NULL, 0, 0, 0),
                                   ft_mask(NULL, 9, 0, 9), ft_packed_mask(NULL, 0, 9, 0, FT_SPECIMEN_BITS_MSB_FIRST)};
    ft_options options = square_options(21);
    for (size_t i = 0; i < COUNT_OF(empties); i++) {
        ft_result result = ft_default_result();
        result.count = -1;
        CHECK_OK(ft_solve(new_solver(), &empties[i], &options, NULL, 0, &result));
        CHECK_EQUAL(result.count, 0);
    }
}

static void short_buffer_is_untouched_and_the_plan_is_kept(void)
{
    ft_specimen mask = sample_smear(200, 100, 3);
    ft_options options = square_options(21);
    const plan expected = solve(new_solver(), &mask, &options);
    const int64_t needed = expected.result.count;

    ft_solver *solver = new_solver();
    static plan actual, blank;
    int64_t count = 0;
    actual.result = ft_default_result();
    CHECK_FAILS(ft_solve(solver, &mask, &options, actual.tiles, needed - 1, &actual.result), FT_ERROR_BUFFER_TOO_SMALL, "room");
    CHECK_EQUAL(actual.result.count, needed);
    CHECK_EQUAL(actual.result.points, expected.result.points);
    CHECK_FAILS(ft_get_tiles(solver, actual.tiles, needed - 1, &count), FT_ERROR_BUFFER_TOO_SMALL, "room");
    CHECK_EQUAL(count, needed);
    CHECK(memcmp(actual.tiles, blank.tiles, sizeof blank.tiles) == 0);

    /* With the input gone, a second solve could not give this plan. */
    memset((void *)mask.pixels, 0, (size_t)(mask.stride * mask.height));
    CHECK_OK(ft_get_tiles(solver, actual.tiles, needed, &count));
    CHECK(same_plan(&actual, &expected));
    CHECK(actual.tiles[needed].x == 0);
}

static int64_t tiles_held(ft_solver *solver)
{
    ft_position tiles[PLAN_CAPACITY];
    int64_t count = -1;
    CHECK_OK(ft_get_tiles(solver, tiles, PLAN_CAPACITY, &count));
    return count;
}

static void failure_and_reserving_discard_the_plan(void)
{
    ft_solver *solver = new_solver();
    ft_options options = square_options(21);
    CHECK_EQUAL(tiles_held(solver), 0);

    plan solved;
    check_usable(solver);
    CHECK(tiles_held(solver) > 0);
    CHECK_FAILS(try_solve(solver, NULL, &options, &solved), FT_ERROR_NULL_POINTER, "specimen");
    CHECK_EQUAL(tiles_held(solver), 0);

    check_usable(solver);
    CHECK_OK(ft_reserve_for_masks(solver, &options, 50, 50));
    CHECK_EQUAL(tiles_held(solver), 0);
}

static void verifier_finds_what_is_left_out(void)
{
    const double x[] = {0, 50, 70}, y[] = {0, 60, 80};
    const ft_position tile = {1, 1};
    ft_specimen specimen = ft_points(x, y, 3);
    ft_options options = square_options(2);
    ft_coverage coverage = ft_default_coverage();
    CHECK_OK(ft_verify(&specimen, &options, &tile, 1, &coverage));
    CHECK_EQUAL(coverage.points, 3);
    CHECK_EQUAL(coverage.uncovered, 2);
    CHECK(coverage.first_uncovered.x == 50 && coverage.first_uncovered.y == 60);

    const uint8_t pixels[] = {1, 0, 0, 0, 1, 1};
    specimen = ft_mask(pixels, 3, 2, 3);
    CHECK_OK(ft_verify(&specimen, &options, &tile, 1, &coverage));
    CHECK_EQUAL(coverage.uncovered, 1);
    CHECK(coverage.first_uncovered.x == 2 && coverage.first_uncovered.y == 1);
    CHECK_OK(ft_verify(&specimen, &options, NULL, 0, &coverage));
    CHECK_EQUAL(coverage.uncovered, 3);
}

TEST_MAIN(CASE(every_setting_covers), CASE(width_and_height_are_not_swapped), CASE(packed_masks_give_the_byte_masks_plan),
          CASE(empty_input_gives_an_empty_plan), CASE(short_buffer_is_untouched_and_the_plan_is_kept),
          CASE(failure_and_reserving_discard_the_plan), CASE(verifier_finds_what_is_left_out))
