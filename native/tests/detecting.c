/* Finding the specimen in a photograph. */
#include "cases.h"
#include "plans.h"

enum { WIDTH = 120, HEIGHT = 80, STRIDE = 4 * WIDTH + 7, MASK_STRIDE = WIDTH + 3, UNTOUCHED = 77 };

static uint8_t pixels[HEIGHT][STRIDE], mask[HEIGHT][MASK_STRIDE];

/* A block and a speck. */
static int is_stained(int x, int y)
{
    return (x >= 20 && x < 60 && y >= 20 && y < 50) || (x == 100 && y == 60);
}

static ft_photograph paint(int32_t format)
{
    const int pixel_bytes = format == FT_PIXEL_GRAY ? 1 : format <= FT_PIXEL_BGR ? 3 : 4;
    memset(pixels, 0, sizeof pixels);
    memset(mask, UNTOUCHED, sizeof mask);
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++)
            for (int channel = 0; channel < pixel_bytes && channel < 3; channel++)
                pixels[y][x * pixel_bytes + channel] = (uint8_t)(is_stained(x, y) ? 120 + 40 * channel : 238);
    return ft_photograph_of(*pixels, WIDTH, HEIGHT, STRIDE, format);
}

static void every_format_gives_the_specimen_and_keeps_the_padding(void)
{
    for (int32_t format = FT_PIXEL_GRAY; format <= FT_PIXEL_BGRX; format++) {
        ft_photograph photograph = paint(format);
        ft_detection detection = ft_default_detection();
        CHECK_OK(ft_detect(&photograph, 0, *mask, MASK_STRIDE, &detection));
        int64_t count = 0;
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < MASK_STRIDE; x++) {
                CHECK(x >= WIDTH ? mask[y][x] == UNTOUCHED : mask[y][x] == 255 || (mask[y][x] == 0 && !is_stained(x, y)));
                count += mask[y][x] == 255;
            }
        }
        CHECK_EQUAL(detection.pixels, count);
        CHECK(count < WIDTH * HEIGHT / 4);
        CHECK_EQUAL(detection.dropped_pieces, 0);
    }
}

static void small_pieces_are_dropped_and_counted(void)
{
    ft_photograph photograph = paint(FT_PIXEL_RGB);
    ft_detection all = ft_default_detection(), large = ft_default_detection();
    CHECK_OK(ft_detect(&photograph, 0, *mask, MASK_STRIDE, &all));
    CHECK_OK(ft_detect(&photograph, 200, *mask, MASK_STRIDE, &large));
    CHECK_EQUAL(large.dropped_pieces, 1);
    CHECK_EQUAL(large.pixels + large.dropped_pixels, all.pixels);
    CHECK(mask[60][100] == 0 && mask[30][30] == 255);
}

static void check_refused(ft_photograph photograph, ft_status status, const char *word)
{
    ft_detection detection = ft_default_detection();
    detection.pixels = 1;
    CHECK_FAILS(ft_detect(&photograph, 0, *mask, MASK_STRIDE, &detection), status, word);
    CHECK_EQUAL(detection.pixels, 0);
}

static void misuse_is_refused_and_writes_no_mask(void)
{
    ft_photograph photograph = paint(FT_PIXEL_RGB);
    ft_detection detection = ft_default_detection();
    CHECK_FAILS(ft_detect(NULL, 0, *mask, MASK_STRIDE, &detection), FT_ERROR_NULL_POINTER, "photograph");
    CHECK_FAILS(ft_detect(&photograph, 0, NULL, MASK_STRIDE, &detection), FT_ERROR_NULL_POINTER, "mask");
    CHECK_FAILS(ft_detect(&photograph, 0, *mask, MASK_STRIDE, NULL), FT_ERROR_NULL_POINTER, "detection");
    CHECK_FAILS(ft_detect(&photograph, -3, *mask, MASK_STRIDE, &detection), FT_ERROR_INVALID_ARGUMENT, "-3");
    CHECK_FAILS(ft_detect(&photograph, 0, *mask, WIDTH - 1, &detection), FT_ERROR_INVALID_ARGUMENT, "mask_stride");
    CHECK_FAILS(ft_detect(&photograph, 0, *pixels, STRIDE, &detection), FT_ERROR_INVALID_ARGUMENT, "overlaps");
    check_refused(ft_photograph_of(NULL, WIDTH, HEIGHT, STRIDE, FT_PIXEL_RGB), FT_ERROR_NULL_POINTER, "pixels");
    check_refused(ft_photograph_of(*pixels, WIDTH, HEIGHT, STRIDE, 5), FT_ERROR_INVALID_ARGUMENT, "format");
    check_refused(ft_photograph_of(*pixels, -1, HEIGHT, STRIDE, FT_PIXEL_RGB), FT_ERROR_INVALID_ARGUMENT, "width");
    check_refused(ft_photograph_of(*pixels, INT32_MAX, HEIGHT, STRIDE, FT_PIXEL_RGB), FT_ERROR_INVALID_ARGUMENT, "width");
    check_refused(ft_photograph_of(*pixels, WIDTH, INT64_MAX, STRIDE, FT_PIXEL_RGB), FT_ERROR_INVALID_ARGUMENT, "height");
    check_refused(ft_photograph_of(*pixels, WIDTH, HEIGHT, 3 * WIDTH - 1, FT_PIXEL_RGB), FT_ERROR_INVALID_ARGUMENT, "stride");
    CHECK_EQUAL(mask[0][0], UNTOUCHED);
}

TEST_MAIN(CASE(every_format_gives_the_specimen_and_keeps_the_padding), CASE(small_pieces_are_dropped_and_counted),
          CASE(misuse_is_refused_and_writes_no_mask))
