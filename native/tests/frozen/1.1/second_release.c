/* A program of release 1.1.0, which every later 1.x library must serve. Never edit it or the header beside it.
 * It calls what that release added; first_release.c calls the rest. */
#include "fasttiling.h"

#include <stdio.h>
#include <stdlib.h>

#define REQUIRE(condition) require(condition, #condition, __LINE__)
#define OK(call) REQUIRE((call) == FT_OK)

enum { ROOM = 16 };

/* Two neighbours and a lone point: two tiles of 10. */
static const double xs[] = {0, 4, 100}, ys[] = {0, 0, 50};
static ft_solver *solver;
static ft_position tiles[ROOM];

static void require(int holds, const char *text, int line)
{
    if (holds)
        return;
    fprintf(stderr, "Line %d: %s is false. Last error: %s\n", line, text, ft_last_error());
    exit(1);
}

static ft_options field(void)
{
    ft_options options = ft_default_options();
    options.tile_width = 10;
    return options;
}

static ft_result cover(ft_specimen specimen, ft_options options)
{
    ft_result result = ft_default_result();
    OK(ft_solve(solver, &specimen, &options, tiles, ROOM, &result));
    return result;
}

static void objects(void)
{
    const double right[] = {3, 12, 130}, bottom[] = {3, 3, 53}, radii[] = {1, 1, 1};
    ft_options options = field();
    ft_specimen boxes = ft_boxes(xs, ys, right, bottom, 3);
    ft_result result = cover(boxes, options);
    ft_coverage coverage = ft_default_coverage();
    ft_sighting seen[3];
    OK(ft_verify(&boxes, &options, tiles, result.count, &coverage));
    OK(ft_assign_tiles(&boxes, &options, tiles, result.count, seen, 3));
    REQUIRE(result.oversized == 1 && coverage.valid == 1 && coverage.oversized == 1);
    REQUIRE(seen[0].is_whole == 1 && seen[0].tile != seen[1].tile && seen[2].is_whole == 0);
    REQUIRE(cover(ft_discs(xs, ys, radii, 3), options).count == 2);

    const uint16_t labels[] = {7, 9, 0, 9};
    const uint8_t pixels[] = {7, 9, 0, 9};
    const int32_t *values;
    ft_specimen mask = ft_mask(pixels, 4, 1, 4), traced = mask;
    OK(ft_trace_labels(solver, labels, 4, 1, sizeof labels, 2, &traced, &values));
    REQUIRE(traced.kind == FT_SPECIMEN_OUTLINES && traced.object_count == 3 && values[1] == 9);
    OK(ft_trace_mask(solver, &mask, &traced));
    REQUIRE(traced.object_count == 2 && cover(traced, options).count == 1);
}

static void budgets(void)
{
    const double weights[] = {1, 1, 8};
    ft_specimen points = ft_points(xs, ys, 3);
    ft_options options = field();
    ft_tile_gain gain;
    points.weights = weights;
    options.at_least = 0.75;
    ft_result result = cover(points, options);
    OK(ft_rank_tiles(&points, &options, tiles, 1, &gain));
    REQUIRE(result.count == 1 && result.total_worth == 10 && result.covered_worth == 8 && result.worth_bound >= 8);
    REQUIRE(gain.tile == 0 && gain.worth == 8);
}

static void replanning(void)
{
    const ft_position taken = {2, 0};
    ft_specimen points = ft_points(xs, ys, 3);
    ft_options options = field();
    options.done = &taken;
    options.done_count = 1;
    options.ticket = 5;
    OK(ft_cancel_through(solver, 5));
    ft_result result = cover(points, options);
    REQUIRE(result.count == 1 && result.cancelled == 1);

    options = field();
    options.refuse_over = 1;
    REQUIRE(ft_solve(solver, &points, &options, tiles, ROOM, &result) == FT_ERROR_INVALID_ARGUMENT);
    options = field();
    options.limits.max_x = 20;
    REQUIRE(ft_solve(solver, &points, &options, tiles, ROOM, &result) == FT_ERROR_INVALID_ARGUMENT);
    REQUIRE(result.out_of_reach == 1 && result.unreached_input.x == 100);
}

