/* Whole objects, weights, a share to cover, and the tables of what the tiles show. */
#include "cases.h"
#include "plans.h"

#include <math.h>

#define CHECK_INVALID(call, word) CHECK_FAILS(call, FT_ERROR_INVALID_ARGUMENT, word)

/* Two boxes that one tile of 10 just holds, a far one, and one that is too large. */
static const double LEFT[] = {0, 6, 50, 100}, TOP[] = {0, 0, 0, 0}, RIGHT[] = {4, 10, 52, 118}, BOTTOM[] = {4, 4, 2, 6};
static const double WEIGHTS[] = {1, 2, 16, 8};

static ft_coverage verify(const ft_specimen *specimen, const ft_options *options, const ft_position *tiles, int64_t count)
{
    ft_coverage coverage = ft_default_coverage();
    CHECK_OK(ft_verify(specimen, options, tiles, count, &coverage));
    return coverage;
}

static void a_cut_object_is_left_out(void)
{
    const ft_position tiles[] = {{4, 2}, {13, 2}, {105, 3}}, done[] = {{114, 3}, {51, 0}};
    ft_specimen boxes = ft_boxes(LEFT, TOP, RIGHT, BOTTOM, 4);
    ft_options options = square_options(10);
    boxes.weights = WEIGHTS;
    options.done = done;
    options.done_count = 2;
    ft_coverage coverage = verify(&boxes, &options, tiles, 3);
    CHECK(coverage.points == 4 && coverage.uncovered == 1 && coverage.oversized == 1 && coverage.uncovered_worth == 2);

    ft_sighting table[4] = {{.tile = 9}};
    CHECK_FAILS(ft_assign_tiles(&boxes, &options, tiles, 3, table, 3), FT_ERROR_BUFFER_TOO_SMALL, "count is 4");
    CHECK_EQUAL(table[0].tile, 9);
    CHECK_OK(ft_assign_tiles(&boxes, &options, tiles, 3, table, 4));
    CHECK(table[0].tile == 0 && table[0].is_whole && table[0].offset.x == -2 && table[0].depth == 1);
    CHECK(table[1].tile == -1 && !table[1].is_whole);
    CHECK(table[2].tile == 4 && table[2].is_whole && table[2].offset.y == 1);
    CHECK(table[3].tile == 2 && !table[3].is_whole);
}

static void boxes_and_discs_are_planned_whole(void)
{
    const double radii[] = {2, 2, 1, 4};
    ft_solver *solver = new_solver();
    ft_specimen boxes = ft_boxes(LEFT, TOP, RIGHT, BOTTOM, 4), discs = ft_discs(LEFT, TOP, radii, 4);
    ft_options options = square_options(10);
    plan solved = solve(solver, &boxes, &options);
    CHECK(covers(&solved, &boxes, &options));
    CHECK(solved.result.count == 4 && solved.result.oversized == 1);

    options.method = FT_METHOD_SEARCH;
    options.strong_bound = 1;
    solved = solve(solver, &discs, &options);
    CHECK(covers(&solved, &discs, &options));
    CHECK(solved.result.count == 3 && solved.result.lower_bound == 3);

    ft_weighted_point proof[4];
    int64_t count, bound;
    CHECK_OK(ft_get_certificate(solver, proof, 4, &count));
    CHECK_OK(ft_verify_bound(&discs, &options, proof, count, &bound));
    CHECK_EQUAL(bound, 3);
}

static void a_budget_takes_what_is_worth_most(void)
{
    ft_solver *solver = new_solver();
    ft_specimen points = ft_points(LEFT, TOP, 4);
    ft_options options = square_options(10);
    points.weights = WEIGHTS;
    options.method = FT_METHOD_SEARCH;
    options.max_tiles = 1;
    plan solved = solve(solver, &points, &options);
    CHECK(solved.result.total_worth == 27 && solved.result.covered_worth == 16 && solved.result.worth_bound >= 16);
    CHECK(verify(&points, &options, solved.tiles, 1).uncovered_worth == 11);

    options.max_tiles = 0;
    options.at_least = 0.8;
    solved = solve(solver, &points, &options);
    CHECK(solved.result.count == 2 && solved.result.covered_worth == 24 && solved.result.uncovered == 2);
    options.at_least = 80;
    CHECK_INVALID(try_solve(solver, &points, &options, &solved), "share");
    options.at_least = NAN;
    CHECK_INVALID(try_solve(solver, &points, &options, &solved), "share");
}

