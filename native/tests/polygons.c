/* Polygons as the specimen. */
#include "cases.h"
#include "plans.h"

#include <math.h>

static const double X[] = {0, 200, 200, 0, 10, 190, 190, 10}, Y[] = {0, 0, 200, 200, 10, 10, 190, 190};
static const int32_t RING_ENDS[] = {4, 8}, ONE_POLYGON[] = {2}, TWO_POLYGONS[] = {1, 2};

static void plans_cover_polygons_and_their_vertices(void)
{
    ft_solver *solver = new_solver();
    ft_specimen polygons = sample_polygons(), vertices = ft_points(polygons.x, polygons.y, polygons.count);
    ft_options options = square_options(21);
    for (size_t i = 0; i < COUNT_OF(ALL_SHAPES); i++) {
        options.shape = ALL_SHAPES[i];
        plan solved = solve(solver, &polygons, &options);
        CHECK_EQUAL(solved.result.points, polygons.count);
        CHECK(covers(&solved, &polygons, &options));
        CHECK(covers(&solved, &vertices, &options));
    }
}

static void a_later_ring_is_a_hole(void)
{
    ft_solver *solver = new_solver();
    ft_specimen frame = ft_polygons(X, Y, 8, RING_ENDS, 2, ONE_POLYGON, 1), solid = ft_polygons(X, Y, 8, RING_ENDS, 2, TWO_POLYGONS, 2);
    ft_options options = square_options(21);
    plan solved = solve(solver, &frame, &options);
    CHECK(covers(&solved, &frame, &options));

    ft_coverage coverage = ft_default_coverage();
    CHECK_OK(ft_verify(&solid, &options, solved.tiles, solved.result.count, &coverage));
    CHECK(!coverage.valid && coverage.uncovered > 0);
}

static void no_polygons_need_no_tiles(void)
{
    ft_specimen none = ft_polygons(NULL, NULL, 0, NULL, 0, NULL, 0);
    ft_options options = square_options(21);
    CHECK_EQUAL(solve(new_solver(), &none, &options).result.count, 0);
}

static void check_refused(ft_specimen specimen, ft_status status, const char *word)
{
    ft_solver *solver = new_solver();
    ft_options options = square_options(21);
    plan solved;
    CHECK_FAILS(try_solve(solver, &specimen, &options, &solved), status, word);
    check_usable(solver);
}

static void misuse_is_refused(void)
{
    static const int32_t falling[] = {9, 8};
    const double not_finite[] = {0, 200, NAN, 0, 10, 190, 190, 10};
    check_refused(ft_polygons(NULL, Y, 8, RING_ENDS, 2, ONE_POLYGON, 1), FT_ERROR_NULL_POINTER, "specimen->x");
    check_refused(ft_polygons(X, Y, 8, NULL, 2, ONE_POLYGON, 1), FT_ERROR_NULL_POINTER, "ring_ends");
    check_refused(ft_polygons(X, Y, 8, RING_ENDS, 2, NULL, 1), FT_ERROR_NULL_POINTER, "polygon_ends");
    check_refused(ft_polygons(X, Y, 8, RING_ENDS, -1, ONE_POLYGON, 1), FT_ERROR_INVALID_ARGUMENT, "ring_count");
    check_refused(ft_polygons(X, Y, 8, RING_ENDS, 2, ONE_POLYGON, INT64_MAX), FT_ERROR_INVALID_ARGUMENT, "polygon_count");
    check_refused(ft_polygons(X, Y, 8, falling, 2, ONE_POLYGON, 1), FT_ERROR_INVALID_ARGUMENT, "ring 1");
    check_refused(ft_polygons(X, Y, 7, RING_ENDS, 2, ONE_POLYGON, 1), FT_ERROR_INVALID_ARGUMENT, "7 vertices");
    check_refused(ft_polygons(X, Y, 8, RING_ENDS, 2, TWO_POLYGONS, 1), FT_ERROR_INVALID_ARGUMENT, "2 rings");
    check_refused(ft_polygons(not_finite, Y, 8, RING_ENDS, 2, ONE_POLYGON, 1), FT_ERROR_INVALID_ARGUMENT, "finite");
}

TEST_MAIN(CASE(plans_cover_polygons_and_their_vertices), CASE(a_later_ring_is_a_hole), CASE(no_polygons_need_no_tiles), CASE(misuse_is_refused))
