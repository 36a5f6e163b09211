#include "samples.h"

#include "check.h"

#include <stdlib.h>

static int64_t random_below(uint64_t *state, int64_t limit)
{
    *state = *state * 6364136223846793005u + 1442695040888963407u;
    return (int64_t)(*state >> 24) % limit;
}

static void *allocate(int64_t bytes)
{
    void *memory = calloc((size_t)bytes + 1, 1);
    CHECK(memory);
    return memory;
}

static void paint_disc(uint8_t *pixels, const ft_specimen *mask, int64_t centre_x, int64_t centre_y, int64_t radius)
{
    for (int64_t y = centre_y - radius; y <= centre_y + radius; y++)
        for (int64_t x = centre_x - radius; x <= centre_x + radius; x++) {
            int inside_mask = x >= 0 && y >= 0 && x < mask->width && y < mask->height;
            if (inside_mask && (x - centre_x) * (x - centre_x) + (y - centre_y) * (y - centre_y) <= radius * radius)
                pixels[y * mask->stride + x] = (uint8_t)(1 + (x + y) % 255);
        }
}

ft_specimen sample_smear(int64_t width, int64_t height, uint64_t seed)
{
    const int64_t padding = 5, stride = width + padding;
    uint8_t *pixels = allocate(stride * height);
    ft_specimen mask = ft_mask(pixels, width, height, stride);
    for (int64_t y = 0; y < height; y++)
        memset(pixels + y * stride + width, 0xff, (size_t)padding);

    for (int blob = 0; blob < 60; blob++) {
        int64_t x = width / 8 + random_below(&seed, width / 2 + 1);
        int64_t y = height / 4 + random_below(&seed, height / 2 + 1);
        paint_disc(pixels, &mask, x, y, random_below(&seed, height / 7 + 1));
    }
    for (int speck = 0; speck < 150; speck++) {
        int64_t x = random_below(&seed, width);
        int64_t y = random_below(&seed, height);
        paint_disc(pixels, &mask, x, y, random_below(&seed, height / 100 + 1));
    }
    return mask;
}

ft_specimen sample_packed(const ft_specimen *mask, int32_t kind)
{
    const int64_t stride = mask->width / 8 + 2;
    uint8_t *bits = allocate(stride * mask->height);
    for (int64_t y = 0; y < mask->height; y++)
        for (int64_t x = 0; x < stride * 8; x++)
            if (x >= mask->width || mask->pixels[y * mask->stride + x])
                bits[y * stride + x / 8] |= (uint8_t)(kind == FT_SPECIMEN_BITS_LSB_FIRST ? 1 << x % 8 : 128 >> x % 8);
    return ft_packed_mask(bits, mask->width, mask->height, stride, kind);
}

static int32_t *random_integers(int64_t count, int64_t limit, uint64_t seed)
{
    int32_t *values = allocate(count * (int64_t)sizeof *values);
    for (int64_t i = 0; i < count; i++)
        values[i] = (int32_t)random_below(&seed, limit);
    return values;
}

static double *random_doubles(int64_t count, int64_t limit, uint64_t seed)
{
    double *values = allocate(count * (int64_t)sizeof *values);
    /* One correctly rounded division: inexact values, yet the same on every platform. */
    for (int64_t i = 0; i < count; i++)
        values[i] = (double)random_below(&seed, limit * 1000) / 1000;
    return values;
}

ft_specimen sample_points(int32_t kind, int64_t count, int64_t width, int64_t height, uint64_t seed)
{
    if (kind == FT_SPECIMEN_INT_POINTS)
        return ft_int_points(random_integers(count, width, seed), random_integers(count, height, ~seed), count);
    return ft_points(random_doubles(count, width, seed), random_doubles(count, height, ~seed), count);
}

ft_specimen sample_of_kind(int32_t kind, int64_t width, int64_t height, uint64_t seed)
{
    if (kind == FT_SPECIMEN_POINTS || kind == FT_SPECIMEN_INT_POINTS)
        return sample_points(kind, width * height / 100, width, height, seed);
    ft_specimen mask = sample_smear(width, height, seed);
    if (kind == FT_SPECIMEN_MASK)
        return mask;
    ft_specimen packed = sample_packed(&mask, kind);
    free_sample(&mask);
    return packed;
}

void free_sample(ft_specimen *sample)
{
    free((void *)sample->x);
    free((void *)sample->y);
    free((void *)sample->pixels);
}
