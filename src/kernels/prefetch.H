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

//- The values that the block from first on will meet for the first time
template<int N>
NVD_INLINE void prefetchNodes(const Sweep& job, std::ptrdiff_t first) noexcept
{
    // Cells are first met as a neighbour or beyond one. A sample of the faces
    // finds most of their cache lines. Its step is no multiple of the three
    // faces that a hexahedron owns.
    constexpr int step = N == 1 ? 8 : N == 3 ? 2 : 1;
    for (auto face = first; face < first + Block::capacity; face += step)
    {
        const std::ptrdiff_t cell = job.neighbour.cell[face];
        const std::ptrdiff_t far = job.neighbour.far[face];
        __builtin_prefetch(job.nodes.cells + N * greater(far, cell));

        if (job.matrix.lower)
        {
            __builtin_prefetch(job.matrix.source + N * cell);
        }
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

    if (job.positive)
    {
        prefetchBlock(job.owner.farFace, first);
        prefetchBlock(job.neighbour.farFace, first);
    }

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

    prefetchNodes<N>(job, current + 2 * Block::capacity);
}

} // namespace Foam::nvd

#endif
