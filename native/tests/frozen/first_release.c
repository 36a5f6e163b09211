/* A program of release 1.0.0, which every 1.x library must serve. Never edit it or the header beside it.
 * It shares nothing with the other tests, since they include the current header. */
#include "fasttiling.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define REQUIRE(condition) require(condition, #condition, __LINE__)
#define OK(call) REQUIRE((call) == FT_OK)

enum { ROOM = 64 };

/* Two pairs and a lone point: three tiles of 20 by 10. */
static const double xs[] = {0, 18, 100, 118, 300}, ys[] = {0, 8, 50, 58, 0};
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
    options.tile_width = 20;
    options.tile_height = 10;
    return options;
}

static ft_result cover(ft_specimen specimen, ft_options options)
{
    ft_result result = ft_default_result();
    ft_coverage coverage = ft_default_coverage();
    OK(ft_solve(solver, &specimen, &options, tiles, ROOM, &result));
    OK(ft_verify(&specimen, &options, tiles, result.count, &coverage));
    REQUIRE(coverage.valid == 1 && coverage.points == result.points && result.cancelled == 0);
    return result;
}

static void queries(void)
{
    int32_t bits = -1;
    ft_memory_stats stats = ft_default_memory_stats();
    REQUIRE(ft_version() >= FT_VERSION && ft_version() / 10000 == FT_VERSION_MAJOR);
    REQUIRE(strcmp(ft_status_text(FT_OK), ft_status_text(FT_ERROR_BUSY)) != 0);
    OK(ft_vector_bits(&bits));
    REQUIRE(bits >= 0 && bits % 64 == 0);
    OK(ft_get_memory_stats(&stats));
    REQUIRE(stats.allocated_bytes > 0);
    REQUIRE(ft_vector_bits(NULL) == FT_ERROR_NULL_POINTER && *ft_last_error());
}

static void defaults(void)
{
    struct { ft_options options; uint64_t after; } room = {.after = 7};
    OK(ft_options_init(&room.options, sizeof room.options));
    REQUIRE(room.after == 7 && room.options.size == 232);
    REQUIRE(room.options.shape == FT_SHAPE_RECTANGLE && room.options.method == FT_METHOD_SEARCH);
    REQUIRE(room.options.calibration.yy == 1 && room.options.limits.max_y > 1e308 && room.options.speed_y == 1);
}

static void specimens(void)
{
    static const int32_t whole_xs[] = {0, 18, 100}, whole_ys[] = {0, 8, 50}, ring_ends[] = {3}, polygon_ends[] = {1};
    static const double corner_xs[] = {0, 15, 0}, corner_ys[] = {0, 0, 5};
    static const uint8_t bytes[] = {1, 0, 9, 1, 1, 9}, bits[] = {0x07};
    ft_options options = field();
    OK(ft_reserve_for_masks(solver, &options, 8, 2));
    OK(ft_reserve_for_points(solver, &options, 5, 300, 58));
    REQUIRE(cover(ft_int_points(whole_xs, whole_ys, 3), options).count == 2);
    REQUIRE(cover(ft_mask(bytes, 2, 2, 3), options).points == 3);
    REQUIRE(cover(ft_packed_mask(bits, 6, 1, 1, FT_SPECIMEN_BITS_LSB_FIRST), options).points == 3);
    REQUIRE(cover(ft_packed_mask(bits, 6, 1, 1, FT_SPECIMEN_BITS_MSB_FIRST), options).points == 1);
    REQUIRE(cover(ft_polygons(corner_xs, corner_ys, 3, ring_ends, 1, polygon_ends, 1), options).count == 1);
}

static void methods_and_shapes(void)
{
    static const int32_t methods[] = {FT_METHOD_SEARCH, FT_METHOD_FAST, FT_METHOD_GRID, FT_METHOD_H0, FT_METHOD_H1,
                                      FT_METHOD_H2, FT_METHOD_H3, FT_METHOD_H4, FT_METHOD_H5};
    ft_options options = field();
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++) {
        options.method = methods[i];
        REQUIRE(cover(ft_points(xs, ys, 5), options).points == 5);
    }
    options = field();
    options.shape = FT_SHAPE_CIRCLE;
    options.tile_width = options.tile_height = 19;
    REQUIRE(cover(ft_points(xs, ys, 5), options).count == 5);
}

