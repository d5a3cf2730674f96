// What a steady run does to a block's increments so that it converges.

#ifndef nvd_relax_H
#define nvd_relax_H

#include "kernels/Block.H"

namespace Foam::nvd
{

template<int Bytes, int N>
void relax(const Sweep& job, Block& __restrict block) noexcept
{
    Real* __restrict memory = job.memory + std::ptrdiff_t{N} * block.first;
    const Real relaxation = job.relaxation;

    for (int i = 0; i < N * block.size; ++i)
    {
        memory[i] += relaxation * (block.increments[i] - memory[i]);
        block.increments[i] = memory[i];
    }
}

} // namespace Foam::nvd

#endif
