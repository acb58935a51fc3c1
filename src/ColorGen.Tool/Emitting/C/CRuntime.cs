namespace ColorGen.Tool.Emitting.C;

/// <summary>The fixed part of emitted C, which checks arguments, finds scratch space and runs kernels over points.</summary>
internal static class CRuntime
{
    public static string Text => $$"""
        #include <math.h>
        #include <stddef.h>
        #include <stdint.h>
        #include <stdlib.h>
        #include <string.h>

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

        {{CBatches.Text}}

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

        CG_INLINE ptrdiff_t cg_rows(const cg_shape *shape)
        {
            return shape->inputs[0] + shape->inputs[1] + shape->inputs[2] + shape->inputs[3];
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
}
