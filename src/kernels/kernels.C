#include "kernels/instructionSets.H"

const std::vector<Foam::nvd::Kernels>& Foam::nvd::availableKernels()
{
    static const std::vector<Kernels> available = []
    {
        std::vector<Kernels> found{portableKernels};
#ifdef NVD_X86_KERNELS
        if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        {
            found.push_back(avx2Kernels);

            if (__builtin_cpu_supports("avx512f")
                && __builtin_cpu_supports("avx512dq")
                && __builtin_cpu_supports("avx512vl"))
            {
                found.push_back(avx512Kernels);
            }
        }
#endif
        return found;
    }();

    return available;
}
