// A sweep: orient, evaluate, relax and deliver, block by block.

#ifndef nvd_sweep_H
#define nvd_sweep_H

#include "kernels/evaluate.H"
#include "kernels/positive.H"
#include "kernels/prefetch.H"
#include "kernels/relax.H"

namespace Foam::nvd
{

template<int N>
NVD_INLINE void storeFaceValues(const Sweep& job, const Block& block) noexcept
{
    Real* __restrict values = job.faceValues + std::ptrdiff_t{N} * block.first;

    for (int i = 0; i < block.size; ++i)
    {
        const Real* c = job.nodes.cells + std::ptrdiff_t{N} * block.upwind[i];
        for (int k = 0; k < N; ++k)
        {
            values[N * i + k] = c[k] + block.increments[N * i + k];
        }
    }
}

//- to += factor*from, in runs that a later load finds whole in the store buffer
template<int Bytes, int N>
NVD_INLINE void addScaled(Real* to, Real factor, const Real* from) noexcept
{
    if constexpr (N == 1)
    {
        *to += factor * *from;
    }
    else
    {
        constexpr int most = std::min(lanesIn<Bytes>, lanesIn<32>);
        constexpr int n = N >= most ? most : N >= 4 ? 4 : 2;

        store<n>(to, load<n>(to) + factor * load<n>(from));

        if constexpr (n < N)
        {
            addScaled<Bytes, N - n>(to + n, factor, from + n);
        }
    }
}

template<int Bytes, int N>
NVD_INLINE void
addToMatrix(const Sweep& job, const Block& block, int size) noexcept
{
    const Real* flux = job.flux + block.first;
    Real* __restrict lower = job.matrix.lower + block.first;
    Real* __restrict upper = job.matrix.upper + block.first;
    Real* __restrict diag = job.matrix.diag;
    Real* __restrict source = job.matrix.source;
    const Real* __restrict increments = block.increments;

    Real carried[Block::capacity];
    NVD_INDEPENDENT
    for (int i = 0; i < size; ++i)
    {
        carried[i] = __builtin_fabs(flux[i]);
        lower[i] = (-flux[i] - carried[i]) / 2;
        upper[i] = (flux[i] - carried[i]) / 2;
    }

    for (int i = 0; i < size; ++i)
    {
        const std::ptrdiff_t c = block.upwind[i];
        const std::ptrdiff_t d = block.downwind[i];
        const Real* increment = increments + N * i;

        diag[c] += carried[i];
        addScaled<Bytes, N>(source + N * c, -carried[i], increment);
        addScaled<Bytes, N>(source + N * d, carried[i], increment);
    }
}

//- Set the block's reconstructed, and give the number of such faces
template<int N>
NVD_INLINE int
findReconstructed(const Sweep& job, Block& block, int size) noexcept
{
    const auto from = reinterpret_cast<std::uintptr_t>(
        job.nodes.ghosts + std::ptrdiff_t{N} * job.firstReconstructed);
    const std::uintptr_t bytes = sizeof(Real) * N * job.nReconstructed;

    int count = 0;
    for (int i = 0; i < size; ++i)
    {
        const bool found = block.far[i] - from < bytes;
        block.reconstructed[i] = found;
        count += found;
    }
    return count;
}

//- The curve is in a reconstructed value already; see reconstruct.H
template<int N>
NVD_INLINE void
takeReconstructed(const Sweep& job, const Block& block, int size) noexcept
{
    Real* __restrict corrections = block.increments;
    for (int i = 0; i < size; ++i)
    {
        const Real* c = job.nodes.cells + std::ptrdiff_t{N} * block.upwind[i];
        for (int k = 0; k < N && block.reconstructed[i] > 0; ++k)
        {
            corrections[N * i + k] = (c[k] - block.farValue(i)[k]) / 2;
        }
    }
}

//- size is a constant for all blocks but the last, which unrolls the loops
template<int Bytes, int N>
NVD_INLINE void sweepBlock(
    const Sweep& job, Evaluator evaluate, Block& block, int size) noexcept
{
    block.size = size;
    orient<Bytes, N>(job, block, size);
    prefetchAfter<N>(job, block.first);

    if (job.given)
    {
        std::memcpy(
            block.increments, job.given + block.first, sizeof(Real) * size);
    }
    else
    {
        block.nReconstructed =
            job.nReconstructed > 0 ? findReconstructed<N>(job, block, size) : 0;
        if (block.nReconstructed < size)
        {
            evaluate(job, block);
        }
        if (block.nReconstructed > 0)
        {
            takeReconstructed<N>(job, block, size);
        }
    }

    for (int i = 0; job.factor && i < size; ++i)
    {
        for (int k = 0; k < N; ++k)
        {
            block.increments[N * i + k] *= job.factor[block.first + i];
        }
    }

    if (job.memory.increments)
    {
        relax<Bytes, N>(job, block);
    }

    if (job.faceValues)
    {
        storeFaceValues<N>(job, block);
    }
    else if (N == 1 && job.positive)
    {
        addPositive<Bytes>(job, block, size);
    }
    else if (job.matrix.lower)
    {
        addToMatrix<Bytes, N>(job, block, size);
    }
}

template<int Bytes, int N>
void sweepComponents(const Sweep& job) noexcept
{
    const Evaluator evaluate = evaluatorFor<Bytes, N>(job);
    Block block{};

    const auto inResult = [&]() NVD_LAMBDA
    { return job.increments + std::ptrdiff_t{N} * block.first; };

    for (block.first = 0; job.nFaces - block.first > Block::capacity;
         block.first += Block::capacity)
    {
        block.increments = job.increments ? inResult() : block.buffer;
        sweepBlock<Bytes, N>(job, evaluate, block, Block::capacity);
    }

    // The last block has no room after it in the result
    const auto rest = static_cast<int>(job.nFaces - block.first);
    if (rest > 0)
    {
        block.increments = block.buffer;
        sweepBlock<Bytes, N>(job, evaluate, block, rest);

        if (job.increments)
        {
            std::memcpy(inResult(), block.buffer, sizeof(Real) * N * rest);
        }
    }
}

template<int Bytes>
void sweep(const Sweep& job)
{
    withComponents(
        job.nodes.nComponents, [&job](auto n) NVD_LAMBDA
        { sweepComponents<Bytes, decltype(n)::value>(job); });
}

} // namespace Foam::nvd

#endif
