// With vectors of 512 bits, one point can fill them: a vector then holds four of its complex numbers.
#if CG_WIDE_LANES == 8
#define CG_QUARTETS

#ifdef __AVX512DQ__
#include <immintrin.h>
#define CG_REPEAT(at) ((cg_wide)_mm512_maskz_broadcast_f64x2(0xFF, _mm_loadu_pd(at)))
#define CG_INSERT(vector, at, k) ((cg_wide)_mm512_mask_broadcast_f64x2((__m512d)(vector), 3 << 2 * (k), _mm_loadu_pd(at)))
#else
CG_INLINE cg_wide cg_insert(cg_wide vector, const double *at, int k)
{
    CG_LANE(vector, 2 * k) = at[0];
    CG_LANE(vector, 2 * k + 1) = at[1];
    return vector;
}
#define CG_REPEAT(at) (__extension__(cg_wide){(at)[0], (at)[1], (at)[0], (at)[1], (at)[0], (at)[1], (at)[0], (at)[1]})
#define CG_INSERT(vector, at, k) cg_insert(vector, at, k)
#endif

#define CG_FACTORS(a, b, c, d) (__extension__(cg_wide){a, a, b, b, c, c, d, d})

// The complex numbers at four places, which count real numbers from the start.
CG_INLINE cg_wide cg_collect(const void *start, const int *places)
{
    const double *numbers = (const double *)start;
    const cg_wide two = CG_INSERT(CG_REPEAT(numbers + places[0]), numbers + places[1], 1);
    return CG_INSERT(CG_INSERT(two, numbers + places[2], 2), numbers + places[3], 3);
}

// Four complex numbers, counted from the start.
CG_INLINE cg_wide cg_assemble(const void *start, ptrdiff_t a, ptrdiff_t b, ptrdiff_t c, ptrdiff_t d)
{
    const double *numbers = (const double *)start;
    const cg_wide two = CG_INSERT(CG_REPEAT(numbers + 2 * a), numbers + 2 * b, 1);
    return CG_INSERT(CG_INSERT(two, numbers + 2 * c, 2), numbers + 2 * d, 3);
}

// The value of an output is the sum of all its lanes.
CG_INLINE int cg_quartet_values(
    const cg_shape *shape, int work, cg_wide_kernel *kernel, const cg_arguments *arguments, double *values)
{
    CG_RENT(cg_wide, space, shape->outputs + work);
    kernel(arguments, 0, space, space + shape->outputs);
    for (int k = 0; k < shape->outputs; k++)
    {
        const cg_point *parts = (const cg_point *)(space + k);
        const cg_point sum = (parts[0] + parts[1]) + (parts[2] + parts[3]);
        values[k] = sum[0] + sum[1];
    }
    CG_RETURN(space);
}
#endif
