// Where the widest standard type has quadruple precision, as on 64-bit Arm under Linux, compilers may lack the other name.
#if !defined(__SIZEOF_FLOAT128__) && __LDBL_MANT_DIG__ == 113
typedef __typeof__(1.0L) __float128;
#endif

// No processor has vectors of these numbers.
#define CG_PORTABLE
#define CG_SUM(high, low) ((__float128)(high) + (low))
