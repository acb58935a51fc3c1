// The inputs and the clock of the programs that compare.py writes.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { LENGTH = 2 * 64 * 40320, ROUNDS = 60 };

static double *inputs, out[64];
static volatile double sink;

static const double *in(int input) { return inputs + input * LENGTH; }

static void fill(void)
{
    inputs = aligned_alloc(64, 3 * LENGTH * sizeof(double));
    for (int k = 0; k < 3 * LENGTH; k++)
        inputs[k] = drand48() - 0.5;
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

#define SECONDS(call, calls) ({ const double start = now(); for (int n = 0; n < (calls); n++) call; now() - start; })

#define COMPARE(request, sum, points, old, today) do { \
    int calls = 1; \
    old; \
    today; \
    while (SECONDS(old, calls) + SECONDS(today, calls) < 2e-3) \
        calls *= 2; \
    double before = INFINITY, after = INFINITY, scale = 1e9 / calls / (points); \
    for (int round = 0; round < ROUNDS; round++) \
    { \
        before = fmin(before, SECONDS(old, calls)); \
        after = fmin(after, SECONDS(today, calls)); \
    } \
    printf("| %s | %s | %.1f | %.1f | %.2f |\n", request, sum, before * scale, after * scale, before / after); \
    } while (0)
