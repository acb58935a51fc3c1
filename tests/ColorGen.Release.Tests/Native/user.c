// Uses every name of the C that the first release emits.
#include <stdio.h>
#include "pair.c"
#include "four.c"

enum { LENGTH = 256, POINTS = 9, STRIDE = 10 };
static double a[LENGTH], b[LENGTH], c[LENGTH], out[LENGTH];
static float x[LENGTH], y[LENGTH], singles[LENGTH];
static char text[LENGTH];

#define SHOW(label, values, count) do { \
    printf("%s:", label); \
    for (int k = 0; k < (int)(count); k++) \
        printf(" %.17g", (double)(values)[k]); \
    printf("\n"); } while (0)
#define VALUE(call) printf("%s: %.17g\n", #call, (double)(call))
#define WRITES(call, values, count) do { if ((call) == 0) SHOW(#call, values, count); } while (0)
#define NUMBER(macro, name) printf("%s: %d %d\n", #name, macro, name)
#define TABLE(name) for (size_t row = 0; row < sizeof name / sizeof name[0]; row++) \
    SHOW(#name, name[row], sizeof name[0] / sizeof(int))
#define BASIS(macro, size, name) do { \
    NUMBER(macro, size); \
    TABLE(name##_legs); \
    int length = name##_structure(size - 1, text, LENGTH); \
    printf("%d %s\n", length, text); } while (0)

static void descriptions(void)
{
    NUMBER(PAIR_NC, pair_nc);
    NUMBER(PAIR_LOOP, pair_loop);
    NUMBER(PAIR_LEG_COUNT, pair_leg_count);
    NUMBER(PAIR_PARTON_COUNT, pair_parton_count);
    NUMBER(PAIR_BORN_POWER_COUNT, pair_born_power_count);
    NUMBER(PAIR_VIRTUAL_POWER_COUNT, pair_virtual_power_count);
    BASIS(PAIR_TREE_SIZE, pair_tree_size, pair_tree);
    BASIS(PAIR_TRACE_SIZE, pair_trace_size, pair_trace);
    BASIS(PAIR_LOOP_SIZE, pair_loop_size, pair_loop);
    BASIS(PAIR_QUARK_LOOP_SIZE, pair_quark_loop_size, pair_quark_loop);
    BASIS(PAIR_TRACE_LOOP_SIZE, pair_trace_loop_size, pair_trace_loop);
    BASIS(PAIR_GLUON_TREE_SIZE, pair_gluon_tree_size, pair_gluon_tree);
    BASIS(PAIR_GLUON_LOOP_SIZE, pair_gluon_loop_size, pair_gluon_loop);
    BASIS(PAIR_GLUON_QUARK_LOOP_SIZE, pair_gluon_quark_loop_size, pair_gluon_quark_loop);
    BASIS(PAIR_FLOW_COUNT, pair_flow_count, pair_flow);
    BASIS(FOUR_TWO_LOOP_SIZE, four_two_loop_size, four_two_loop);
    SHOW("pair_born_powers", pair_born_powers, PAIR_BORN_POWER_COUNT);
    TABLE(pair_virtual_powers);
    TABLE(four_tree_antiquarks);
    TABLE(four_trace_antiquarks);
    TABLE(four_loop_antiquarks);
    TABLE(four_trace_loop_antiquarks);
    TABLE(four_two_loop_antiquarks);
}

static void trees(void)
{
    VALUE(pair_born(a));
    VALUE(pair_born_sum(a, POINTS));
    VALUE(pair_leading_color_born(a));
    WRITES(pair_born_batch(a, POINTS, out), out, POINTS);
    WRITES(pair_born_batch_strided(a, STRIDE, POINTS, out), out, POINTS);
    WRITES(pair_born_batch_split(a, b, POINTS, out), out, POINTS);
    WRITES(pair_born_batch_split_strided(a, b, STRIDE, POINTS, out), out, POINTS);
    WRITES(pair_born_batch_float(x, y, POINTS, singles), singles, POINTS);
    WRITES(pair_born_batch_float_strided(x, y, STRIDE, POINTS, singles), singles, POINTS);
    WRITES(pair_interference(a, b, out), out, 2);
    WRITES(pair_apply_matrix(a, out), out, 2 * PAIR_TREE_SIZE);
    WRITES(pair_to_trace_basis(a, out), out, 2 * PAIR_TRACE_SIZE);
    WRITES(pair_born_expansion(a, out), out, PAIR_BORN_POWER_COUNT);
}

static void loops(void)
{
    VALUE(pair_virtual(a, b, c, 5));
    VALUE(pair_virtual_sum(a, b, c, 5, POINTS));
    VALUE(pair_loop_squared(b, c, 5));
    VALUE(pair_loop_squared_sum(b, c, 5, POINTS));
    VALUE(four_virtual(a, b, NULL, 0));
    VALUE(four_two_loop_virtual(a, b));
    VALUE(four_two_loop_virtual_sum(a, b, POINTS));
    WRITES(pair_virtual_batch(a, b, c, 5, POINTS, out), out, POINTS);
    WRITES(pair_virtual_batch_strided(a, b, c, 5, STRIDE, POINTS, out), out, POINTS);
    WRITES(pair_loop_squared_batch(b, c, 5, POINTS, out), out, POINTS);
    WRITES(pair_loop_squared_batch_strided(b, c, 5, STRIDE, POINTS, out), out, POINTS);
    WRITES(four_two_loop_virtual_batch(a, b, POINTS, out), out, POINTS);
    WRITES(four_two_loop_virtual_batch_strided(a, b, STRIDE, POINTS, out), out, POINTS);
    WRITES(pair_tree_loop_interference(a, b, c, 5, out), out, 2);
    WRITES(pair_loop_interference(a, b, c, a, 5, out), out, 2);
    WRITES(pair_loop_to_trace_basis(b, c, 5, out), out, 2 * PAIR_TRACE_LOOP_SIZE);
    WRITES(pair_virtual_expansion(a, b, c, out), out, PAIR_VIRTUAL_POWER_COUNT);
}

static void photons(void)
{
    WRITES(pair_tree_from_gluons(a, 0.5, out), out, 2 * PAIR_TREE_SIZE);
    WRITES(pair_loop_from_gluons(a, 0.5, out), out, 2 * PAIR_LOOP_SIZE);
    WRITES(pair_quark_loop_from_gluons(a, 0.5, b, 3, out), out, 2 * PAIR_QUARK_LOOP_SIZE);
}

static void events(void)
{
    const int entries = PAIR_LEG_COUNT * PAIR_LEG_COUNT, incoming[PAIR_LEG_COUNT] = {1, 0, 1, 0, 0};
    int tags[2 * PAIR_LEG_COUNT];
    VALUE(pair_correlate_pair(a, 4, 1));
    WRITES(pair_correlate(a, out), out, entries);
    WRITES(pair_correlate_between(a, b, out), out, 2 * entries);
    WRITES(pair_correlate_batch(a, 3, out), out, 3 * entries);
    WRITES(pair_correlate_batch_strided(a, 3, 2, out), out, 2 * entries);
    WRITES(four_apply_correlator(a, 1, 3, out), out, 2 * FOUR_TRACE_LOOP_SIZE);
    WRITES(four_apply_loop_correlator(a, 2, 4, out), out, 2 * FOUR_TWO_LOOP_SIZE);
    WRITES(pair_flow_weights(a, out), out, PAIR_FLOW_COUNT);
    VALUE(pair_pick_flow(out, 0.9));
    WRITES(pair_flow_tags(1, NULL, tags, tags + PAIR_LEG_COUNT), tags, 2 * PAIR_LEG_COUNT);
    WRITES(pair_flow_tags(0, incoming, tags, tags + PAIR_LEG_COUNT), tags, 2 * PAIR_LEG_COUNT);
}

int main(void)
{
    for (int k = 0; k < LENGTH; k++)
    {
        x[k] = (float)(a[k] = k * 7 % 11 - 4.5);
        y[k] = (float)(b[k] = k * 5 % 13 - 6.25);
        c[k] = k * 3 % 17 - 7.75;
    }
    descriptions();
    trees();
    loops();
    photons();
    events();
    return 0;
}
