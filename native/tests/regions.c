/* Tiles by region, and by row and column. */
#include "cases.h"
#include "plans.h"

/* Two wells whose points one tile of 10 could hold together, and a third far away. */
static const double x[] = {0, 2, 4, 6, 100}, y[] = {0, 1, 0, 1, 0};
static const int32_t wells[] = {7, 7, -3, -3, 9};
static const ft_position tiles[] = {{100, 0}, {3, 0.5}};

static ft_options tile_of_ten(void)
{
    ft_options options = ft_default_options();
    options.tile_width = 10;
    return options;
}

static void regions_that_share_a_tile_get_one_each(void)
{
    ft_specimen points = ft_points(x, y, 5);
    ft_options options = tile_of_ten();
    options.route_has_start = 1;
    options.route_start = (ft_position){-9, 0.5};
    ft_region_tile grouped[3];
    int64_t total;
    double travel;
    CHECK_FAILS(ft_group_tiles(&points, wells, 5, &options, tiles, 2, grouped, 2, &total, &travel),
                FT_ERROR_BUFFER_TOO_SMALL, "");
    CHECK_EQUAL(total, 3);
    CHECK_OK(ft_group_tiles(&points, wells, 5, &options, tiles, 2, grouped, 3, &total, &travel));
    CHECK(grouped[0].region == 7 && grouped[1].region == -3 && grouped[2].region == 9);
    CHECK(grouped[0].centre.x == 1 && grouped[1].centre.x == 5 && travel > 109 && travel < 109.1);
    CHECK_FAILS(ft_group_tiles(&points, wells, 4, &options, tiles, 2, grouped, 3, &total, &travel),
                FT_ERROR_INVALID_ARGUMENT, "4 regions");
    CHECK_FAILS(ft_group_tiles(&points, NULL, 5, &options, tiles, 2, grouped, 3, &total, &travel),
                FT_ERROR_NULL_POINTER, "regions");
}

static void pieces_are_numbered_without_regions(void)
{
    ft_specimen points = ft_points(x, y, 5);
    ft_options options = tile_of_ten();
    options.route_order = FT_ROUTE_NONE;
    ft_region_tile grouped[2];
    int64_t total;
    double travel;
    CHECK_OK(ft_group_tiles(&points, NULL, 0, &options, tiles, 2, grouped, 2, &total, &travel));
    CHECK(total == 2 && grouped[0].region == 1 && grouped[1].region == 0);
}

static void a_route_finishes_each_region(void)
{
    const ft_position line[] = {{0, 0}, {1, 0}, {2, 0}, {3, 0}};
    const int32_t regions[] = {5, 6, 5, 6};
    ft_options options = ft_default_options();
    int32_t order[4];
    double travel;
    CHECK_OK(ft_route_by_region(&options, line, regions, 4, order, &travel));
    CHECK(regions[order[0]] == regions[order[1]] && regions[order[2]] == regions[order[3]]);
}

static void a_grid_counts_its_empty_lines(void)
{
    const ft_position grid[] = {{35, 5}, {5, 25}, {15, 5}};
    ft_options options = tile_of_ten();
    ft_grid_cell cells[3];
    CHECK_OK(ft_grid_cells(&options, grid, 3, cells));
    CHECK(cells[0].row == 0 && cells[0].column == 3 && cells[1].row == 2 && cells[1].column == 0);
    CHECK_FAILS(ft_grid_cells(&options, grid, 3, NULL), FT_ERROR_NULL_POINTER, "cells");
}

TEST_MAIN(CASE(regions_that_share_a_tile_get_one_each), CASE(pieces_are_numbered_without_regions),
          CASE(a_route_finishes_each_region), CASE(a_grid_counts_its_empty_lines))
