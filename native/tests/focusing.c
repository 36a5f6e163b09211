/* Choosing where to measure focus, and a z for each tile. */
#include "cases.h"
#include "plans.h"

#include <math.h>

static const ft_focus_point corners[] = {{0, 0, 10}, {100, 0, 11}, {0, 100, 12}};

static double slide_at(ft_position place)
{
    return 1500 + 0.01 * place.x - 0.02 * place.y;
}

static void a_tilted_slide_is_in_focus_everywhere(void)
{
    ft_specimen specimen = sample_smear(200, 100, 1);
    ft_options options = square_options(11);
    const plan solved = solve(new_solver(), &specimen, &options);
    const ft_position *tiles = solved.tiles;
    const int64_t count = solved.result.count;
    double z[PLAN_CAPACITY];
    CHECK(count > 9);

    int32_t chosen[9];
    ft_focus_point measured[9];
    CHECK_OK(ft_choose_focus_tiles(&specimen, &options, tiles, count, chosen, 9));
    for (int i = 0; i < 9; i++)
        measured[i] = (ft_focus_point){tiles[chosen[i]].x, tiles[chosen[i]].y, slide_at(tiles[chosen[i]])};

    ft_focus_check checks[9];
    ft_focus_report report = ft_default_focus_report();
    CHECK_OK(ft_map_focus(measured, 9, tiles, count, 1400, 1600, z, checks, &report));

    CHECK(report.spread == FT_SPREAD_AREA && report.held_to_range == 0);
    for (int64_t i = 0; i < count; i++)
        CHECK(fabs(z[i] - slide_at(tiles[i])) < 1e-9);
    for (int i = 0; i < 9; i++)
        CHECK(fabs(checks[i].residual) < 1e-9 && !checks[i].is_outlier);

    measured[4].z += 50;
    CHECK_OK(ft_map_focus(measured, 9, NULL, 0, -INFINITY, INFINITY, NULL, checks, &report));
    CHECK(checks[4].is_outlier && !checks[4].is_out_of_range && fabs(checks[4].residual - 50) < 1e-9);
}

static void the_range_holds_and_doubts_are_counted(void)
{
    const ft_position places[] = {{50, 0}, {1000, 0}, {-1000, 0}, {0, 100}};
    double z[4];
    ft_focus_check checks[3];
    ft_focus_report report = ft_default_focus_report();
    CHECK_OK(ft_map_focus(corners, 3, places, 4, 9, 11.5, z, checks, &report));
    CHECK(fabs(z[0] - 10.5) < 1e-9 && z[1] == 11.5 && z[2] == 9 && z[3] == 11.5);
    CHECK(report.far_outside == 2 && report.held_to_range == 3);
    CHECK(isnan(checks[0].residual) && !checks[1].is_out_of_range && checks[2].is_out_of_range);
    CHECK_OK(ft_map_focus(corners, 2, places, 4, -INFINITY, INFINITY, z, checks, &report));
    CHECK(report.spread == FT_SPREAD_LINE && fabs(z[3] - 10) < 1e-9);
}

static void few_tiles_are_all_chosen(void)
{
    ft_specimen mask = sample_smear(20, 20, 1);
    ft_options options = square_options(11);
    const ft_position tiles[] = {{5, 5}, {15, 5}};
    int32_t chosen[] = {-1, -1, -1};
    CHECK_OK(ft_choose_focus_tiles(&mask, &options, tiles, 2, chosen, 3));
    CHECK(chosen[0] == 0 && chosen[1] == 1 && chosen[2] == -1);
}

static void misuse_is_refused(void)
{
    ft_specimen mask = sample_smear(20, 20, 1);
    ft_options options = square_options(11);
    const ft_position tile = {5, 5};
    const ft_focus_point unmeasured = {0, 0, NAN};
    int32_t chosen;
    double z = -1;
    ft_focus_check checks[3];
    ft_focus_report report = ft_default_focus_report();
    const ft_status invalid = FT_ERROR_INVALID_ARGUMENT;
    CHECK_FAILS(ft_choose_focus_tiles(&mask, &options, &tile, 1, &chosen, 0), invalid, "at least 1");
    CHECK_FAILS(ft_choose_focus_tiles(&mask, &options, &tile, 1, &chosen, -1), invalid, "wanted");
    CHECK_FAILS(ft_map_focus(corners, 0, &tile, 1, 0, 20, &z, checks, &report), invalid, "0 focus points");
    CHECK_FAILS(ft_map_focus(corners, -1, &tile, 1, 0, 20, &z, checks, &report), invalid, "measured_count");
    CHECK_FAILS(ft_map_focus(&unmeasured, 1, &tile, 1, 0, 20, &z, checks, &report), invalid, "finite");
    CHECK_FAILS(ft_map_focus(corners, 3, &tile, 1, 20, 0, &z, checks, &report), invalid, "range");
    CHECK_FAILS(ft_map_focus(corners, 3, &tile, 1, 0, 0, &z, checks, &report), invalid, "outside the range");
    report.size = 8;
    CHECK_FAILS(ft_map_focus(corners, 3, &tile, 1, 0, 20, &z, checks, &report), invalid, "size");
    CHECK(z == -1);
}

TEST_MAIN(CASE(a_tilted_slide_is_in_focus_everywhere), CASE(the_range_holds_and_doubts_are_counted),
          CASE(few_tiles_are_all_chosen), CASE(misuse_is_refused))
