/* Vector loads must stay inside the caller's arrays, which here are read-only and touch unmapped pages. */
#include "host.h"
#include "plans.h"

typedef enum { AT_START, AT_END } placement;

static const void *guarded_copy(const void *source, int64_t bytes, placement where)
{
    const size_t page = page_size(), inner = ((size_t)bytes + page - 1) / page * page;
    uint8_t *region = new_pages(inner + 2 * page, NO_ACCESS);
    uint8_t *copy = region + page + (where == AT_END ? inner - (size_t)bytes : 0);
    protect_pages(region + page, inner, READ_WRITE);
    memcpy(copy, source, (size_t)bytes);
    protect_pages(region + page, inner, READ_ONLY);
    return copy;
}

static ft_specimen guarded(ft_specimen specimen, placement where)
{
    if (specimen.pixels) {
        /* The last row has no padding, as in a crop from the corner of a larger image. */
        int64_t row_bytes = specimen.kind == FT_SPECIMEN_MASK ? specimen.width : (specimen.width + 7) / 8;
        specimen.pixels = guarded_copy(specimen.pixels, specimen.stride * (specimen.height - 1) + row_bytes, where);
    } else {
        int64_t bytes = specimen.count * (specimen.kind == FT_SPECIMEN_POINTS ? 8 : 4);
        specimen.x = guarded_copy(specimen.x, bytes, where);
        specimen.y = guarded_copy(specimen.y, bytes, where);
    }
    return specimen;
}

static void check_read_in_bounds(ft_solver *solver, ft_specimen specimen)
{
    /* A whole, a fractional and a large tile, since masks are resampled for some. */
    const double sides[] = {5, 7.3, 300};
    const ft_specimen copies[] = {guarded(specimen, AT_START), guarded(specimen, AT_END)};
    for (size_t side = 0; side < COUNT_OF(sides); side++) {
        ft_options options = square_options(sides[side]);
        plan expected = solve(solver, &specimen, &options);
        for (size_t i = 0; i < COUNT_OF(copies); i++) {
            plan actual = solve(solver, &copies[i], &options);
            CHECK(same_plan(&actual, &expected));
            CHECK(covers(&actual, &copies[i], &options));
        }
    }
    free_sample(&specimen);
}

static void masks_of_every_width(void)
{
    ft_solver *solver = new_solver();
    for (int32_t kind = FT_SPECIMEN_MASK; kind <= FT_SPECIMEN_BITS_MSB_FIRST; kind++)
        for (int64_t width = 1; width <= 530; width += width < 130 ? 1 : 19)
            check_read_in_bounds(solver, sample_of_kind(kind, width, 1 + width % 5, 1));
}

static void points_of_every_count(void)
{
    ft_solver *solver = new_solver();
    for (int32_t kind = FT_SPECIMEN_POINTS; kind <= FT_SPECIMEN_INT_POINTS; kind++)
        for (int64_t count = 1; count <= 70; count++)
            check_read_in_bounds(solver, sample_points(kind, count, 100, 100, 1));
}

TEST_MAIN(CASE(masks_of_every_width), CASE(points_of_every_count))
