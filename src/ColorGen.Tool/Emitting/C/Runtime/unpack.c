// Long tables are packed into lines of text. They hold whole numbers, highest digit first: the last digit in base 15 from '0',
// and the others in base 62 from '@', without the backslash.
typedef struct { const char (*line)[121]; int at; } cg_reader;

// The state is 0 before the tables are unpacked, 1 while a thread does that, and 2 afterwards.
typedef struct
{
    const char (*lines)[121];
    int *indices, index_count;
    double *doubles;
    int double_count;
    float *floats;
    int float_count, terms;
    volatile int state;
} cg_packing;

CG_INLINE int64_t cg_next(cg_reader *reader)
{
    int64_t number = 0;
    if ((*reader->line)[reader->at] == 0)
    {
        reader->line++;
        reader->at = 0;
    }
    for (;;)
    {
        const int digit = (*reader->line)[reader->at++];
        if (digit < '@')
            return 15 * number + (digit - '0');
        number = 62 * number + (digit - '@') - (digit > '\\');
    }
}

CG_INLINE int64_t cg_signed(int64_t number)
{
    return number % 2 == 0 ? number / 2 : -(number / 2) - 1;
}

// Reads a whole number, and gives it times a power of two.
CG_INLINE double cg_next_term(cg_reader *reader, int64_t exponent)
{
    double term = (double)cg_signed(cg_next(reader)), factor = exponent < 0 ? 0.5 : 2;
    for (exponent = exponent < 0 ? -exponent : exponent; exponent > 0; exponent /= 2)
    {
        term *= exponent % 2 == 0 ? 1 : factor;
        factor *= exponent == 1 ? 1 : factor;
    }
    return term;
}

// An index is written as a difference. A constant repeats an earlier one, or is one or two terms.
CG_CALLED void cg_decode(const cg_packing *packed)
{
    cg_reader reader = {packed->lines, 0};
    int64_t index = 0;
    CG_HAS_LOOPS;
    for (int k = 0; k < packed->index_count; k++)
    {
        index += cg_signed(cg_next(&reader));
        packed->indices[k] = (int)index;
    }
    for (int k = 0; k < packed->double_count; k++)
    {
        const int64_t head = cg_next(&reader);
        double constant = head % 2 == 0 ? packed->doubles[k - head / 2] : cg_next_term(&reader, cg_signed(head / 2));
        if (head % 2 != 0 && packed->terms == 2)
            constant += cg_next_term(&reader, cg_signed(cg_next(&reader)));
        packed->doubles[k] = constant;
        if (k < packed->float_count)
            packed->floats[k] = (float)constant;
    }
}

// Arm processors keep memory accesses in order only across a fence. Those of x86 do so by themselves.
#if defined(__GNUC__) || defined(__clang__)
#elif defined(_M_ARM64) || defined(_M_ARM64EC)
#include <intrin.h>
#define CG_FENCE() __dmb(_ARM64_BARRIER_ISH)
#elif defined(__STDC_VERSION__) && __STDC_VERSION__ >= 201112L && !defined(__STDC_NO_ATOMICS__)
#include <stdatomic.h>
#define CG_FENCE() atomic_thread_fence(memory_order_acq_rel)
#else
#define CG_FENCE()
#endif

CG_INLINE void cg_unpack(cg_packing *packed)
{
#if defined(__GNUC__) || defined(__clang__)
    while (__atomic_load_n(&packed->state, __ATOMIC_ACQUIRE) != 2)
    {
        int fresh = 0;
        if (__atomic_compare_exchange_n(&packed->state, &fresh, 1, 0, __ATOMIC_ACQUIRE, __ATOMIC_RELAXED))
        {
            cg_decode(packed);
            __atomic_store_n(&packed->state, 2, __ATOMIC_RELEASE);
        }
    }
#else
    // Threads that come here together all write the same numbers, and only then the state.
    if (packed->state != 2)
    {
        cg_decode(packed);
        CG_FENCE();
        packed->state = 2;
    }
    CG_FENCE();
#endif
}
