#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

// Clang has these extensions on Windows too, where it does not define __GNUC__.
#if defined(__GNUC__) || defined(__clang__)
#define CG_INLINE static inline __attribute__((always_inline, unused))
#define CG_CALLED static __attribute__((noinline, unused))
#define CG_RESTRICT __restrict
#define CG_ALIGNED __attribute__((aligned(32)))
#define CG_PREFETCH(address) __builtin_prefetch(address)
#else
#define CG_INLINE static inline
#define CG_CALLED static
#define CG_ALIGNED
#define CG_PREFETCH(address) (void)(address)
#ifdef _MSC_VER
#define CG_RESTRICT __restrict
#else
#define CG_RESTRICT
#endif
#endif

// GCC can rewrite an address in a loop as an offset from NULL. It then takes the rest of the loop for dead, concludes that the
// function writes nothing, and drops the calls to it. An empty statement that may touch any memory rules that conclusion out.
#if defined(__GNUC__) && !defined(__clang__)
#define CG_HAS_LOOPS __asm__ __volatile__("" : : : "memory")
#else
#define CG_HAS_LOOPS (void)0
#endif

#if defined(__GNUC__) && __GNUC__ >= 8 && !defined(__clang__) && defined(__OPTIMIZE__)
#define CG_UNROLLED _Pragma("GCC unroll 16")
#else
#define CG_UNROLLED
#endif

// Define CG_PORTABLE to do without the compiler's vector types, or CG_VECTOR_BYTES to choose their width.
#if (defined(__GNUC__) || defined(__clang__)) && !defined(CG_PORTABLE)

#ifndef CG_VECTOR_BYTES
// GCC for Windows does not align its stack for wider vectors (its bug 54412).
#if (defined(_WIN32) || defined(__CYGWIN__)) && !defined(__clang__)
#define CG_VECTOR_BYTES 16
#elif defined(__AVX512F__)
#define CG_VECTOR_BYTES 64
#elif defined(__AVX__)
#define CG_VECTOR_BYTES 32
#else
#define CG_VECTOR_BYTES 16
#endif

// Code for any x86-64 asks the processor for AVX2. Define CG_NO_DISPATCH to get the same last digits on every processor.
#if defined(__x86_64__) && !defined(__AVX2__) && !defined(CG_NO_DISPATCH) && !defined(_WIN32) && !defined(__CYGWIN__) \
    && (defined(__clang__) || __GNUC__ >= 5) && !defined(__INTEL_COMPILER) && !defined(__NVCOMPILER) && !defined(__CUDACC__)
#define CG_DISPATCHES
#endif
#endif

#ifdef __AVX__
#define CG_HAS_AVX
#endif

typedef double cg_point __attribute__((vector_size(16), aligned(8), may_alias));
typedef double cg_wide __attribute__((vector_size(CG_VECTOR_BYTES), may_alias));
typedef float cg_single __attribute__((vector_size(CG_VECTOR_BYTES), may_alias));
typedef cg_point cg_point_anywhere;
typedef double cg_wide_anywhere __attribute__((vector_size(CG_VECTOR_BYTES), aligned(8), may_alias));
typedef float cg_single_anywhere __attribute__((vector_size(CG_VECTOR_BYTES), aligned(4), may_alias));

#define CG_WIDE_LANES (CG_VECTOR_BYTES / 8)
#define CG_SINGLE_LANES (CG_VECTOR_BYTES / 4)
#define CG_ZERO(type) (__extension__(type){0})
#define CG_SPREAD(type, number) ((number) - CG_ZERO(type))
#define CG_LOAD(type, at) (*(const type##_anywhere *)(at))
#define CG_STORE(type, at, a) (*(type##_anywhere *)(at) = (a))
#define CG_MOVE(to, from, bytes) ((void)(bytes), CG_STORE(cg_single, to, CG_LOAD(cg_single, from)))
#define CG_LANE(a, k) ((a)[k])
#define CG_ADD(a, b) ((a) + (b))
#define CG_SUBTRACT(a, b) ((a) - (b))
#define CG_MULTIPLY(a, b) ((a) * (b))
#define CG_SCALE(factor, a) ((factor) * (a))

#else

typedef struct { double lane[2]; } cg_point;
typedef cg_point cg_wide;
typedef cg_point cg_single;

CG_INLINE cg_point cg_lanes(double a, double b) { cg_point both = {{a, b}}; return both; }
CG_INLINE cg_point cg_add(cg_point a, cg_point b) { return cg_lanes(a.lane[0] + b.lane[0], a.lane[1] + b.lane[1]); }
CG_INLINE cg_point cg_subtract(cg_point a, cg_point b) { return cg_lanes(a.lane[0] - b.lane[0], a.lane[1] - b.lane[1]); }
CG_INLINE cg_point cg_multiply(cg_point a, cg_point b) { return cg_lanes(a.lane[0] * b.lane[0], a.lane[1] * b.lane[1]); }

#define CG_WIDE_LANES 2
#define CG_SINGLE_LANES 2
#define CG_ZERO(type) cg_lanes(0, 0)
#define CG_SPREAD(type, number) cg_lanes(number, number)
#define CG_LOAD(type, at) cg_lanes((at)[0], (at)[1])
#define CG_STORE(type, at, a) ((at)[0] = (a).lane[0], (at)[1] = (a).lane[1])
#define CG_MOVE(to, from, bytes) memcpy(to, from, (size_t)(bytes))
#define CG_LANE(a, k) ((a).lane[k])
#define CG_ADD(a, b) cg_add(a, b)
#define CG_SUBTRACT(a, b) cg_subtract(a, b)
#define CG_MULTIPLY(a, b) cg_multiply(a, b)
#define CG_SCALE(factor, a) cg_multiply(cg_lanes(factor, factor), a)

#endif

#ifdef CG_DISPATCHES
#define CG_DISPATCH(call) if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) return call;
#else
#define CG_DISPATCH(call)
#endif

#define CG_ADD_PRODUCT(sum, a, b) CG_ADD(sum, CG_MULTIPLY(a, b))
#define CG_ADD_SCALED(sum, factor, a) CG_ADD(sum, CG_SCALE(factor, a))

CG_INLINE cg_point cg_point_times_i(cg_point a)
{
    cg_point turned = a;
    CG_LANE(turned, 0) = -CG_LANE(a, 1);
    CG_LANE(turned, 1) = CG_LANE(a, 0);
    return turned;
}

CG_INLINE cg_wide cg_wide_times_i(cg_wide a)
{
    cg_wide turned = a;
    for (int k = 0; k < CG_WIDE_LANES; k += 2)
    {
        CG_LANE(turned, k) = -CG_LANE(a, k + 1);
        CG_LANE(turned, k + 1) = CG_LANE(a, k);
    }
    return turned;
}

// How many slots a kernel reads from each input, writes, and needs as work space.
typedef struct { int inputs[4], outputs, work; } cg_shape;

// The stride is counted in real numbers, from one slot to the next. The choice is the case that a kernel runs.
typedef struct { const void *inputs[4]; const double *parameters; int choice; ptrdiff_t stride; } cg_arguments;

typedef void cg_point_kernel(const cg_arguments *, ptrdiff_t, cg_point *, cg_point *);
typedef void cg_wide_kernel(const cg_arguments *, ptrdiff_t, cg_wide *, cg_wide *);
typedef void cg_single_kernel(const cg_arguments *, ptrdiff_t, cg_single *, cg_single *);
