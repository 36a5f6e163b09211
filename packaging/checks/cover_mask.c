/* Covers a binary PGM from standard input with the installed library, and checks the plan. */
#include <fasttiling.h>

#include <stdio.h>
#include <stdlib.h>

enum { ROOM = 1000 };

static void require(int holds, const char *cause)
{
    if (holds)
        return;
    fprintf(stderr, "%s %s\n", cause, ft_last_error());
    exit(1);
}

int main(void)
{
    int width, height;
    require(scanf("P5 %d %d 255", &width, &height) == 2 && getchar() == '\n', "This is no 8-bit PGM.");
    size_t count = (size_t)width * (size_t)height;
    uint8_t *pixels = malloc(count);
    require(pixels && fread(pixels, 1, count, stdin) == count, "The pixels cannot be read.");

    static ft_position tiles[ROOM];
    ft_specimen mask = ft_mask(pixels, width, height, width);
    ft_options options = ft_default_options();
    options.tile_width = 41;
    ft_result result = ft_default_result();
    ft_coverage coverage = ft_default_coverage();
    ft_solver *solver;
    require(ft_solver_create(&solver) == FT_OK, "There is no solver.");
    require(ft_solve(solver, &mask, &options, tiles, ROOM, &result) == FT_OK, "The solve failed.");
    require(ft_verify(&mask, &options, tiles, result.count, &coverage) == FT_OK, "The check failed.");
    require(coverage.valid && coverage.points > 0, "The plan is no cover.");
    printf("%d tiles cover %d pixels\n", (int)result.count, (int)coverage.points);
    ft_solver_destroy(solver);
    free(pixels);
    return 0;
}
