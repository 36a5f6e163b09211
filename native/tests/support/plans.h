/* Shorthand for solving and comparing plans. */
#ifndef PLANS_H
#define PLANS_H

#include "check.h"
#include "samples.h"

enum { PLAN_CAPACITY = 4096 };

/* A constant added here is exercised by every test that calls for_each_setting. */
static const int32_t ALL_KINDS[] = {FT_SPECIMEN_POINTS, FT_SPECIMEN_INT_POINTS, FT_SPECIMEN_MASK,
                                    FT_SPECIMEN_BITS_LSB_FIRST, FT_SPECIMEN_BITS_MSB_FIRST};
static const int32_t ALL_SHAPES[] = {FT_SHAPE_RECTANGLE, FT_SHAPE_CIRCLE};
static const int32_t QUICK_METHODS[] = {FT_METHOD_FAST, FT_METHOD_GRID, FT_METHOD_H0, FT_METHOD_H1, FT_METHOD_H2,
                                        FT_METHOD_H3, FT_METHOD_H4, FT_METHOD_H5};

typedef struct {
    ft_result result;
    ft_position tiles[PLAN_CAPACITY];
} plan;

ft_solver *new_solver(void);

/* Squares of this side, by the fast method on the caller's thread alone. */
ft_options square_options(double side);

ft_status try_solve(ft_solver *solver, const ft_specimen *specimen, const ft_options *options, plan *solved);
plan solve(ft_solver *solver, const ft_specimen *specimen, const ft_options *options);

int same_plan(const plan *left, const plan *right);
int covers(const plan *solved, const ft_specimen *specimen, const ft_options *options);

/* A slanted quadrilateral with a hole, a sliver, a line and a point, in static arrays. */
ft_specimen sample_polygons(void);

/* Checks that the solver covers a small smear. */
void check_usable(ft_solver *solver);

/* Visits every kind of specimen with every shape and every method but the search. */
void for_each_setting(void (*visit)(int32_t kind, ft_options options));

/* Visits the search, which takes far longer, with points and a mask in every shape. */
void for_each_search_setting(void (*visit)(int32_t kind, ft_options options));

#endif
