/* Every pointer of every export, set to NULL in turn. The message names it. */
#include "cases.h"
#include "plans.h"

#define CHECK_NULL(call, name) CHECK_FAILS(call, FT_ERROR_NULL_POINTER, name)

static void queries(void)
{
    CHECK_NULL(ft_options_init(NULL, sizeof(ft_options)), "options");
    CHECK_NULL(ft_vector_bits(NULL), "bits");
    CHECK_NULL(ft_get_memory_stats(NULL), "stats");
    CHECK_NULL(ft_solver_create(NULL), "solver");
}

static void solving(void)
{
    ft_solver *solver = new_solver();
    ft_specimen mask = sample_smear(20, 20, 1);
    ft_options options = square_options(21);
    ft_result result = ft_default_result();
    ft_position tiles[8];
    int64_t count;
    CHECK_NULL(ft_solve(solver, NULL, &options, tiles, 8, &result), "specimen");
    CHECK_NULL(ft_solve(solver, &mask, NULL, tiles, 8, &result), "options");
    CHECK_NULL(ft_solve(solver, &mask, &options, NULL, 8, &result), "tiles");
    CHECK_NULL(ft_solve(solver, &mask, &options, tiles, 8, NULL), "result");
    CHECK_NULL(ft_get_tiles(solver, NULL, 8, &count), "tiles");
    CHECK_NULL(ft_get_tiles(solver, tiles, 8, NULL), "count");
    CHECK_NULL(ft_get_certificate(solver, NULL, 8, &count), "points");
    CHECK_NULL(ft_get_certificate(solver, NULL, 0, NULL), "count");
    CHECK_NULL(ft_reserve_for_masks(solver, NULL, 9, 9), "options");
    CHECK_NULL(ft_reserve_for_points(solver, NULL, 9, 9, 9), "options");
    check_usable(solver);
}

static void verifying(void)
{
    ft_specimen mask = sample_smear(20, 20, 1);
    ft_options options = square_options(21);
    ft_coverage coverage = ft_default_coverage();
    const ft_position tile = {0, 0};
    CHECK_NULL(ft_verify(NULL, &options, &tile, 1, &coverage), "specimen");
    CHECK_NULL(ft_verify(&mask, NULL, &tile, 1, &coverage), "options");
    CHECK_NULL(ft_verify(&mask, &options, NULL, 1, &coverage), "tiles");
    CHECK_NULL(ft_verify(&mask, &options, &tile, 1, NULL), "coverage");

    int64_t answer;
    CHECK_NULL(ft_find_uncovered(NULL, &options, &tile, 1, NULL, 0, &answer), "specimen");
    CHECK_NULL(ft_find_uncovered(&mask, NULL, &tile, 1, NULL, 0, &answer), "options");
    CHECK_NULL(ft_find_uncovered(&mask, &options, NULL, 1, NULL, 0, &answer), "tiles");
    CHECK_NULL(ft_find_uncovered(&mask, &options, &tile, 1, NULL, 1, &answer), "uncovered");
    CHECK_NULL(ft_find_uncovered(&mask, &options, &tile, 1, NULL, 0, NULL), "total");
    CHECK_NULL(ft_verify_bound(NULL, &options, NULL, 0, &answer), "specimen");
    CHECK_NULL(ft_verify_bound(&mask, NULL, NULL, 0, &answer), "options");
    CHECK_NULL(ft_verify_bound(&mask, &options, NULL, 1, &answer), "points");
    CHECK_NULL(ft_verify_bound(&mask, &options, NULL, 0, NULL), "bound");
}

static void focusing(void)
{
    ft_specimen mask = sample_smear(20, 20, 1);
    ft_options options = square_options(21);
    const ft_position tile = {0, 0};
    int32_t chosen;
    CHECK_NULL(ft_choose_focus_tiles(NULL, &options, &tile, 1, &chosen, 1), "specimen");
    CHECK_NULL(ft_choose_focus_tiles(&mask, NULL, &tile, 1, &chosen, 1), "options");
    CHECK_NULL(ft_choose_focus_tiles(&mask, &options, NULL, 1, &chosen, 1), "tiles");
    CHECK_NULL(ft_choose_focus_tiles(&mask, &options, &tile, 1, NULL, 1), "chosen");

    const ft_focus_point point = {0, 0, 1};
    double z;
    ft_focus_check check;
    ft_focus_report report = ft_default_focus_report();
    CHECK_NULL(ft_map_focus(NULL, 1, &tile, 1, 0, 2, &z, &check, &report), "measured");
    CHECK_NULL(ft_map_focus(&point, 1, NULL, 1, 0, 2, &z, &check, &report), "positions");
    CHECK_NULL(ft_map_focus(&point, 1, &tile, 1, 0, 2, NULL, &check, &report), "z");
    CHECK_NULL(ft_map_focus(&point, 1, &tile, 1, 0, 2, &z, NULL, &report), "checks");
    CHECK_NULL(ft_map_focus(&point, 1, &tile, 1, 0, 2, &z, &check, NULL), "report");
}

static void check_missing_array(ft_specimen specimen, const char *name)
{
    ft_options options = square_options(21);
    ft_coverage coverage = ft_default_coverage();
    plan solved;
    CHECK_NULL(try_solve(new_solver(), &specimen, &options, &solved), name);
    CHECK_NULL(ft_verify(&specimen, &options, NULL, 0, &coverage), name);
}

static void arrays_of_a_specimen(void)
{
    const double real = 0;
    const int32_t integer = 0;
    check_missing_array(ft_points(NULL, &real, 1), "x");
    check_missing_array(ft_points(&real, NULL, 1), "y");
    check_missing_array(ft_int_points(NULL, &integer, 1), "x");
    check_missing_array(ft_int_points(&integer, NULL, 1), "y");
    check_missing_array(ft_mask(NULL, 1, 1, 1), "pixels");
    check_missing_array(ft_packed_mask(NULL, 1, 1, 1, FT_SPECIMEN_BITS_LSB_FIRST), "pixels");
}

TEST_MAIN(CASE(queries), CASE(solving), CASE(verifying), CASE(focusing), CASE(arrays_of_a_specimen))
