// Read before every file that clang-tidy checks. OpenFOAM v1912 puts these
// attributes where GCC takes them and Clang, from C++14 on, does not.

#if OPENFOAM == 1912 && __has_include("stdFoam.H")
#include "stdFoam.H"
#undef FOAM_DEPRECATED
#undef FOAM_DEPRECATED_FOR
#define FOAM_DEPRECATED(since)
#define FOAM_DEPRECATED_FOR(since, replacement)
#endif
