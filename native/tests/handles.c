/* Handles that are not a live solver's. */
#include "cases.h"
#include "plans.h"

static void check_refused(ft_solver *solver, ft_status status)
{
    ft_specimen empty = ft_points(NULL, NULL, 0);
    ft_options options = square_options(21);
    plan solved;
    int64_t count;
    CHECK_FAILS(try_solve(solver, &empty, &options, &solved), status, "solver");
    CHECK_FAILS(ft_get_tiles(solver, NULL, 0, &count), status, "solver");
    CHECK_FAILS(ft_get_certificate(solver, NULL, 0, &count), status, "solver");
    CHECK_FAILS(ft_cancel(solver), status, "solver");
    CHECK_FAILS(ft_reserve_for_masks(solver, &options, 9, 9), status, "solver");
    CHECK_FAILS(ft_reserve_for_points(solver, &options, 9, 9, 9), status, "solver");
    CHECK_FAILS(ft_solver_destroy(solver), status, "solver");
}

static void null_handle(void)
{
    check_refused(NULL, FT_ERROR_NULL_POINTER);
}

static void invented_handles(void)
{
    ft_solver *real = new_solver();
    const uintptr_t invented[] = {1, 2, 4096, 0xdeadbeef, UINTPTR_MAX, UINTPTR_MAX / 2, (uintptr_t)&real, ~(uintptr_t)real};
    for (size_t i = 0; i < COUNT_OF(invented); i++)
        check_refused((ft_solver *)invented[i], FT_ERROR_INVALID_HANDLE);
    check_usable(real);
}

static void destroyed_handle_is_never_revived(void)
{
    ft_solver *stale = new_solver();
    CHECK_OK(ft_solver_destroy(stale));
    check_refused(stale, FT_ERROR_INVALID_HANDLE);
    for (int i = 0; i < 300; i++) {
        ft_solver *successor = new_solver();
        check_refused(stale, FT_ERROR_INVALID_HANDLE);
        CHECK_OK(ft_solver_destroy(successor));
    }
}

static void many_solvers_live_at_once(void)
{
    ft_solver *solvers[1000];
    for (size_t i = 0; i < COUNT_OF(solvers); i++)
        solvers[i] = new_solver();
    check_usable(solvers[0]);
    check_usable(solvers[COUNT_OF(solvers) - 1]);
    for (size_t i = 0; i < COUNT_OF(solvers); i++)
        CHECK_OK(ft_solver_destroy(solvers[i]));
}

TEST_MAIN(CASE(null_handle), CASE(invented_handles), CASE(destroyed_handle_is_never_revived), CASE(many_solvers_live_at_once))
