/* Covers a diagonal band with the unpacked archive, and verifies the plan. */
#include <fasttiling.h>
#include <stdio.h>

enum { SIDE = 300, BAND = 20, MOST_TILES = 64 };

int main(void)
{
    static uint8_t pixels[SIDE * SIDE];
    for (int y = 0; y < SIDE; y++)
        for (int x = y; x < y + BAND && x < SIDE; x++)
            pixels[y * SIDE + x] = 255;

    ft_specimen mask = ft_mask(pixels, SIDE, SIDE, SIDE);
    ft_options options = ft_default_options();
    options.tile_width = 41;
    ft_solver *solver;
    ft_position tiles[MOST_TILES];
    ft_result result = ft_default_result();
    ft_coverage coverage = ft_default_coverage();
    if (ft_solver_create(&solver) != FT_OK || ft_solve(solver, &mask, &options, tiles, MOST_TILES, &result) != FT_OK
        || ft_verify(&mask, &options, tiles, result.count, &coverage) != FT_OK || ft_solver_destroy(solver) != FT_OK) {
        fprintf(stderr, "%s\n", ft_last_error());
        return 1;
    }

    printf("The archive covers %d pixels with %d tiles.\n", (int)coverage.points, (int)result.count);
    return coverage.valid && coverage.points > 0 ? 0 : 1;
}
