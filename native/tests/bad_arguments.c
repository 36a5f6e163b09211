/* Bad values, sizes, strides and constants. The message names the field. */
#include "cases.h"
#include "plans.h"

#include <math.h>

#define CHECK_INVALID(call, word) CHECK_FAILS(call, FT_ERROR_INVALID_ARGUMENT, word)

#define CHECK_BAD_OPTION(field, value, word) \
    do { \
        ft_options options = square_options(21); \
        options.field = (value); \
        check_bad_options(options, word); \
    } while (0)

static const double ORIGIN[] = {0};
static const uint8_t PIXELS[64] = {1};
static const int64_t WRAPS_TO_ONE = (INT64_C(1) << 32) + 1;

static void check_bad_options(ft_options options, const char *word)
{
    ft_solver *solver = new_solver();
    ft_specimen point = ft_points(ORIGIN, ORIGIN, 1);
    plan solved;
    CHECK_INVALID(try_solve(solver, &point, &options, &solved), word);
    CHECK_INVALID(ft_reserve_for_masks(solver, &options, 9, 9), word);
    CHECK_INVALID(ft_reserve_for_points(solver, &options, 9, 9, 9), word);
    check_usable(solver);
}

static void check_bad_specimen(ft_specimen specimen, const char *word)
{
    ft_solver *solver = new_solver();
    ft_options options = square_options(21);
    ft_coverage coverage = ft_default_coverage();
    plan solved;
    CHECK_INVALID(try_solve(solver, &specimen, &options, &solved), word);
    CHECK_INVALID(ft_verify(&specimen, &options, NULL, 0, &coverage), word);
    check_usable(solver);
}

static void option_values(void)
{
    CHECK_BAD_OPTION(tile_width, 0, "width");
    CHECK_BAD_OPTION(tile_width, -1, "width");
    CHECK_BAD_OPTION(tile_width, NAN, "width");
    CHECK_BAD_OPTION(tile_width, INFINITY, "width");
    CHECK_BAD_OPTION(tile_height, -1, "height");
    CHECK_BAD_OPTION(tile_height, NAN, "height");
    CHECK_BAD_OPTION(threads, -1, "thread");
    CHECK_BAD_OPTION(time_limit, -1, "time_limit");
    CHECK_BAD_OPTION(time_limit, NAN, "time_limit");
    CHECK_BAD_OPTION(time_limit, INFINITY, "time_limit");
    CHECK_BAD_OPTION(max_tiles, -1, "max_tiles");
    CHECK_BAD_OPTION(max_tiles, WRAPS_TO_ONE, "max_tiles");
    CHECK_BAD_OPTION(reserved, 1, "reserved");
}

static void unknown_constants(void)
{
    const int32_t unknown[] = {-1, 99, 256, 256 + FT_METHOD_H3, INT32_MAX, INT32_MIN};
    for (size_t i = 0; i < COUNT_OF(unknown); i++) {
        CHECK_BAD_OPTION(shape, unknown[i], "shape");
        CHECK_BAD_OPTION(method, unknown[i], "method");
        check_bad_specimen(ft_packed_mask(PIXELS, 8, 8, 8, unknown[i]), "kind");
    }
}

static void negative_and_overflowing_sizes(void)
{
    const int64_t sizes[] = {-1, INT64_MIN, WRAPS_TO_ONE, INT64_MAX};
    ft_options options = square_options(21);
    ft_solver *solver = new_solver();
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        check_bad_specimen(ft_points(ORIGIN, ORIGIN, sizes[i]), "count");
        check_bad_specimen(ft_mask(PIXELS, sizes[i], 1, sizes[i] < 0 ? 8 : sizes[i]), "width");
        check_bad_specimen(ft_mask(PIXELS, 1, sizes[i], 1), "height");
        CHECK_INVALID(ft_reserve_for_masks(solver, &options, sizes[i], 9), "width");
        CHECK_INVALID(ft_reserve_for_masks(solver, &options, 9, sizes[i]), "height");
        CHECK_INVALID(ft_reserve_for_points(solver, &options, sizes[i], 9, 9), "count");
    }
    CHECK_INVALID(ft_reserve_for_points(solver, &options, 9, -1, 9), "width");
    CHECK_INVALID(ft_reserve_for_points(solver, &options, 9, 9, NAN), "height");
}

static void sizes_of_arrays(void)
{
    ft_solver *solver = new_solver();
    ft_specimen point = ft_points(ORIGIN, ORIGIN, 1);
    ft_options options = square_options(21);
    ft_result result = ft_default_result();
    ft_coverage coverage = ft_default_coverage();
    ft_position tile = {0, 0};
    int64_t count;
    CHECK_INVALID(ft_solve(solver, &point, &options, &tile, -1, &result), "capacity");
    CHECK_INVALID(ft_get_tiles(solver, &tile, -1, &count), "capacity");
    CHECK_INVALID(ft_verify(&point, &options, &tile, -1, &coverage), "count");
    CHECK_INVALID(ft_verify(&point, &options, &tile, WRAPS_TO_ONE, &coverage), "count");

    ft_weighted_point weighted = {0, 0, 1};
    CHECK_INVALID(ft_find_uncovered(&point, &options, &tile, -1, NULL, 0, &count), "count");
    CHECK_INVALID(ft_find_uncovered(&point, &options, NULL, 0, &tile, -1, &count), "capacity");
    CHECK_INVALID(ft_get_certificate(solver, &weighted, -1, &count), "capacity");
    CHECK_INVALID(ft_verify_bound(&point, &options, &weighted, -1, &count), "count");
    CHECK_INVALID(ft_verify_bound(&point, &options, &weighted, WRAPS_TO_ONE, &count), "count");
}

static void strides(void)
{
    check_bad_specimen(ft_mask(PIXELS, 8, 4, 7), "stride");
    check_bad_specimen(ft_mask(PIXELS, 8, 4, 0), "stride");
    check_bad_specimen(ft_mask(PIXELS, 8, 4, -8), "stride");
    check_bad_specimen(ft_mask(PIXELS, 8, 4, INT64_MAX), "stride");
    check_bad_specimen(ft_packed_mask(PIXELS, 9, 4, 1, FT_SPECIMEN_BITS_LSB_FIRST), "stride");
}

static void coordinates_that_are_not_finite(void)
{
    const double not_a_number = NAN, infinite = -INFINITY;
    check_bad_specimen(ft_points(&not_a_number, ORIGIN, 1), "finite");
    check_bad_specimen(ft_points(ORIGIN, &infinite, 1), "finite");
}

TEST_MAIN(CASE(option_values), CASE(unknown_constants), CASE(negative_and_overflowing_sizes), CASE(sizes_of_arrays),
          CASE(strides), CASE(coordinates_that_are_not_finite))
