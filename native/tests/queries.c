/* The functions that need no solver. */
#include "cases.h"
#include "plans.h"

static void version_is_the_headers(void)
{
    CHECK_EQUAL(ft_version(), FT_VERSION);
}

static void each_status_has_its_own_text(void)
{
    CHECK(*ft_status_text(-1) && *ft_status_text(INT32_MAX) && *ft_status_text(INT32_MIN));
    for (ft_status status = FT_OK; status <= FT_ERROR_INTERNAL; status++)
        for (ft_status other = -1; other < status; other++)
            CHECK(strcmp(ft_status_text(status), ft_status_text(other)) != 0);
}

static void message_lasts_until_the_next_failure(void)
{
    CHECK(ft_last_error());
    CHECK_FAILS(ft_vector_bits(NULL), FT_ERROR_NULL_POINTER, "bits");
    check_usable(new_solver());
    CHECK(strstr(ft_last_error(), "bits"));
}

static void defaults_are_as_documented(void)
{
    ft_options options;
    memset(&options, 0xff, sizeof options);
    CHECK_OK(ft_options_init(&options, sizeof options));
    CHECK_EQUAL(options.size, sizeof options);
    CHECK_EQUAL(options.shape, FT_SHAPE_RECTANGLE);
    CHECK_EQUAL(options.method, FT_METHOD_SEARCH);
    CHECK_EQUAL(options.threads, 0);
    CHECK_EQUAL(options.seed, 0);
    CHECK(options.time_limit == 0 && options.max_tiles == 0 && !options.strong_bound && !options.progress && !options.user_data);
    CHECK(options.tile_width == 0 && options.tile_height == 0);
}

static void initialize_may_be_repeated(void)
{
    CHECK_OK(ft_initialize());
    ft_solver *solver = new_solver();
    CHECK_OK(ft_initialize());
    check_usable(solver);
}

static void vectors_are_in_use(void)
{
    int32_t bits = 0;
    CHECK_OK(ft_vector_bits(&bits));
    CHECK(bits == 128 || bits == 256 || bits == 512);
}

TEST_MAIN(CASE(version_is_the_headers), CASE(each_status_has_its_own_text), CASE(message_lasts_until_the_next_failure),
          CASE(defaults_are_as_documented), CASE(initialize_may_be_repeated), CASE(vectors_are_in_use))
