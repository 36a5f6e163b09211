/* A child has none of the runtime's threads, so it may use the library only if the parent had not started it. */
#include "cases.h"
#include "refusal.h"

static ft_solver *parents_solver;

static void use_a_new_solver(void)
{
    check_usable(new_solver());
}

static void child_forked_before_the_start_works(void)
{
    /* The plain C functions do not count as a start. */
    CHECK_EQUAL(ft_version(), FT_VERSION);
    CHECK_EQUAL(ft_default_options().method, FT_METHOD_SEARCH);
    CHECK(ft_status_text(FT_OK) && ft_last_error());
    CHECK_EQUAL(run_in_child(use_a_new_solver), 0);
    use_a_new_solver();
}

static void expect_refusal(void)
{
    check_runtime_is_refused(parents_solver, FT_ERROR_FORKED, "fork");
}

static void child_forked_after_the_start_is_refused(void)
{
    parents_solver = new_solver();
    check_usable(parents_solver);
    CHECK_EQUAL(run_in_child(expect_refusal), 0);
    check_usable(parents_solver);
}

TEST_MAIN(CASE(child_forked_before_the_start_works), CASE(child_forked_after_the_start_is_refused))
