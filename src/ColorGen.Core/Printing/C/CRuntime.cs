namespace ColorGen.Core.Printing.C;

/// <summary>The fixed part of emitted C, which checks arguments, finds scratch space and runs kernels over points.</summary>
internal static class CRuntime
{
    public static string Text => $$"""
        #include <math.h>
        #include <stddef.h>
        #include <stdint.h>
        #include <stdlib.h>

        // What follows is the same for every process, and several emitted files may share it.
        #ifndef CG_RUNTIME
        #define CG_RUNTIME

        #if defined(__GNUC__)
        #define CG_INLINE static inline __attribute__((always_inline, unused))
        #define CG_CALLED static __attribute__((noinline, unused))
        #else
        #define CG_INLINE static inline
        #define CG_CALLED static
        #endif

        #if defined(__GNUC__) || defined(_MSC_VER)
        #define CG_RESTRICT __restrict
        #else
        #define CG_RESTRICT
        #endif

        {{CLanes.Text}}

        {{Memory}}

        {{OnePoint}}

        {{Batches}}

        {{Split("double", "wide")}}

        {{Split("float", "single")}}

        {{Helpers}}

        #endif
        """;

    private const string Memory = """
        // How many slots a kernel reads from each input, writes, and needs as work space.
        typedef struct { int inputs[4], outputs, work; } cg_shape;

        // The stride is counted in real numbers, from one slot to the next. The choice has a bit for each pair of partons.
        typedef struct { const void *inputs[4]; const double *parameters; uint64_t choice; ptrdiff_t stride; } cg_arguments;

        typedef void cg_point_kernel(const cg_arguments *, ptrdiff_t, cg_point *, cg_point *);
        typedef void cg_wide_kernel(const cg_arguments *, ptrdiff_t, cg_wide *, cg_wide *);
        typedef void cg_single_kernel(const cg_arguments *, ptrdiff_t, cg_single *, cg_single *);

        #define CG_POINTS (CG_WIDE_LANES / 2)
        #define CG_ALL (~(uint64_t)0)

        // Scratch space that is larger than this comes from the heap.
        #define CG_STACK_BYTES 4096
        #define CG_RENT(type, space, count) \
            type room[CG_STACK_BYTES / sizeof(type)]; \
            const size_t bytes = sizeof(type) * (size_t)(count); \
            type *const space = bytes <= sizeof room ? room : (type *)cg_allocate(bytes); \
            if (space == NULL) \
                return -1
        #define CG_RETURN(space) \
            if (bytes > sizeof room) \
                cg_release(space); \
            return 0

        // The space starts on a cache line, and the byte before it says how far back the block starts.
        CG_CALLED void *cg_allocate(size_t bytes)
        {
            unsigned char *block = (unsigned char *)malloc(bytes + 64);
            if (block == NULL)
                return NULL;
            const size_t shift = 64 - (uintptr_t)block % 64;
            block[shift - 1] = (unsigned char)shift;
            return block + shift;
        }

        CG_CALLED void cg_release(void *space)
        {
            unsigned char *start = (unsigned char *)space;
            free(start - start[-1]);
        }

        // Whether an output overlaps an input, whose rows hold so many real numbers, each of so many bytes.
        CG_INLINE int cg_overlaps(
            const cg_shape *shape, const cg_arguments *arguments, size_t row, size_t bytes, const void *output, size_t outputs)
        {
            int overlaps = 0;
            for (int k = 0; k < 4 && row > 0; k++)
            {
                const uintptr_t from = (uintptr_t)arguments->inputs[k], to = (uintptr_t)output;
                const size_t length = (size_t)(shape->inputs[k] - 1) * (size_t)arguments->stride + row;
                overlaps |= shape->inputs[k] > 0 && from < to + outputs * bytes && to < from + length * bytes;
            }
            return overlaps;
        }
        """;

    private const string OnePoint = """
        // The value of an output is the sum of its real and imaginary lanes.
        CG_INLINE int cg_values(
            const cg_shape *shape, cg_point_kernel *kernel, const cg_arguments *arguments, int count, double *values)
        {
            CG_RENT(cg_point, space, shape->outputs + shape->work);
            kernel(arguments, 0, space, space + shape->outputs);
            for (int k = 0; k < count; k++)
                values[k] = CG_LANE(space[k], 0) + CG_LANE(space[k], 1);
            CG_RETURN(space);
        }

        CG_INLINE int cg_vector(const cg_shape *shape, cg_point_kernel *kernel, const cg_arguments *arguments, double *vector)
        {
            if (cg_overlaps(shape, arguments, 2, sizeof(double), vector, 2 * (size_t)shape->outputs))
                return -1;
            CG_RENT(cg_point, space, shape->work);
            kernel(arguments, 0, (cg_point *)vector, space);
            CG_RETURN(space);
        }
        """;

