// One point can fill a vector of 256 bits. Its halves hold the parts that are even and odd under a swap of two like partons.
#if CG_WIDE_LANES >= 4
#define CG_WIDE_POINT

typedef double cg_wide_point __attribute__((vector_size(32), may_alias));
typedef double cg_wide_point_anywhere __attribute__((vector_size(32), aligned(8), may_alias));
typedef void cg_wide_point_kernel(const cg_arguments *, ptrdiff_t, cg_wide_point *, cg_wide_point *);

// A factor for each of the two parts.
#define CG_PARTS(even, odd) (__extension__(cg_wide_point){even, even, odd, odd})

// One complex number in both parts. Left to itself, gcc would spend a shuffle on it.
#if defined(CG_HAS_AVX) && !defined(__clang__)
#define CG_BOTH_PARTS(at) ((cg_wide_point)__builtin_ia32_vbroadcastf128_pd256((const cg_point *)(at)))
#else
#define CG_BOTH_PARTS(at) (__extension__(cg_wide_point){(at)[0], (at)[1], (at)[0], (at)[1]})
#endif

CG_INLINE cg_wide_point cg_wide_point_times_i(cg_wide_point a)
{
    return __extension__(cg_wide_point){-a[1], a[0], -a[3], a[2]};
}

// The value of an output is the mean of its two parts, each of which is the sum of its real and imaginary lanes.
CG_INLINE int cg_wide_point_values(
    const cg_shape *shape, int work, cg_wide_point_kernel *kernel, const cg_arguments *arguments, double *values)
{
    CG_RENT(cg_wide_point, space, shape->outputs + work);
    kernel(arguments, 0, space, space + shape->outputs);
    for (int k = 0; k < shape->outputs; k++)
        values[k] = 0.5 * ((space[k][0] + space[k][2]) + (space[k][1] + space[k][3]));
    CG_RETURN(space);
}
#endif
