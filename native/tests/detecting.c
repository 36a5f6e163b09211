/* Finding the specimen in a photograph. */
#include "cases.h"
#include "plans.h"

enum { WIDTH = 120, HEIGHT = 80, STRIDE = 4 * WIDTH + 7, MASK_STRIDE = WIDTH + 3, UNTOUCHED = 77 };

static uint8_t pixels[HEIGHT][STRIDE], mask[HEIGHT][MASK_STRIDE];

/* A block, and a speck that is too large to be a faulty pixel. */
static int is_stained(int x, int y)
{
    return (x >= 20 && x < 60 && y >= 20 && y < 50) || (x >= 99 && x <= 101 && y >= 59 && y <= 61);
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

enum { CHANNELS = 2, ROW_SAMPLES = CHANNELS * WIDTH + 3 };

static uint16_t words[HEIGHT][ROW_SAMPLES];
static float reals[HEIGHT][ROW_SAMPLES];

/* Only the second channel shows the specimen, too faintly for the high byte to tell. */
static void paint_deep(int contrast)
{
    uint32_t state = 1;
    for (int y = 0; y < HEIGHT; y++) {
        for (int i = 0; i < ROW_SAMPLES; i++) {
            state = state * 1664525u + 1013904223u;
            const int noise = (int)(state >> 30) + (int)(state >> 28 & 3) + (int)(state >> 26 & 3);
            words[y][i] = (uint16_t)(4096 + noise + (i % CHANNELS == 1 && is_stained(i / CHANNELS, y) ? contrast : 0));
            reals[y][i] = words[y][i] / 65536.0f;
        }
    }
}

static void words_and_floats_give_the_specimen_of_any_channel(void)
{
    ft_photograph photographs[] = {
        ft_photograph_of_channels(words, WIDTH, HEIGHT, sizeof *words, FT_SAMPLE_UINT16, CHANNELS),
        ft_photograph_of_channels(reals, WIDTH, HEIGHT, sizeof *reals, FT_SAMPLE_FLOAT32, CHANNELS),
    };
    for (size_t i = 0; i < COUNT_OF(photographs); i++) {
        ft_detection detection = ft_default_detection();
        photographs[i].threads = (int32_t)i + 1;
        paint_deep(100);
        CHECK_OK(ft_detect(&photographs[i], 0, *mask, MASK_STRIDE, &detection));
        CHECK(mask[20][20] == 255 && mask[49][59] == 255 && mask[5][100] == 0);
        CHECK_EQUAL(detection.illumination, FT_ILLUMINATION_BRIGHT_ON_DARK);
        CHECK(detection.noise > 0);

        paint_deep(0);
        CHECK_OK(ft_detect(&photographs[i], 0, *mask, MASK_STRIDE, &detection));
        CHECK(detection.pixels == 0 && detection.illumination == FT_ILLUMINATION_BLANK);
    }
}

static void a_faulty_pixel_is_counted_as_dirt(void)
{
    ft_photograph photograph = paint(FT_PIXEL_GRAY);
    ft_detection detection = ft_default_detection();
    pixels[8][100] = 0;
    CHECK_OK(ft_detect(&photograph, 0, *mask, MASK_STRIDE, &detection));
    CHECK(mask[8][100] == 0 && detection.dirt_pieces == 1 && detection.dirt_pixels > 0);
}

static void what_is_dropped_can_be_seen(void)
{
    static uint8_t dropped[HEIGHT][WIDTH];
    ft_photograph photograph = paint(FT_PIXEL_RGB);
    ft_detection detection = ft_default_detection();
    photograph.dropped = *dropped;
    photograph.dropped_stride = WIDTH;
    CHECK_OK(ft_detect(&photograph, 200, *mask, MASK_STRIDE, &detection));
    CHECK(dropped[60][100] == 255 && dropped[30][30] == 0);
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
    check_refused(ft_photograph_of_channels(words, WIDTH, HEIGHT, sizeof *words, 3, 1), FT_ERROR_INVALID_ARGUMENT,
                  "sample_type");
    check_refused(ft_photograph_of_channels(words, WIDTH, HEIGHT, sizeof *words, FT_SAMPLE_UINT16, 0),
                  FT_ERROR_INVALID_ARGUMENT, "channels");
    check_refused(ft_photograph_of_channels(words, WIDTH, HEIGHT, 2 * WIDTH + 1, FT_SAMPLE_UINT16, 1),
                  FT_ERROR_INVALID_ARGUMENT, "stride");
    photograph.sensitivity = 11;
    check_refused(photograph, FT_ERROR_INVALID_ARGUMENT, "sensitivity");
    photograph.sensitivity = 2;
    photograph.threads = -1;
    check_refused(photograph, FT_ERROR_INVALID_ARGUMENT, "thread");
    photograph.dropped = *mask;
    photograph.dropped_stride = MASK_STRIDE;
    check_refused(photograph, FT_ERROR_INVALID_ARGUMENT, "overlaps mask");
    CHECK_EQUAL(mask[0][0], UNTOUCHED);
}

TEST_MAIN(CASE(every_format_gives_the_specimen_and_keeps_the_padding), CASE(small_pieces_are_dropped_and_counted),
          CASE(words_and_floats_give_the_specimen_of_any_channel), CASE(what_is_dropped_can_be_seen),
          CASE(a_faulty_pixel_is_counted_as_dirt), CASE(misuse_is_refused_and_writes_no_mask))
