// The kernels for any processor

#include "kernels/instructionSets.H"

#include "kernels/estimate.H"
#include "kernels/sweep.H"

const Foam::nvd::Kernels Foam::nvd::portableKernels{
    "portable", sweep<16>, estimate<16>};
