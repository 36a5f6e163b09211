/* Programs built with another version of the header. */
#include "cases.h"
#include "plans.h"

#define CHECK_BAD_SIZE(call) CHECK_FAILS(call, FT_ERROR_INVALID_ARGUMENT, "size")

/* Each struct's size in the first release. These stay as they are when a struct grows. */
enum { FIRST_SPECIMEN = 96, FIRST_OPTIONS = 232, FIRST_RESULT = 56, FIRST_COVERAGE = 56, FIRST_STATS = 24 };
enum { FIRST_PHOTOGRAPH = 40, FIRST_DETECTION = 32 };

static void first_sizes_are_the_least_accepted(void)
{
    ft_solver *solver = new_solver();
    ft_specimen specimen = ft_points(NULL, NULL, 0);
    ft_options options = square_options(21);
    ft_result result = ft_default_result();
    ft_coverage coverage = ft_default_coverage();
    ft_memory_stats stats = ft_default_memory_stats();
    ft_photograph photograph = ft_photograph_of(NULL, 0, 0, 0, FT_PIXEL_RGB);
    ft_detection detection = ft_default_detection();

#define CHECK_LEAST_SIZE(value, least, call) \
    do { \
        value.size = 0; \
        CHECK_BAD_SIZE(call); \
        value.size = least - 1; \
        CHECK_BAD_SIZE(call); \
        value.size = least; \
        CHECK_OK(call); \
    } while (0)

    CHECK_LEAST_SIZE(specimen, FIRST_SPECIMEN, ft_solve(solver, &specimen, &options, NULL, 0, &result));
    CHECK_LEAST_SIZE(options, FIRST_OPTIONS, ft_solve(solver, &specimen, &options, NULL, 0, &result));
    CHECK_LEAST_SIZE(result, FIRST_RESULT, ft_solve(solver, &specimen, &options, NULL, 0, &result));
    CHECK_LEAST_SIZE(coverage, FIRST_COVERAGE, ft_verify(&specimen, &options, NULL, 0, &coverage));
    CHECK_LEAST_SIZE(stats, FIRST_STATS, ft_get_memory_stats(&stats));
    CHECK_LEAST_SIZE(photograph, FIRST_PHOTOGRAPH, ft_detect(&photograph, 0, NULL, 0, &detection));
    CHECK_LEAST_SIZE(detection, FIRST_DETECTION, ft_detect(&photograph, 0, NULL, 0, &detection));
    CHECK_BAD_SIZE(ft_options_init(&options, FIRST_OPTIONS - 1));
}

static void options_of_every_size_are_filled_exactly(void)
{
    enum { LARGEST = 4096 };
    union { ft_options options; uint8_t bytes[LARGEST + 8]; } room;
    for (size_t size = FIRST_OPTIONS; size <= LARGEST; size++) {
        memset(&room, 0xa5, sizeof room);
        CHECK_OK(ft_options_init(&room.options, size));
        CHECK_EQUAL(room.options.size, size);
        CHECK(room.options.speed_y == 1);
        for (size_t i = FIRST_OPTIONS; i < sizeof room.bytes; i++)
            CHECK_EQUAL(room.bytes[i], i < size ? 0 : 0xa5);
    }
    CHECK_BAD_SIZE(ft_options_init(&room.options, LARGEST + 1));
}

static void later_input_fields_must_be_zero(void)
{
    struct { ft_options known; uint64_t later; } options;
    struct { ft_specimen known; uint64_t later; } specimen = {sample_smear(90, 50, 1), 0};
    memset(&options, 0xff, sizeof options);
    CHECK_OK(ft_options_init((ft_options *)&options, sizeof options));
    CHECK_EQUAL(options.known.size, sizeof options);
    CHECK_EQUAL(options.later, 0);
    options.known.tile_width = 21;
    specimen.known.size = sizeof specimen;

    ft_solver *solver = new_solver();
    plan solved = solve(solver, &specimen.known, &options.known);
    CHECK(covers(&solved, &specimen.known, &options.known));
    options.later = UINT64_C(1) << 63;
    CHECK_FAILS(try_solve(solver, &specimen.known, &options.known, &solved), FT_ERROR_INVALID_ARGUMENT, "options");
    options.later = 0;
    specimen.later = 1;
    CHECK_FAILS(try_solve(solver, &specimen.known, &options.known, &solved), FT_ERROR_INVALID_ARGUMENT, "specimen");
}

static void larger_result_is_filled_within_its_size(void)
{
    struct { ft_result known; uint64_t later, beyond; } result = {ft_default_result(), 0, 7};
    const uint32_t size = sizeof result.known + sizeof result.later;
    const double origin = 0;
    ft_specimen point = ft_points(&origin, &origin, 1);
    ft_options options = square_options(21);
    ft_position tile;
    result.known.size = size;
    CHECK_OK(ft_solve(new_solver(), &point, &options, &tile, 1, &result.known));
    CHECK_EQUAL(result.known.size, size);
    CHECK_EQUAL(result.known.count, 1);
    CHECK_EQUAL(result.later, 0);
    CHECK_EQUAL(result.beyond, 7);
}

TEST_MAIN(CASE(first_sizes_are_the_least_accepted), CASE(options_of_every_size_are_filled_exactly),
          CASE(later_input_fields_must_be_zero), CASE(larger_result_is_filled_within_its_size))
