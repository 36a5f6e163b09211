/* The host's floating-point settings do not change a plan, and a call does not change them. */
#include "cases.h"
#include "plans.h"

#include <fenv.h>
#include <math.h>

/* No C function reads or sets the modes that flush tiny values to zero, or the traps. */
#if defined(__x86_64__) || defined(_M_X64)
#include <xmmintrin.h>
#define GET_CONTROL _mm_getcsr
#define SET_CONTROL _mm_setcsr
#define TRAPS_MASKED 0x1e80u
#define FLUSH_TO_ZERO 0x8040u
#else
#define GET_CONTROL __builtin_aarch64_get_fpcr
#define SET_CONTROL __builtin_aarch64_set_fpcr
#define FLUSH_TO_ZERO (1u << 24)
#endif

static void (*change_settings)(void);

static void check_unaffected(int32_t kind, ft_options options)
{
    ft_specimen specimen = sample_of_kind(kind, 150, 90, 1);
    const double not_a_number = NAN;
    ft_specimen bad = ft_points(&not_a_number, &not_a_number, 1);
    plan refused;
    options.tile_width = 20.7;

    /* Changed first, so that the library also starts under these settings. */
    CHECK_EQUAL(feclearexcept(FE_ALL_EXCEPT), 0);
    const unsigned usual_control = GET_CONTROL();
    change_settings();
    const unsigned control = GET_CONTROL();
    const int rounding = fegetround();
    ft_solver *solver = new_solver();
    plan actual = solve(solver, &specimen, &options);
    CHECK(covers(&actual, &specimen, &options));
    CHECK_FAILS(try_solve(solver, &bad, &options, &refused), FT_ERROR_INVALID_ARGUMENT, "finite");
    CHECK_EQUAL(GET_CONTROL(), control);
    CHECK_EQUAL(fegetround(), rounding);
    CHECK_EQUAL(fetestexcept(FE_ALL_EXCEPT), 0);

    CHECK_EQUAL(fesetenv(FE_DFL_ENV), 0);
    /* MinGW's fesetenv leaves the traps on. */
    SET_CONTROL(usual_control);
    plan expected = solve(solver, &specimen, &options);
    CHECK(same_plan(&actual, &expected));
    CHECK_OK(ft_solver_destroy(solver));
    free_sample(&specimen);
}

static void check_under(void (*change)(void))
{
    change_settings = change;
    for_each_setting(check_unaffected);
}

static void round_upward(void) { CHECK_EQUAL(fesetround(FE_UPWARD), 0); }
static void round_toward_zero(void) { CHECK_EQUAL(fesetround(FE_TOWARDZERO), 0); }
static void flush_to_zero(void) { SET_CONTROL(GET_CONTROL() | FLUSH_TO_ZERO); }

static void rounding_upward(void) { check_under(round_upward); }
static void rounding_toward_zero(void) { check_under(round_toward_zero); }
static void flushing_to_zero(void) { check_under(flush_to_zero); }

/* Most arm64 processors cannot trap. */
#ifdef TRAPS_MASKED
static void trap_everything(void) { SET_CONTROL(GET_CONTROL() & ~TRAPS_MASKED); }
static void trapping(void) { check_under(trap_everything); }

TEST_MAIN(CASE(rounding_upward), CASE(rounding_toward_zero), CASE(flushing_to_zero), CASE(trapping))
#else
TEST_MAIN(CASE(rounding_upward), CASE(rounding_toward_zero), CASE(flushing_to_zero))
#endif
