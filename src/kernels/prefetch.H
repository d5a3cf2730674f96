// Asking for memory ahead of its use. A sweep reads a dozen arrays in bursts,
// which the processor does not foresee; this makes it about a third faster.

#ifndef nvd_prefetch_H
#define nvd_prefetch_H

#include "kernels/Block.H"

namespace Foam::nvd
{

//- One block's part of an array with PerFace entries a face
template<int PerFace = 1, class T>
NVD_INLINE void prefetchBlock(const T* array, std::ptrdiff_t first) noexcept
{
    constexpr int perLine = 64 / sizeof(T);
    for (int i = 0; i < PerFace * Block::capacity; i += perLine)
    {
        __builtin_prefetch(array + PerFace * first + i);
    }
}

//- What the blocks after the one that starts at current will need
template<int N>
NVD_INLINE void prefetchAfter(const Sweep& job, std::ptrdiff_t current) noexcept
{
    const std::ptrdiff_t first = current + 4 * Block::capacity;
    if (first + Block::capacity > job.nFaces)
    {
        return;
    }

    prefetchBlock(job.flux, first);
    prefetchBlock(job.w, first);
    prefetchBlock(job.owner.cell, first);
    prefetchBlock(job.owner.far, first);
    prefetchBlock(job.owner.g, first);
    prefetchBlock(job.neighbour.cell, first);
    prefetchBlock(job.neighbour.far, first);
    prefetchBlock(job.neighbour.g, first);

    if (job.matrix.lower)
    {
        prefetchBlock(job.matrix.lower, first);
        prefetchBlock(job.matrix.upper, first);
    }
    else
    {
        prefetchBlock<N>(
            job.increments ? job.increments : job.faceValues, first);
    }

    if (job.memory.rates)
    {
        prefetchBlock<N>(job.memory.rates, first);
    }
    if (job.memory.increments)
    {
        prefetchBlock<N>(job.memory.increments, first);
    }

    // Cells are first met as a neighbour or beyond one. A sample of the faces
    // finds most of their cache lines. Its step is no multiple of the three
    // faces that a hexahedron owns.
    constexpr int step = N == 1 ? 8 : N == 3 ? 2 : 1;
    for (int i = 0; i < Block::capacity; i += step)
    {
        const std::ptrdiff_t face = current + 2 * Block::capacity + i;
        const std::ptrdiff_t far = greater<Index>(job.neighbour.far[face], 0);
        __builtin_prefetch(job.nodes.cells + N * far);

        if (job.matrix.lower)
        {
            const std::ptrdiff_t cell = job.neighbour.cell[face];
            __builtin_prefetch(job.matrix.source + N * cell);
        }
    }
}

} // namespace Foam::nvd

#endif
