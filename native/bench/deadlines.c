/* Prints, as a Markdown table, how far solves pass their time limits and how long a cancellation takes.
 * Usage: deadlines [solves for each figure] [threads] */
#include "check.h"
#include "samples.h"
#include "timing.h"

#include <pthread.h>
#include <stdio.h>

enum { WIDTH = 1364, HEIGHT = 640, POINTS = 10000, CAPACITY = 4096, MOST_SOLVES = 10000, MOST_THREADS = 64 };

static const double SQUARE = 41, CIRCLE = 56, TURN_DEGREES = 1.5, OVERLAP_SHARE = 0.1;
static const double LIMITS_MS[] = {1, 5, 20};

/* A limit of 0 would mean none. */
static const double NO_TIME_MS = 1e-6;

/* Cancellations are spread over this time after the first plan, so that they fall in every phase. */
static const double CANCEL_SPREAD_MS = 20;

/* Long enough to reach every phase. It also ends a solve whose cancellation came too early to count. */
static const double AMPLE_MS = 500;

typedef struct {
    ft_solver *solver;
    const ft_specimen *specimen;
    ft_options options;
    long solves;
} workload;

typedef struct {
    ft_solver *solver;
    double wait_ms;
    double asked_at;
} cancellation;

static double times_ms[MOST_SOLVES];

static ft_result solve_within(workload *work, double limit_ms)
{
    static ft_position tiles[CAPACITY];
    ft_result result = ft_default_result();
    work->options.time_limit = limit_ms / 1e3;
    CHECK_OK(ft_solve(work->solver, work->specimen, &work->options, tiles, CAPACITY, &result));
    return result;
}

/* Sorts the times, prints their median and worst, and returns the median. */
static double report(long count)
{
    CHECK(count > 0);
    sort_times(times_ms, count);
    printf(" %.2f / %.2f |", times_ms[count / 2], times_ms[count - 1]);
    return times_ms[count / 2];
}

static double report_overshoot(workload *work, double limit_ms)
{
    for (long i = 0; i < work->solves; i++) {
        double began = now_in_microseconds();
        solve_within(work, limit_ms);
        times_ms[i] = (now_in_microseconds() - began) / 1e3 - limit_ms;
    }
    return report(work->solves);
}

static void *cancel_later(void *argument)
{
    cancellation *request = argument;
    long long nanoseconds = (long long)(request->wait_ms * 1e6);
    struct timespec wait = {(time_t)(nanoseconds / 1000000000), (long)(nanoseconds % 1000000000)};
    nanosleep(&wait, NULL);
    request->asked_at = now_in_microseconds();
    CHECK_OK(ft_cancel(request->solver));
    return NULL;
}

static void report_cancellation(workload *work, double first_plan_ms)
{
    long count = 0;
    for (long i = 0; i < work->solves; i++) {
        double share = (double)i / (double)work->solves;
        cancellation request = {work->solver, first_plan_ms + CANCEL_SPREAD_MS * share, 0};
        pthread_t thread;
        CHECK_EQUAL(pthread_create(&thread, NULL, cancel_later, &request), 0);
        ft_result result = solve_within(work, AMPLE_MS);
        double ended = now_in_microseconds();
        CHECK_EQUAL(pthread_join(thread, NULL), 0);

        /* A plan that is proven optimal ends the solve by itself. */
        if (result.cancelled && ended > request.asked_at)
            times_ms[count++] = (ended - request.asked_at) / 1e3;
    }
    report(count);
}

static void report_row(const char *name, workload work)
{
    CHECK_OK(ft_solver_create(&work.solver));
    solve_within(&work, AMPLE_MS);
    printf("| %s | %s |", name, work.options.shape == FT_SHAPE_CIRCLE ? "circle" : "square");
    double first_plan_ms = report_overshoot(&work, NO_TIME_MS);
    for (size_t i = 0; i < COUNT_OF(LIMITS_MS); i++)
        report_overshoot(&work, LIMITS_MS[i]);
    report_cancellation(&work, first_plan_ms);
    printf("\n");
    CHECK_OK(ft_solver_destroy(work.solver));
}

static ft_options turned_with_overlap(ft_options options)
{
    CHECK_OK(ft_calibration_from_pixel_size(&options.calibration, 1, 1, 0, 0, 0, 0, TURN_DEGREES));
    options.overlap_x = OVERLAP_SHARE * options.tile_width;
    options.overlap_y = options.overlap_x;
    return options;
}

int main(int argc, char **argv)
{
    long solves = argc > 1 ? atol(argv[1]) : 200;
    long threads = argc > 2 ? atol(argv[2]) : 1;
    if (argc > 3 || solves < 1 || solves > MOST_SOLVES || threads < 1 || threads > MOST_THREADS) {
        fprintf(stderr, "Usage: %s [solves, from 1 to %d] [threads, from 1 to %d]\n", argv[0], MOST_SOLVES,
                MOST_THREADS);
        return 2;
    }

    ft_specimen mask = sample_smear(WIDTH, HEIGHT, 1);
    ft_specimen points = sample_points(FT_SPECIMEN_POINTS, POINTS, WIDTH, HEIGHT, 1);
    printf("| Specimen | Tile | First plan |");
    for (size_t i = 0; i < COUNT_OF(LIMITS_MS); i++)
        printf(" Past %g ms |", LIMITS_MS[i]);
    printf(" Cancelling |\n| --- | --- | --- |");
    for (size_t i = 0; i < COUNT_OF(LIMITS_MS); i++)
        printf(" --- |");
    printf(" --- |\n");

    const int32_t shapes[] = {FT_SHAPE_RECTANGLE, FT_SHAPE_CIRCLE};
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        ft_options options = ft_default_options();
        options.shape = shapes[i];
        options.tile_width = shapes[i] == FT_SHAPE_CIRCLE ? CIRCLE : SQUARE;
        options.threads = (int32_t)threads;
        report_row("mask", (workload){NULL, &mask, options, solves});
        report_row("mask, turned, overlap", (workload){NULL, &mask, turned_with_overlap(options), solves});
        report_row("points", (workload){NULL, &points, options, solves});
    }
    free_sample(&mask);
    free_sample(&points);
    return 0;
}