static void tiles_are_ranked_by_their_gain(void)
{
    const ft_position tiles[] = {{3, 0}, {50, 0}, {100, 0}};
    ft_specimen points = ft_points(LEFT, TOP, 4);
    ft_options options = square_options(10);
    ft_tile_gain gains[3];
    points.weights = WEIGHTS;
    CHECK_OK(ft_rank_tiles(&points, &options, tiles, 3, gains));
    CHECK(gains[0].tile == 1 && gains[1].tile == 2 && gains[2].tile == 0);
    CHECK(gains[0].worth == 16 && gains[1].worth == 8 && gains[2].worth == 3);
    CHECK_FAILS(ft_rank_tiles(&points, &options, tiles, 3, NULL), FT_ERROR_NULL_POINTER, "gains");
}

static void labels_of_every_depth_become_objects(void)
{
    /* Rows of 4 in a stride of 5. The two labels touch, so as a mask they are one piece. */
    const uint8_t bytes[] = {7, 7, 9, 0, 1, 0, 7, 9, 9, 1};
    uint16_t words[10];
    int32_t numbers[10];
    for (int i = 0; i < 10; i++)
        numbers[i] = words[i] = bytes[i];
    const void *images[] = {bytes, words, numbers};
    const ft_position left_tile = {1, 1};
    ft_solver *solver = new_solver();
    ft_options options = square_options(2);
    ft_specimen objects = ft_points(NULL, NULL, 0);
    for (int i = 0; i < 3; i++) {
        const int32_t *values = NULL;
        ft_sighting table[2];
        CHECK_OK(ft_trace_labels(solver, images[i], 4, 2, 5 << i, 1 << i, &objects, &values));
        CHECK(objects.kind == FT_SPECIMEN_OUTLINES && objects.object_count == 2 && values[0] == 7 && values[1] == 9);
        CHECK_OK(ft_assign_tiles(&objects, &options, &left_tile, 1, table, 2));
        CHECK(table[0].tile == 0 && table[1].tile == -1);
    }

    CHECK_INVALID(ft_trace_labels(solver, words, 4, 2, 9, 2, &objects, NULL), "multiples");
    CHECK_INVALID(ft_trace_labels(solver, words, 4, 2, 6, 2, &objects, NULL), "stride");
    CHECK_INVALID(ft_trace_labels(solver, words, 4, 2, 12, 3, &objects, NULL), "label_bytes");
    CHECK_FAILS(ft_trace_labels(solver, NULL, 4, 2, 10, 2, &objects, NULL), FT_ERROR_NULL_POINTER, "labels");
    CHECK_EQUAL(verify(&objects, &options, &left_tile, 1).uncovered, 1);

    objects = ft_mask(bytes, 4, 2, 5);
    CHECK_OK(ft_trace_mask(solver, &objects, &objects));
    CHECK_EQUAL(objects.object_count, 1);
    CHECK_OK(ft_trace_labels(solver, NULL, 0, 0, 0, 4, &objects, NULL));
    CHECK(verify(&objects, &options, NULL, 0).valid);
    objects.size = offsetof(ft_specimen, right);
    CHECK_INVALID(ft_trace_labels(solver, bytes, 4, 2, 5, 1, &objects, NULL), "size");
}

static void bad_objects_and_weights_are_refused(void)
{
    const double negative[] = {1, -1, 1, 1};
    ft_solver *solver = new_solver();
    ft_options options = square_options(10);
    ft_coverage coverage = ft_default_coverage();
    ft_restriction restriction = ft_default_restriction();
    ft_specimen region = sample_polygons(), specimen = ft_boxes(LEFT, TOP, NULL, BOTTOM, 4);
    CHECK_FAILS(ft_verify(&specimen, &options, NULL, 0, &coverage), FT_ERROR_NULL_POINTER, "specimen->right");
    specimen = ft_discs(LEFT, TOP, negative, 4);
    CHECK_INVALID(ft_verify(&specimen, &options, NULL, 0, &coverage), "disc 1");
    specimen.radii = WEIGHTS;
    CHECK_INVALID(ft_restrict(solver, &specimen, &region, FT_KEEP_INSIDE, &specimen, &restriction), "objects");
    specimen = ft_points(LEFT, TOP, 4);
    specimen.weights = negative;
    CHECK_INVALID(ft_verify(&specimen, &options, NULL, 0, &coverage), "weight 1");
    specimen.weights = WEIGHTS;
    CHECK_INVALID(ft_restrict(solver, &specimen, &region, FT_KEEP_INSIDE, &specimen, &restriction), "weights");
    CHECK_INVALID(ft_assign_tiles(&region, &options, NULL, 0, NULL, 0), "only points and objects");
    region.weights = WEIGHTS;
    CHECK_INVALID(ft_verify(&region, &options, NULL, 0, &coverage), "only points and objects");
}

TEST_MAIN(CASE(a_cut_object_is_left_out), CASE(boxes_and_discs_are_planned_whole), CASE(a_budget_takes_what_is_worth_most),
          CASE(tiles_are_ranked_by_their_gain), CASE(labels_of_every_depth_become_objects),
          CASE(bad_objects_and_weights_are_refused))
