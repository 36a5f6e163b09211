/* Covers five points with square tiles and prints their centres. */
#include <fasttiling.h>
#include <stdio.h>

int main(void)
{
    const double x[] = {0, 12, 95, 110, 300}, y[] = {0, 30, 40, 55, 10};
    ft_specimen specimen = ft_points(x, y, 5);
    ft_options options = ft_default_options();
    options.tile_width = 41;
    options.method = FT_METHOD_FAST;

    ft_solver *solver;
    ft_position tiles[16];
    ft_result result = ft_default_result();
    ft_status status = ft_solver_create(&solver);
    if (status == FT_OK) {
        status = ft_solve(solver, &specimen, &options, tiles, 16, &result);
        ft_solver_destroy(solver);
    }
    if (status != FT_OK) {
        fprintf(stderr, "%s: %s\n", ft_status_text(status), ft_last_error());
        return 1;
    }

    for (int64_t i = 0; i < result.count; i++)
        printf("%g, %g\n", tiles[i].x, tiles[i].y);
    return 0;
}
