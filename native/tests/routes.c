/* Visiting orders, of a solve and of ft_route. */
#include "cases.h"
#include "plans.h"

#include <math.h>

#define CHECK_NEAR(actual, expected) CHECK(fabs((actual) - (expected)) < 1e-9 * (expected))

static const ft_position corners[] = {{0, 0}, {4, 3}, {4, 0}, {0, 3}};

static double travel_of(const ft_options *options, int64_t count)
{
    int32_t order[COUNT_OF(corners)];
    double travel = -1;
    CHECK_OK(ft_route(options, corners, count, order, &travel));
    return travel;
}

static void order_lists_indices_from_the_start(void)
{
    ft_options options = ft_default_options();
    int32_t order[] = {-1, -1, -1, -1, -1};
    double travel = 0;
    options.route_has_start = 1;
    options.route_start = (ft_position){4, 5};
    CHECK_OK(ft_route(&options, corners, 4, order, &travel));
    CHECK(order[0] == 1 && order[1] == 2 && order[2] == 0 && order[3] == 3 && order[4] == -1);
    CHECK_NEAR(travel, 12);
    CHECK_OK(ft_route(&options, NULL, 0, NULL, &travel));
    CHECK(travel == 0);
}

static void each_option_changes_the_travel(void)
{
    ft_options options = ft_default_options();
    CHECK_NEAR(travel_of(&options, 4), 10);
    options.route_closed = 1;
    CHECK_NEAR(travel_of(&options, 4), 14);
    options.route_order = FT_ROUTE_NONE;
    CHECK_NEAR(travel_of(&options, 4), 16);
    options.route_metric = FT_METRIC_CHEBYSHEV;
    CHECK_NEAR(travel_of(&options, 2), 8);
    options.route_metric = FT_METRIC_MANHATTAN;
    options.speed_x = 4;
    options.speed_y = 0.5;
    CHECK_NEAR(travel_of(&options, 2), 14);
}

static void solve_reports_the_travel_of_its_order(void)
{
    ft_specimen mask = sample_smear(200, 100, 1);
    ft_options options = square_options(21);
    plan solved = solve(new_solver(), &mask, &options);
    double length = 0;
    for (int64_t i = 1; i < solved.result.count; i++)
        length += hypot(solved.tiles[i].x - solved.tiles[i - 1].x, solved.tiles[i].y - solved.tiles[i - 1].y);
    CHECK_NEAR(solved.result.travel, length);
}

static void misuse_is_refused(void)
{
    const ft_options good = ft_default_options();
    const ft_position not_finite = {NAN, 0};
    int32_t order[4];
    double travel;
    CHECK_FAILS(ft_route(NULL, corners, 4, order, &travel), FT_ERROR_NULL_POINTER, "options");
    CHECK_FAILS(ft_route(&good, NULL, 4, order, &travel), FT_ERROR_NULL_POINTER, "positions");
    CHECK_FAILS(ft_route(&good, corners, 4, NULL, &travel), FT_ERROR_NULL_POINTER, "order");
    CHECK_FAILS(ft_route(&good, corners, 4, order, NULL), FT_ERROR_NULL_POINTER, "travel");
    CHECK_FAILS(ft_route(&good, corners, -1, order, &travel), FT_ERROR_INVALID_ARGUMENT, "count");
    CHECK_FAILS(ft_route(&good, &not_finite, 1, order, &travel), FT_ERROR_INVALID_ARGUMENT, "finite");

#define CHECK_REFUSED(field, value, word) \
    do { \
        ft_options options = good; \
        options.route_has_start = 1; \
        options.field = value; \
        CHECK_FAILS(ft_route(&options, corners, 4, order, &travel), FT_ERROR_INVALID_ARGUMENT, word); \
    } while (0)

    CHECK_REFUSED(size, 8, "size");
    CHECK_REFUSED(route_order, 4, "order");
    CHECK_REFUSED(route_metric, -1, "metric");
    CHECK_REFUSED(route_start.y, INFINITY, "start");
    CHECK_REFUSED(speed_y, 0, "speeds");
    CHECK_REFUSED(time_limit, NAN, "time_limit");
}

TEST_MAIN(CASE(order_lists_indices_from_the_start), CASE(each_option_changes_the_travel),
          CASE(solve_reports_the_travel_of_its_order), CASE(misuse_is_refused))
