#include "plans.h"

ft_solver *new_solver(void)
{
    ft_solver *solver = NULL;
    CHECK_OK(ft_solver_create(&solver));
    CHECK(solver);
    return solver;
}

ft_options square_options(double side)
{
    ft_options options = ft_default_options();
    options.tile_width = side;
    options.method = FT_METHOD_FAST;
    options.threads = 1;
    return options;
}

ft_status try_solve(ft_solver *solver, const ft_specimen *specimen, const ft_options *options, plan *solved)
{
    solved->result = ft_default_result();
    return ft_solve(solver, specimen, options, solved->tiles, PLAN_CAPACITY, &solved->result);
}

plan solve(ft_solver *solver, const ft_specimen *specimen, const ft_options *options)
{
    plan solved;
    CHECK_OK(try_solve(solver, specimen, options, &solved));
    return solved;
}

int same_plan(const plan *left, const plan *right)
{
    return left->result.count == right->result.count
        && memcmp(left->tiles, right->tiles, (size_t)left->result.count * sizeof(ft_position)) == 0;
}

int covers(const plan *solved, const ft_specimen *specimen, const ft_options *options)
{
    ft_coverage coverage = ft_default_coverage();
    CHECK_OK(ft_verify(specimen, options, solved->tiles, solved->result.count, &coverage));
    CHECK_EQUAL(coverage.points, solved->result.points);
    return coverage.valid;
}

ft_specimen sample_polygons(void)
{
    static const double x[] = {3.5, 150.25, 141, 10, 30, 120, 115, 35, 160, 200, 200, 5, 90, 190.5};
    static const double y[] = {2, 9.75, 110, 101.5, 25, 25, 90, 85, 5, 70, 70.01, 130, 141, 135.5};
    static const int32_t ring_ends[] = {4, 8, 11, 13, 14}, polygon_ends[] = {2, 3, 4, 5};
    return ft_polygons(x, y, COUNT_OF(x), ring_ends, COUNT_OF(ring_ends), polygon_ends, COUNT_OF(polygon_ends));
}

void check_usable(ft_solver *solver)
{
    ft_specimen mask = sample_smear(200, 100, 1);
    ft_options options = square_options(21);
    plan solved = solve(solver, &mask, &options);
    CHECK(solved.result.count > 0);
    CHECK(covers(&solved, &mask, &options));
    free_sample(&mask);
}

void for_each_setting(void (*visit)(int32_t kind, ft_options options))
{
    for (size_t kind = 0; kind < COUNT_OF(ALL_KINDS); kind++)
        for (size_t shape = 0; shape < COUNT_OF(ALL_SHAPES); shape++)
            for (size_t method = 0; method < COUNT_OF(QUICK_METHODS); method++) {
                ft_options options = square_options(21);
                options.shape = ALL_SHAPES[shape];
                options.method = QUICK_METHODS[method];
                visit(ALL_KINDS[kind], options);
            }
}

void for_each_search_setting(void (*visit)(int32_t kind, ft_options options))
{
    for (size_t shape = 0; shape < COUNT_OF(ALL_SHAPES); shape++) {
        ft_options options = square_options(21);
        options.shape = ALL_SHAPES[shape];
        options.method = FT_METHOD_SEARCH;
        visit(FT_SPECIMEN_POINTS, options);
        visit(FT_SPECIMEN_MASK, options);
    }
}
