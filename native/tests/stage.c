/* Calibration, margin, overlap and travel limits. */
#include "cases.h"
#include "plans.h"

#include <math.h>

static ft_specimen solid_mask(void)
{
    static uint8_t pixels[40 * 20];
    memset(pixels, 1, sizeof pixels);
    return ft_mask(pixels, 40, 20, 40);
}

static ft_coverage verify(const ft_options *options, const plan *solved)
{
    ft_specimen mask = solid_mask();
    ft_coverage coverage = ft_default_coverage();
    CHECK_OK(ft_verify(&mask, options, solved->tiles, solved->result.count, &coverage));
    return coverage;
}

static void calibration_scales_flips_turns_and_shifts(void)
{
    ft_calibration map = ft_default_options().calibration;
    CHECK(map.xx == 1 && map.xy == 0 && map.yx == 0 && map.yy == 1 && map.origin.x == 0 && map.origin.y == 0);
    CHECK_OK(ft_calibration_from_pixel_size(&map, 2, 3, 10, 20, 1, 0, 90));
    CHECK_FAILS(ft_calibration_from_pixel_size(NULL, 1, 1, 0, 0, 0, 0, 0), FT_ERROR_NULL_POINTER, "calibration");
    CHECK_FAILS(ft_calibration_from_pixel_size(&map, 1, -1, 0, 0, 0, 0, 0), FT_ERROR_INVALID_ARGUMENT, "pixel size");
    CHECK_FAILS(ft_calibration_from_pixel_size(&map, 1, 1, NAN, 0, 0, 0, 0), FT_ERROR_INVALID_ARGUMENT, "origin");
    CHECK_FAILS(ft_calibration_from_pixel_size(&map, 1, 1, 0, 0, 0, 0, INFINITY), FT_ERROR_INVALID_ARGUMENT, "rotation");
    CHECK(map.xx == 0 && map.xy == -3 && map.yx == -2 && map.yy == 0 && map.origin.x == 10 && map.origin.y == 20);
}

static void verify_names_each_broken_promise(void)
{
    ft_specimen mask = solid_mask();
    ft_options options = square_options(6.5);
    CHECK_OK(ft_calibration_from_pixel_size(&options.calibration, 0.325, 0.325, 100, 50, 1, 0, 0));
    plan solved = solve(new_solver(), &mask, &options);
    CHECK_EQUAL(solved.result.count, 2);
    CHECK_EQUAL(verify(&options, &solved).valid, 1);

    ft_options limited = options, overlapping = options, with_margin = options;
    limited.limits.min_x = 93.5;
    overlapping.overlap_x = 1;
    with_margin.margin = 0.1;
    ft_coverage coverage = verify(&limited, &solved);
    CHECK(!coverage.valid && coverage.uncovered == 0 && coverage.centres_outside_limits == 1 && coverage.overlap_misses == 0);
    coverage = verify(&overlapping, &solved);
    CHECK(!coverage.valid && coverage.uncovered == 0 && coverage.centres_outside_limits == 0 && coverage.overlap_misses > 0);

    ft_position first = {-1, -1};
    int64_t total = 0;
    CHECK_FAILS(ft_find_uncovered(&mask, &with_margin, solved.tiles, 2, &first, 1, &total), FT_ERROR_BUFFER_TOO_SMALL, "room");
    CHECK(total == 2 * (20 * 20 - 18 * 18) && first.x == 0 && first.y == 0);
}

static void check_valid_and_certified(int32_t kind, ft_options options)
{
    static ft_weighted_point points[1 << 16];
    ft_solver *solver = new_solver();
    ft_specimen specimen = sample_of_kind(kind, 80, 50, 1);
    CHECK_OK(ft_calibration_from_pixel_size(&options.calibration, 0.8, 0.8, 100, 50, 0, 1, 2));
    options.margin = 0.5;
    options.overlap_x = 2;
    options.overlap_y = 1;
    options.limits.min_x = 104;
    options.strong_bound = 1;
    plan solved = solve(solver, &specimen, &options);
    CHECK(covers(&solved, &specimen, &options));

    int64_t count = 0, bound = 0;
    CHECK_OK(ft_get_certificate(solver, points, COUNT_OF(points), &count));
    CHECK_OK(ft_verify_bound(&specimen, &options, points, count, &bound));
    CHECK(bound > 1 && bound >= solved.result.lower_bound && bound <= solved.result.count);
}

static void turned_plans_are_valid_and_certified(void)
{
    for_each_search_setting(check_valid_and_certified);
}

static void misuse_is_refused(void)
{
    ft_solver *solver = new_solver();
    ft_specimen mask = solid_mask();
    ft_coverage coverage = ft_default_coverage();
    plan solved;

#define CHECK_REFUSED(field, value, word) \
    do { \
        ft_options options = square_options(10); \
        options.field = value; \
        CHECK_FAILS(try_solve(solver, &mask, &options, &solved), FT_ERROR_INVALID_ARGUMENT, word); \
        CHECK_FAILS(ft_verify(&mask, &options, NULL, 0, &coverage), FT_ERROR_INVALID_ARGUMENT, word); \
    } while (0)

    CHECK_REFUSED(calibration.xx, 0, "invertible");
    CHECK_REFUSED(calibration.origin.y, NAN, "origin");
    CHECK_REFUSED(margin, -1, "margin");
    CHECK_REFUSED(margin, 5, "nothing of the tile");
    CHECK_REFUSED(overlap_x, NAN, "overlap");
    CHECK_REFUSED(overlap_y, 10, "nothing of the tile");
    CHECK_REFUSED(limits.min_y, NAN, "limits");

    ft_options out_of_reach = square_options(10);
    out_of_reach.limits.max_x = 30;
    CHECK_FAILS(try_solve(solver, &mask, &out_of_reach, &solved), FT_ERROR_INVALID_ARGUMENT, "limits");
    check_usable(solver);
}

TEST_MAIN(CASE(calibration_scales_flips_turns_and_shifts), CASE(verify_names_each_broken_promise),
          CASE(turned_plans_are_valid_and_certified), CASE(misuse_is_refused))
