// The kernels of each instruction set. Call only those that the processor has.

#ifndef nvd_instructionSets_H
#define nvd_instructionSets_H

#include "kernels/kernels.H"

// Whatever the kernels use of the standard library is included here, before a
// file changes its instruction set
#include <algorithm>
#include <cmath>
#include <cstring>
#include <type_traits>
#include <utility>

#if defined(__x86_64__) && defined(__GNUC__) && !defined(__INTEL_COMPILER)
#define NVD_X86_KERNELS
#endif

namespace Foam::nvd
{

void portableEstimate(const Estimation& job);

extern const Kernels portableKernels;
extern const Kernels avx2Kernels;
extern const Kernels avx512Kernels;

} // namespace Foam::nvd

#endif