    private const string Batches = """
        // Copies a few points, which lie a step apart, side by side into lanes, and runs the kernel on the copy.
        CG_INLINE void cg_staged(
            const cg_shape *shape, cg_wide_kernel *kernel, const cg_arguments *arguments, const int *steps, ptrdiff_t first,
            int points, cg_wide *space)
        {
            cg_arguments staged = *arguments;
            cg_wide *next = space + shape->outputs + shape->work;
            staged.stride = CG_WIDE_LANES;
            for (int k = 0; k < 4; k++)
            {
                staged.inputs[k] = next;
                for (ptrdiff_t slot = 0; slot < shape->inputs[k]; slot++)
                {
                    const double *from = (const double *)arguments->inputs[k] + slot * arguments->stride + 2 * first * steps[k];
                    for (int p = 0; p < CG_POINTS; p++)
                        ((cg_point *)next)[p] = p < points ? CG_LOAD(cg_point, from + 2 * p * steps[k]) : CG_ZERO(cg_point);
                    next++;
                }
            }
            kernel(&staged, 0, space, space + shape->outputs);
        }

        CG_INLINE int cg_staged_size(const cg_shape *shape)
        {
            return shape->outputs + shape->work + shape->inputs[0] + shape->inputs[1] + shape->inputs[2] + shape->inputs[3];
        }

        CG_INLINE int cg_helicities(
            const cg_shape *shape, cg_wide_kernel *kernel, const cg_arguments *arguments, int count, double *total)
        {
            if (count < 0)
                return -1;
            CG_RENT(cg_wide, space, cg_staged_size(shape));
            cg_wide sums = CG_ZERO(cg_wide);
            for (ptrdiff_t first = 0; first < count; first += CG_POINTS)
            {
                cg_staged(shape, kernel, arguments, shape->inputs, first, (int)(count - first), space);
                sums = CG_ADD(sums, space[0]);
            }
            *total = 0;
            for (int k = 0; k < CG_WIDE_LANES; k++)
                *total += CG_LANE(sums, k);
            CG_RETURN(space);
        }

        CG_INLINE void cg_store_values(
            const cg_shape *shape, const cg_wide *outputs, int count, ptrdiff_t points, double *results)
        {
            for (int k = 0; k < shape->outputs; k++)
            {
                for (int p = 0; p < count; p++)
                    results[k * points + p] = CG_LANE(outputs[k], 2 * p) + CG_LANE(outputs[k], 2 * p + 1);
            }
        }

        CG_CALLED int cg_short_batch(
            const cg_shape *shape, cg_wide_kernel *kernel, cg_arguments arguments, int points, double *results)
        {
            static const int steps[4] = {1, 1, 1, 1};
            CG_RENT(cg_wide, space, cg_staged_size(shape));
            cg_staged(shape, kernel, &arguments, steps, 0, points, space);
            cg_store_values(shape, space, points, points, results);
            CG_RETURN(space);
        }

        CG_INLINE int cg_batch(
            const cg_shape *shape, cg_wide_kernel *kernel, const cg_arguments *arguments, int points, double *results)
        {
            const size_t row = 2 * (size_t)points;
            if (points < 0 || arguments->stride < 2 * (ptrdiff_t)points
                || cg_overlaps(shape, arguments, row, sizeof(double), results, (size_t)shape->outputs * (size_t)points))
                return -1;
            if (points < CG_POINTS)
                return points == 0 ? 0 : cg_short_batch(shape, kernel, *arguments, points, results);
            CG_RENT(cg_wide, space, shape->outputs + shape->work);
            for (ptrdiff_t next = 0; next < points; next += CG_POINTS)
            {
                // The last vector overlaps the one before it, so no tail is left.
                const ptrdiff_t first = next < points - CG_POINTS ? next : points - CG_POINTS;
                kernel(arguments, 2 * first, space, space + shape->outputs);
                cg_store_values(shape, space, CG_POINTS, points, results + first);
            }
            CG_RETURN(space);
        }
        """;

