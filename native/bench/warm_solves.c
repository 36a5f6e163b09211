/* Times warm solves of a smear, and fails if they allocate, collect or grow resident memory.
 * Usage: warm_solves [solves] */
#include "check.h"
#include "samples.h"
#include "timing.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 1364, HEIGHT = 640, TILE = 41, CAPACITY = 4096, WARM_UP_SOLVES = 100 };

typedef struct {
    ft_memory_stats heap;
    long resident_kib;
    long anonymous_kib;
} memory_use;

/* smaps_rollup counts pages exactly, where statm reads counters that lag. */
static memory_use measure_memory(void)
{
    memory_use use = {ft_default_memory_stats(), 0, 0};
    CHECK_OK(ft_get_memory_stats(&use.heap));
    FILE *file = fopen("/proc/self/smaps_rollup", "r");
    CHECK(file);
    for (char line[256]; fgets(line, sizeof line, file);) {
        sscanf(line, "Rss: %ld", &use.resident_kib);
        sscanf(line, "Anonymous: %ld", &use.anonymous_kib);
    }
    fclose(file);
    CHECK(use.resident_kib > 0 && use.anonymous_kib > 0);
    return use;
}

/* Returns the plan's size. */
static int64_t time_solves(ft_solver *solver, const ft_specimen *mask, const ft_options *options, double *latencies, long solves)
{
    static ft_position tiles[CAPACITY];
    ft_result result = ft_default_result();
    for (long i = 0; i < solves; i++) {
        double began = now_in_microseconds();
        ft_status status = ft_solve(solver, mask, options, tiles, CAPACITY, &result);
        latencies[i] = now_in_microseconds() - began;
        CHECK_OK(status);
    }
    return result.count;
}

static void report_latency(double *latencies, long solves)
{
    sort_times(latencies, solves);
    printf("median           %.0f us\n", latencies[solves / 2]);
    printf("99.9%%            %.0f us\n", latencies[(solves * 999 + 999) / 1000 - 1]);
    printf("worst            %.0f us\n", latencies[solves - 1]);
}

static void report_memory(const memory_use *before, const memory_use *after)
{
    printf("collections      %" PRId64 "\n", after->heap.collections - before->heap.collections);
    printf("allocated        %" PRId64 " bytes\n", after->heap.allocated_bytes - before->heap.allocated_bytes);
    printf("resident         %ld KiB before, %ld KiB after\n", before->resident_kib, after->resident_kib);
    printf("  not from files %ld KiB before, %ld KiB after\n", before->anonymous_kib, after->anonymous_kib);
}

int main(int argc, char **argv)
{
    long solves = argc > 1 ? atol(argv[1]) : 100000;
    if (argc > 2 || solves < WARM_UP_SOLVES || solves > 100000000) {
        fprintf(stderr, "Usage: %s [solves, from %d to 100000000]\n", argv[0], WARM_UP_SOLVES);
        return 2;
    }
    double *latencies = malloc((size_t)solves * sizeof *latencies);
    CHECK(latencies);
    /* Touched now, or the record itself would count as growth. */
    memset(latencies, 1, (size_t)solves * sizeof *latencies);

    ft_specimen mask = sample_smear(WIDTH, HEIGHT, 1);
    ft_options options = ft_default_options();
    options.tile_width = TILE;
    options.method = FT_METHOD_FAST;
    options.threads = 1;

    double began = now_in_microseconds();
    CHECK_OK(ft_initialize());
    printf("start-up         %.0f us\n", now_in_microseconds() - began);
    ft_solver *solver;
    CHECK_OK(ft_solver_create(&solver));
    CHECK_OK(ft_reserve_for_masks(solver, &options, WIDTH, HEIGHT));
    time_solves(solver, &mask, &options, latencies, WARM_UP_SOLVES);
    printf("first solve      %.0f us\n", latencies[0]);

    /* The first measurement pages in its own code and buffers. */
    measure_memory();
    memory_use before = measure_memory();
    int64_t count = time_solves(solver, &mask, &options, latencies, solves);
    memory_use after = measure_memory();

    printf("solves           %ld of %d x %d pixels, %" PRId64 " tiles each\n", solves, WIDTH, HEIGHT, count);
    report_latency(latencies, solves);
    report_memory(&before, &after);
    CHECK_EQUAL(after.heap.collections, before.heap.collections);
    CHECK_EQUAL(after.heap.allocated_bytes, before.heap.allocated_bytes);
    /* Pages of code come and go at the kernel's whim; a leak shows in the rest. */
    CHECK(after.anonymous_kib <= before.anonymous_kib);

    CHECK_OK(ft_solver_destroy(solver));
    free_sample(&mask);
    free(latencies);
    return 0;
}
