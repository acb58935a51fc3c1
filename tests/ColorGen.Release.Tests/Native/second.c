// Uses every name that the second release added to emitted C.
#include <math.h>
#include <stdio.h>
#include "nnlo.c"
#include "lines.c"

enum { LENGTH = 512, POINTS = 3, STRIDE = 4, MATRIX = 16, DOUBLES = 36, TRIPOLES = 4 };
static double a[LENGTH], b[LENGTH], c[LENGTH], out[LENGTH];

// Each entry is weighted by the square of its place, so two sums stand for all of them.
static void digest(const char *label, int status, int count)
{
    double sum = 0, size = 0;
    for (int k = 0; k < count; k++)
    {
        sum += (k + 1) * (k + 1) * out[k];
        size += (k + 1) * (k + 1) * fabs(out[k]);
    }
    printf("%s: %d %.17g %.17g\n", label, status, sum, size);
}

#define WRITES(name, count, ...) digest(#name, name(__VA_ARGS__), count)
#define MANY(name, count, ...) do { \
    WRITES(name##_sum, count, __VA_ARGS__, STRIDE, out); \
    WRITES(name##_batch, count * POINTS, __VA_ARGS__, POINTS, out); \
    WRITES(name##_batch_strided, count * POINTS, __VA_ARGS__, STRIDE, POINTS, out); } while (0)
#define ALL(name, count, ...) do { WRITES(name, count, __VA_ARGS__, out); MANY(name, count, __VA_ARGS__); } while (0)
#define TABLE(name) do { \
    printf("%s:", #name); \
    for (size_t row = 0; row < sizeof name / sizeof name[0]; row++) \
        for (size_t k = 0; k < sizeof name[0] / sizeof(int); k++) \
            printf(" %d", name[row][k]); \
    printf("\n"); } while (0)

int main(void)
{
    const int legs[] = {1, 2, 3, 4}, turned[] = {1, 3, 4, 2};
    char text[64];
    for (int k = 0; k < LENGTH; k++)
    {
        a[k] = k * 7 % 11 - 4.5;
        b[k] = k * 5 % 13 - 6.25;
        c[k] = k * 3 % 17 - 7.75;
    }
    nnlo_full_structure(1, text, sizeof text);
    printf("sizes: %d %d %d %d %d %d %s\n",
        NNLO_FULL_SIZE, nnlo_full_size, NNLO_PAIR_COUNT, nnlo_pair_count, NNLO_TRIPLE_COUNT, nnlo_triple_count, text);
    TABLE(nnlo_pairs);
    TABLE(nnlo_triples);
    TABLE(nnlo_full_legs);
    TABLE(nnlo_full_antiquarks);
    TABLE(nnlo_loop_turns);
    TABLE(nnlo_quark_loop_turns);

    WRITES(nnlo_tree_of_ordering, 2, a, turned, out);
    WRITES(nnlo_tree_of_pairing, 2, a, nnlo_tree_antiquarks[1], legs, out);
    WRITES(nnlo_tree_two_loop_interference, 2, a, b, out);
    WRITES(nnlo_apply_loop_matrix, 2 * (NNLO_LOOP_SIZE + NNLO_QUARK_LOOP_SIZE), a, out, out + 2 * NNLO_LOOP_SIZE);
    WRITES(nnlo_correlate_sum, MATRIX, a, STRIDE, out);
    MANY(nnlo_flow_weights, NNLO_FLOW_COUNT, a);
    ALL(nnlo_correlate_double, DOUBLES, a);
    ALL(nnlo_correlate_tripole, TRIPOLES, a);
    ALL(nnlo_correlate_loop, MATRIX, b, c, 5);
    ALL(nnlo_correlate_tree_loop, 2 * MATRIX, a, b, c, 5);
    ALL(nnlo_correlate_tree_loop_tripole, 2 * TRIPOLES, a, b, c, 5);
    WRITES(nnlo_to_full_basis, 2 * NNLO_FULL_SIZE, a, out);
    WRITES(nnlo_loop_to_full_basis, 2 * NNLO_FULL_SIZE, b, c, 5, out);
    WRITES(nnlo_two_loop_to_full_basis, 2 * NNLO_FULL_SIZE, b, out);
    WRITES(nnlo_apply_exchange, 2 * NNLO_FULL_SIZE, a, b, out);
    WRITES(nnlo_full_interference, 2, a, b, out);
    WRITES(lines_tree_from_gluons_by_line, 2 * LINES_TREE_SIZE, a, b, out);
    WRITES(lines_loop_from_gluons_by_line, 2 * LINES_LOOP_SIZE, a, b, out);
    WRITES(lines_quark_loop_from_gluons_by_line, 2 * LINES_QUARK_LOOP_SIZE, a, b, c, 3, out);
    return 0;
}
