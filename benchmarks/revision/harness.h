// The inputs and the clock of the programs that compare.py writes.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_ROWS = 32, FEWEST_ROUNDS = 3 };

// A row's loops make so many calls: of the old sum, and of the new one.
typedef void loop(int calls);
static struct row { const char *title; int points, calls; loop *loops[2]; double seconds[2]; } rows[MOST_ROWS];
static int row_count;

static double *inputs, out[4096];
static long length;
static volatile double sink;

static const double *in(int input) { return inputs + input * length; }

static void add(const char *title, int points, loop *old, loop *new)
{
    rows[row_count++] = (struct row){title, points, 1, {old, new}, {INFINITY, INFINITY}};
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

static double seconds(loop *run, int calls)
{
    const double start = now();
    run(calls);
    return now() - start;
}

// A fast sum is worth nothing if it is wrong.
static double result(loop *run)
{
    sink = out[0] = out[1] = 0;
    run(1);
    return sink + out[0] + out[1];
}

static int is_picked(const char *title, char **parts)
{
    for (char **part = parts; *part != NULL; part++)
    {
        if (strstr(title, *part) != NULL)
            return 1;
    }
    return *parts == NULL;
}

// Times the rows that were added and hold one of the parts, in turn, on some inputs of so many complex numbers.
static void compare(char **parts, int count, long numbers)
{
    struct row *end = rows;
    for (int k = 0; k < row_count; k++)
    {
        if (is_picked(rows[k].title, parts))
            *end++ = rows[k];
    }
    row_count = 0;
    if (end == rows)
        return;
    length = (2 * numbers + 7) / 8 * 8;
    inputs = aligned_alloc(64, count * length * sizeof(double));
    for (long k = 0; k < count * length; k++)
        inputs[k] = drand48() - 0.5;
    for (struct row *row = rows; row < end; row++)
    {
        const double old = result(row->loops[0]), new = result(row->loops[1]);
        if (!(fabs(new - old) <= 1e-10 * fabs(old)))
            fprintf(stderr, "%s gives %g, and not %g\n", row->title, new, old), exit(1);
        while (seconds(row->loops[0], row->calls) + seconds(row->loops[1], row->calls) < 1e-3)
            row->calls *= 2;
    }
    const double stop = now() + 0.1 * (end - rows);
    for (int round = 0; round < FEWEST_ROUNDS || now() < stop; round++)
    {
        for (struct row *row = rows; row < end; row++)
        {
            for (int turn = 0; turn < 4; turn++)
                row->seconds[turn / 2] = fmin(row->seconds[turn / 2], seconds(row->loops[turn / 2], row->calls));
        }
    }
    for (struct row *row = rows; row < end; row++)
    {
        const double scale = 1e9 / row->calls / row->points, *both = row->seconds;
        printf("%s %.1f | %.1f | %.2f |\n", row->title, both[0] * scale, both[1] * scale, both[0] / both[1]);
    }
    fflush(stdout);
    free(inputs);
}