static void parts(void)
{
    const double x[] = {50, 150, 150, 50}, y[] = {0, 0, 100, 100};
    const int32_t ring_end = 4, polygon_end = 1;
    ft_specimen points = ft_points(xs, ys, 3), square = ft_polygons(x, y, 4, &ring_end, 1, &polygon_end, 1), kept = points;
    ft_restriction restriction = ft_default_restriction();
    OK(ft_restrict(solver, &points, &square, FT_KEEP_OUTSIDE, &kept, &restriction));
    REQUIRE(kept.count == 2 && restriction.left_out == 1);

    ft_options options = field();
    ft_estimate estimate = ft_default_estimate();
    OK(ft_estimate_tiles(&square, &options, &estimate));
    REQUIRE(estimate.least_tiles > 50 && estimate.least_tiles <= 100 && estimate.tile_smaller_than_pixel == 0);
}

static void detection(void)
{
    enum { SIDE = 64 };
    static uint16_t samples[SIDE * SIDE];
    static uint8_t mask[SIDE * SIDE];
    for (int i = 0; i < SIDE * SIDE; i++) {
        int x = i % SIDE - SIDE / 2, y = i / SIDE - SIDE / 2;
        samples[i] = (uint16_t)((x * x + y * y < 100 ? 9000 : 300) + i * 7 % 5);
    }
    ft_photograph photograph = ft_photograph_of_channels(samples, SIDE, SIDE, 2 * SIDE, FT_SAMPLE_UINT16, 1);
    ft_detection found = ft_default_detection();
    photograph.sensitivity = 1.5;
    OK(ft_detect(&photograph, 0, mask, SIDE, &found));
    REQUIRE(found.illumination == FT_ILLUMINATION_BRIGHT_ON_DARK && mask[SIDE * SIDE / 2 + SIDE / 2] == 255 && mask[0] == 0);
}

static void regions(void)
{
    const int32_t wells[] = {4, 5, 4};
    const ft_position grid[] = {{5, 5}, {25, 15}, {15, 5}};
    ft_specimen points = ft_points(xs, ys, 3);
    ft_options options = field();
    ft_region_tile grouped[ROOM];
    ft_grid_cell cells[3];
    int32_t order[3];
    int64_t total;
    double travel;
    OK(ft_group_tiles(&points, wells, 3, &options, tiles, cover(points, options).count, grouped, ROOM, &total, &travel));
    REQUIRE(total == 3 && grouped[1].region == 4 && travel > 100);
    OK(ft_route_by_region(&options, grid, wells, 3, order, &travel));
    REQUIRE(wells[order[1]] == 4);
    OK(ft_grid_cells(&options, grid, 3, cells));
    REQUIRE(cells[1].row == 1 && cells[1].column == 2);
}

static void focus(void)
{
    const ft_focus_point measured[] = {{0, 0, 10}, {100, 0, 20}, {0, 100, 10}};
    const ft_position places[] = {{50, 20}, {100, 0}};
    ft_specimen points = ft_points(xs, ys, 3);
    ft_options options = field();
    ft_focus_check checks[3];
    ft_focus_report report = ft_default_focus_report();
    int32_t chosen[2];
    double z[2];
    OK(ft_choose_focus_tiles(&points, &options, tiles, cover(points, options).count, chosen, 2));
    REQUIRE(chosen[0] + chosen[1] == 1);
    OK(ft_map_focus(measured, 3, places, 2, 0, 18, z, checks, &report));
    REQUIRE(z[0] > 14.999 && z[0] < 15.001 && z[1] == 18 && checks[1].is_out_of_range == 1);
    REQUIRE(report.spread == FT_SPREAD_AREA && report.held_to_range == 1);
}

int main(void)
{
    REQUIRE(ft_version() >= FT_VERSION);
    OK(ft_solver_create(&solver));
    objects();
    budgets();
    replanning();
    parts();
    detection();
    regions();
    focus();
    OK(ft_solver_destroy(solver));
    return 0;
}
