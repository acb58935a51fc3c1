// Prints what each channel gives, with its outgoing particles in two other orders. The other programs here print the same.
#include <math.h>
#include <stdio.h>
#define SUMS_HEADER_ONLY
#include "sums.c"

#define LEGS SUMS_LEG_COUNT
#define PARTONS SUMS_PARTON_COUNT
#define ROOM 4000
#define CHECK(call) if ((call) != 0) puts("failed: " #call)

static double a[ROOM], b[ROOM], c[ROOM], out[ROOM];
static int whole[ROOM], other[ROOM];

static void reals(const char *label, const double *values, int count)
{
    printf("%s", label);
    for (int k = 0; k < count; k++)
        printf(" %.17g", values[k]);
    puts("");
}

static void wholes(const char *label, const int *values, int count)
{
    printf("%s", label);
    for (int k = 0; k < count; k++)
        printf(" %d", values[k]);
    puts("");
}

static void amplitude(int slot, const int *legs, double *value, void *context)
{
    (void)context;
    value[0] = legs[0] + 10 * legs[2], value[1] = slot;
}

static void trees(const sums_channel *channel)
{
    const int last = channel->tree_size - 1, lines = channel->line_count;
    const double factors[] = {channel->color_average, channel->symmetry_factor}, charges[] = {0.3, -1.2, 0.8};
    char text[2000];
    int legs[PARTONS], ends[SUMS_MAX_LINE_COUNT];
    wholes("pdg", channel->pdg, LEGS);
    reals("factors", factors, 2);
    sums_tree_structure(channel, last, text, sizeof text);
    puts(text);
    CHECK(sums_tree_antiquarks(channel, last, ends));
    wholes("antiquarks", ends, lines);
    sums_tree_fill(channel, out, amplitude, NULL);
    reals("fill", out, 2 * channel->tree_size);

    CHECK(sums_tree_ordering(channel, last, whole));
    for (int k = 0; k < PARTONS; k++)
        legs[k] = whole[PARTONS - 1 - k];
    CHECK(sums_tree_of_pairing(channel, a, ends, legs, out));
    reals("reflected", out, 2);
    out[0] = sums_born(channel, a), out[1] = sums_correlate_pair(channel, a, 1, 4);
    reals("born", out, 2);
    CHECK(sums_correlate(channel, a, out));
    reals("correlate", out, LEGS * LEGS);
#if SUMS_LOOP
    CHECK(lines == 1 ? sums_tree_from_gluons(channel, a, 0.3, out) : sums_tree_from_gluons_by_line(channel, a, charges, out));
#else
    CHECK(sums_tree_from_gluons_by_line(channel, a, charges, out));
#endif
    reals("photon", out, 2 * channel->tree_size);
    CHECK(sums_flow_tags(channel, channel->flow_count - 1, NULL, whole, other));
    wholes("color", whole, LEGS);
    wholes("anticolor", other, LEGS);
}

#if SUMS_LOOP
static void loops(const sums_channel *channel)
{
    CHECK(sums_loop_turns(channel, channel->loop_size / 2, whole));
    wholes("turns", whole, channel->line_count);
    CHECK(sums_pairs(channel, whole));
    wholes("pairs", whole, 2 * SUMS_PAIR_COUNT);
    CHECK(sums_triples(channel, whole));
    wholes("triples", whole, 3 * SUMS_TRIPLE_COUNT);
    CHECK(sums_virtual_powers(channel, whole));
    wholes("powers", whole, 2 * channel->virtual_power_count);
    out[0] = sums_virtual(channel, a, b, c, 4.5);
    reals("virtual", out, 1);
    CHECK(sums_correlate_tree_loop_batch(channel, a, b, c, 4.5, 3, out));
    reals("loop_batch", out, 2 * 3 * LEGS * LEGS);
    CHECK(sums_correlate_double_sum(channel, a, 2, out));
    reals("double", out, SUMS_PAIR_COUNT * SUMS_PAIR_COUNT);
    CHECK(sums_correlate_tripole_batch(channel, a, 3, out));
    reals("tripole_batch", out, 3 * SUMS_TRIPLE_COUNT);
    CHECK(sums_correlate_tree_loop_tripole(channel, a, b, c, 4.5, out));
    reals("loop_tripole", out, 2 * SUMS_TRIPLE_COUNT);
    CHECK(sums_apply_exchange(channel, b, a, out));
    reals("exchange", out, 2 * channel->full_size);
}
#endif

int main(void)
{
    sums_channel channel;
    int pdg[LEGS] = {21};
    for (int k = 0; k < ROOM; k++)
        a[k] = k * k % 101 / 50.0 - 1, b[k] = k * k % 103 / 50.0 - 1, c[k] = k * k % 107 / 50.0 - 1;
    CHECK(sums_find(pdg, &channel) != -1 || !isnan(sums_born(&channel, a)) || !isnan(sums_correlate_pair(&channel, a, 1, 2)));
    for (int k = 0; k < 2 * SUMS_CHANNEL_COUNT; k++)
    {
        for (int leg = 0; leg < LEGS; leg++)
            pdg[leg] = sums_channel_pdg[k / 2][leg < 2 ? leg : k % 2 ? LEGS + 1 - leg : 2 + leg % (LEGS - 2)];
        CHECK(sums_find(pdg, &channel));
        trees(&channel);
#if SUMS_LOOP
        loops(&channel);
#endif
    }
    return 0;
}
