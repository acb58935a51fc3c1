// Where long double has quadruple precision, as on 64-bit Arm under Linux, compilers may lack the other name. Clang keeps it
// as a keyword even so, which only a macro can replace.
#ifndef __SIZEOF_FLOAT128__
#if !defined(__LDBL_MANT_DIG__) || __LDBL_MANT_DIG__ != 113
#error "This compiler has no type of quadruple precision on this processor. Emit Fortran, or leave out --precision quad."
#endif
#ifdef __clang__
#define __float128 __typeof__(1.0L)
#else
typedef __typeof__(1.0L) __float128;
#endif
#endif

// No processor has vectors of these numbers.
#define CG_PORTABLE
#define CG_SUM(high, low) ((__float128)(high) + (low))