    private const string Helpers = """
        // Sets the choice for two leg numbers: no bit, if one of them has no colour.
        CG_INLINE int cg_choose(const int *parton_of_leg, int legs, int i, int j, uint64_t *choice)
        {
            if (i < 1 || i > legs || j < 1 || j > legs)
                return -1;
            const int a = parton_of_leg[(i < j ? i : j) - 1], b = parton_of_leg[(i < j ? j : i) - 1];
            *choice = a < 0 || b < 0 ? 0 : (uint64_t)1 << (8 * a + b);
            return 0;
        }

        CG_INLINE double cg_power(double base, int exponent)
        {
            double power = 1;
            while (exponent-- > 0)
                power *= base;
            return power;
        }

        // With m photons on a quark loop and the rest on the open line: charge^rest times the mean of the loop's charges^m.
        CG_INLINE void cg_charges(int photons, double charge, const double *loop_charges, int flavors, double *factors)
        {
            for (int m = 0; m <= photons; m++)
            {
                factors[m] = 0;
                for (int f = 0; f < flavors; f++)
                    factors[m] += cg_power(charge, photons - m) * cg_power(loop_charges[f], m) / flavors;
            }
        }

        CG_INLINE void cg_put(char *text, int capacity, int *length, int letter)
        {
            if (++*length < capacity)
                text[*length - 1] = (char)letter;
        }

        // A spelling is letters up to a 0, with -k for the k-th of the legs.
        CG_CALLED int cg_spell(const int *spelling, const int *legs, char *text, int capacity)
        {
            int length = 0;
            for (; *spelling != 0; spelling++)
            {
                const int leg = *spelling < 0 && legs != NULL ? legs[-*spelling - 1] : 0;
                if (leg >= 10)
                    cg_put(text, capacity, &length, '0' + leg / 10);
                cg_put(text, capacity, &length, leg > 0 ? '0' + leg % 10 : *spelling);
            }
            if (capacity > 0)
                text[length < capacity ? length : capacity - 1] = 0;
            return length;
        }
        """;

    private static string Split(string real, string lanes) => $$"""
        CG_CALLED int cg_{{real}}_one_by_one(
            const cg_shape *shape, double (*sum)(const double *), const {{real}} *re, const {{real}} *im, ptrdiff_t stride,
            int points, {{real}} *results)
        {
            CG_RENT(double, space, 2 * shape->inputs[0]);
            for (int p = 0; p < points; p++)
            {
                for (int slot = 0; slot < shape->inputs[0]; slot++)
                {
                    space[2 * slot] = re[slot * stride + p];
                    space[2 * slot + 1] = im[slot * stride + p];
                }
                results[p] = ({{real}})sum(space);
            }
            CG_RETURN(space);
        }

        // A real matrix treats both parts alike, so the sum is the kernel on one plus the kernel on the other.
        // A complex matrix has no such kernel.
        CG_INLINE int cg_{{real}}_split(
            const cg_shape *shape, cg_{{lanes}}_kernel *kernel, double (*sum)(const double *), const {{real}} *re,
            const {{real}} *im, int stride, int points, {{real}} *results)
        {
            const int width = CG_{{lanes.ToUpperInvariant()}}_LANES;
            const cg_arguments reals = { {re, NULL, NULL, NULL}, NULL, CG_ALL, stride };
            const cg_arguments imaginaries = { {im, NULL, NULL, NULL}, NULL, CG_ALL, stride };
            if (points < 0 || stride < points || cg_overlaps(shape, &reals, (size_t)points, sizeof *re, results, (size_t)points)
                || cg_overlaps(shape, &imaginaries, (size_t)points, sizeof *im, results, (size_t)points))
                return -1;
            if (kernel == NULL || points < width)
                return cg_{{real}}_one_by_one(shape, sum, re, im, stride, points, results);
            CG_RENT(cg_{{lanes}}, space, 2 + shape->work);
            for (ptrdiff_t next = 0; next < points; next += width)
            {
                const ptrdiff_t first = next < points - width ? next : points - width;
                kernel(&reals, first, space, space + 2);
                kernel(&imaginaries, first, space + 1, space + 2);
                CG_STORE(cg_{{lanes}}, results + first, CG_ADD(space[0], space[1]));
            }
            CG_RETURN(space);
        }
        """;
}