static void stage(void)
{
    ft_specimen points = ft_points(xs, ys, 5);
    ft_options options = field();
    ft_result result = ft_default_result();
    options.margin = 1.5;
    REQUIRE(cover(points, options).count == 5);

    options = field();
    OK(ft_calibration_from_pixel_size(&options.calibration, 2, 3, 1000, 2000, 1, 0, 0));
    REQUIRE(options.calibration.xx == -2 && options.calibration.yy == 3 && options.calibration.origin.y == 2000);
    REQUIRE(cover(points, options).count == 5 && tiles[0].y > 1900);
    options.limits.max_y = 1000;
    REQUIRE(ft_solve(solver, &points, &options, tiles, ROOM, &result) == FT_ERROR_INVALID_ARGUMENT);
}

static void bound(void)
{
    ft_specimen points = ft_points(xs, ys, 5);
    ft_options options = field();
    ft_weighted_point certificate[ROOM];
    int64_t count = 0, proven = 0;
    options.strong_bound = 1;
    ft_result result = cover(points, options);
    REQUIRE(result.count == 3 && result.lower_bound == 3 && result.travel > 250);
    OK(ft_get_certificate(solver, certificate, ROOM, &count));
    OK(ft_verify_bound(&points, &options, certificate, count, &proven));
    REQUIRE(proven == 3);
}

static void tile_limit(void)
{
    ft_specimen points = ft_points(xs, ys, 5);
    ft_options options = field();
    ft_result result = ft_default_result();
    ft_coverage coverage = ft_default_coverage();
    ft_position left_out;
    int64_t count = 0, total = 0;
    options.max_tiles = 2;
    REQUIRE(ft_solve(solver, &points, &options, NULL, 0, &result) == FT_ERROR_BUFFER_TOO_SMALL);
    OK(ft_get_tiles(solver, tiles, ROOM, &count));
    REQUIRE(count == 2 && result.uncovered == 1);
    OK(ft_verify(&points, &options, tiles, count, &coverage));
    REQUIRE(coverage.valid == 0 && coverage.uncovered == 1 && coverage.first_uncovered.x == 300);
    OK(ft_find_uncovered(&points, &options, tiles, count, &left_out, 1, &total));
    REQUIRE(total == 1 && left_out.x == 300 && left_out.y == 0);
}

static int32_t record(const ft_progress *state, void *count)
{
    REQUIRE(state->size >= sizeof *state);
    REQUIRE(ft_solver_destroy(solver) == FT_ERROR_BUSY);
    *(int64_t *)count = state->count;
    return 0;
}

static void progress(void)
{
    ft_options options = field();
    int64_t count = 0;
    options.progress = record;
    options.user_data = &count;
    OK(ft_cancel(solver));
    cover(ft_points(xs, ys, 5), options);
    REQUIRE(count >= 3 && count <= 5);
}

static void route(void)
{
    static const ft_position places[] = {{8, 12}, {4, 6}};
    ft_options options = ft_default_options();
    int32_t order[2];
    double travel = 0;
    options.route_metric = FT_METRIC_MANHATTAN;
    options.route_has_start = 1;
    options.route_start.x = 2;
    options.speed_x = 2;
    options.speed_y = 3;
    OK(ft_route(&options, places, 2, order, &travel));
    REQUIRE(order[0] == 1 && travel > 6.999 && travel < 7.001);
    options.route_order = FT_ROUTE_NONE;
    options.route_metric = FT_METRIC_CHEBYSHEV;
    options.route_closed = 1;
    OK(ft_route(&options, places, 2, order, &travel));
    REQUIRE(order[0] == 0 && travel > 7.999 && travel < 8.001);
}

static void detection(void)
{
    enum { SIDE = 96, MIDDLE = SIDE / 2 * SIDE + SIDE / 2 };
    static uint8_t pixels[SIDE * SIDE], mask[SIDE * SIDE];
    memset(pixels, 240, sizeof pixels);
    for (int y = 38; y < 58; y++)
        memset(pixels + y * SIDE + 38, 90, 20);
    ft_photograph photograph = ft_photograph_of(pixels, SIDE, SIDE, SIDE, FT_PIXEL_GRAY);
    ft_detection found = ft_default_detection();
    OK(ft_detect(&photograph, 0, mask, SIDE, &found));
    REQUIRE(found.pixels >= 400 && found.dropped_pieces == 0 && mask[MIDDLE] == 255 && mask[0] == 0);
}

int main(void)
{
    OK(ft_initialize());
    OK(ft_solver_create(&solver));
    defaults();
    specimens();
    methods_and_shapes();
    stage();
    bound();
    tile_limit();
    progress();
    route();
    detection();
    queries();
    OK(ft_solver_destroy(solver));
    REQUIRE(ft_cancel(solver) == FT_ERROR_INVALID_HANDLE);
    return 0;
}
