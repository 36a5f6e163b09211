/* Lower bounds and their certificates. */
#include "cases.h"
#include "plans.h"

#include <stdlib.h>

static void check_certified(int32_t kind, ft_options options)
{
    ft_solver *solver = new_solver();
    ft_specimen specimen = sample_of_kind(kind, 80, 50, 1);
    options.strong_bound = 1;
    plan solved = solve(solver, &specimen, &options);
    CHECK(covers(&solved, &specimen, &options));
    CHECK(solved.result.lower_bound > 1 && solved.result.lower_bound <= solved.result.count);

    int64_t count = 0, bound = 0;
    CHECK_FAILS(ft_get_certificate(solver, NULL, 0, &count), FT_ERROR_BUFFER_TOO_SMALL, "room");
    ft_weighted_point *points = calloc((size_t)count, sizeof *points);
    CHECK(points);
    CHECK_FAILS(ft_get_certificate(solver, points, count - 1, &count), FT_ERROR_BUFFER_TOO_SMALL, "room");
    CHECK_EQUAL(points[0].weight, 0);
    CHECK_OK(ft_get_certificate(solver, points, count, &count));
    CHECK_OK(ft_verify_bound(&specimen, &options, points, count, &bound));
    CHECK(bound >= solved.result.lower_bound && bound <= solved.result.count);

    check_usable(solver);
    CHECK_OK(ft_get_certificate(solver, NULL, 0, &count));
    CHECK_EQUAL(count, 0);
    free(points);
}

static void certificate_proves_the_bound(void)
{
    for_each_search_setting(check_certified);
}

static void any_certificate_can_be_checked(void)
{
    const int32_t x[] = {0, 10, 20}, y[] = {0, 0, 0};
    ft_weighted_point points[] = {{0, 0, 3}, {10, 0, 1}, {20, 0, 3}};
    ft_specimen specimen = ft_int_points(x, y, 3);
    ft_options options = square_options(10);
    int64_t bound = -1;
    CHECK_OK(ft_verify_bound(&specimen, &options, points, 3, &bound));
    CHECK_EQUAL(bound, 2);
    CHECK_OK(ft_verify_bound(&specimen, &options, NULL, 0, &bound));
    CHECK_EQUAL(bound, 0);

    points[2].weight = 0;
    bound = 7;
    CHECK_FAILS(ft_verify_bound(&specimen, &options, points, 3, &bound), FT_ERROR_INVALID_ARGUMENT, "weight 0");
    CHECK_EQUAL(bound, 0);
    points[1].y = 1;
    CHECK_FAILS(ft_verify_bound(&specimen, &options, points, 2, &bound), FT_ERROR_INVALID_ARGUMENT, "point 1 at (10, 1)");
}

TEST_MAIN(CASE(certificate_proves_the_bound), CASE(any_certificate_can_be_checked))
