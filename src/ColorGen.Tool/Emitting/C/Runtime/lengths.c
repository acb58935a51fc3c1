// A prototype gives the length of an array wherever that is fixed, so that a C compiler can warn of a shorter one.
#ifndef CG_AT_LEAST
#if !defined(__cplusplus) && (defined(__GNUC__) || defined(__clang__))
#define CG_AT_LEAST static
#else
#define CG_AT_LEAST
#endif
#endif
