// A sweep: orient, evaluate, relax and deliver, block by block.

#ifndef nvd_sweep_H
#define nvd_sweep_H

#include "kernels/evaluate.H"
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
NVD_INLINE void addToMatrix(const Sweep& job, const Block& block) noexcept
{
    const Real* flux = job.flux + block.first;
    Real* __restrict lower = job.matrix.lower + block.first;
    Real* __restrict upper = job.matrix.upper + block.first;
    Real* __restrict diag = job.matrix.diag;
    Real* __restrict source = job.matrix.source;
    const int size = block.size;

    Real carried[Block::capacity];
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
        const Real* increment = block.increments + N * i;

        diag[c] += carried[i];
        addScaled<Bytes, N>(source + N * c, -carried[i], increment);
        addScaled<Bytes, N>(source + N * d, carried[i], increment);
    }
}

template<int Bytes, int N>
void sweepComponents(const Sweep& job) noexcept
{
    const Evaluator evaluate = evaluatorFor<Bytes, N>(job);
    Block block;

    for (Index first = 0; first < job.nFaces; first += Block::capacity)
    {
        block.first = first;
        block.size = static_cast<int>(
            lesser<Index>(Block::capacity, job.nFaces - first));

        orient<Bytes, N>(job, block);
        evaluate(job, block);

        if (job.memory.increments)
        {
            relax<Bytes, N>(job, block);
        }

        if (job.increments)
        {
            std::memcpy(
                job.increments + std::ptrdiff_t{N} * first, block.increments,
                sizeof(Real) * N * block.size);
        }
        else if (job.faceValues)
        {
            storeFaceValues<N>(job, block);
        }
        else
        {
            addToMatrix<Bytes, N>(job, block);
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
