// A sweep takes its faces in blocks that stay in the first-level cache, so each
// stage is a short loop with no branch and only the first reads main memory.

#ifndef nvd_Block_H
#define nvd_Block_H

#include "kernels/packs.H"

namespace Foam::nvd
{

//- Faces, seen from their upwind side. Entries past size are filled up to a
//  whole register with copies of the first.
struct alignas(64) Block
{
    static constexpr int capacity = 32;

    Real g[capacity];
    Real w[capacity];
    Real beta[capacity];
    Real reconstructed[capacity]; // 1 where U is, else 0
    Real buffer[9 * capacity + 16];
    std::uintptr_t far[capacity];
    Index upwind[capacity];
    Index downwind[capacity];

    //- The buffer, or the block's place in the result. Up to one face's worth
    //  of numbers past the end may be overwritten.
    Real* increments;

    Index first;
    int size;
    int nReconstructed;

    [[nodiscard]] NVD_INLINE const Real* farValue(int i) const noexcept
    {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): addresses are vectorised
        return reinterpret_cast<const Real*>(far[i]);
    }
};

//- Fill the block with the faces from block.first on
template<int Bytes, int N>
NVD_INLINE void
orient(const Sweep& job, Block& __restrict block, int size) noexcept
{
    constexpr std::uintptr_t stride = N * sizeof(Real);
    const auto cells = reinterpret_cast<std::uintptr_t>(job.nodes.cells);
    const auto ghosts = reinterpret_cast<std::uintptr_t>(job.nodes.ghosts);
    const Index first = block.first;

    const Real* flux = job.flux + first;
    const Real* w = job.w + first;
    const Side own{
        job.owner.cell + first, job.owner.far + first, job.owner.g + first};
    const Side nei{
        job.neighbour.cell + first, job.neighbour.far + first,
        job.neighbour.g + first};

    NVD_INDEPENDENT
    for (int i = 0; i < size; ++i)
    {
        const bool forward = flux[i] >= 0;
        const Index cells2[] = {own.cell[i], nei.cell[i]};
        const Index far2[] = {own.far[i], nei.far[i]};
        const Real g2[] = {own.g[i], nei.g[i]};
        const Index far = forward ? far2[0] : far2[1];

        block.upwind[i] = forward ? cells2[0] : cells2[1];
        block.downwind[i] = forward ? cells2[1] : cells2[0];
        block.far[i] = (far < 0 ? ghosts : cells)
                       + stride
                             * static_cast<std::make_unsigned_t<Index>>(
                                 far < 0 ? ~far : far);
        block.g[i] = std::abs(forward ? g2[0] : g2[1]);
        block.w[i] = std::abs(Real(forward ? 0 : 1) - w[i]);
    }

    if (job.beta)
    {
        for (int i = 0; i < size; ++i)
        {
            block.beta[i] = job.beta[first + i];
        }
    }

    for (int i = size; i % lanesIn<Bytes> != 0; ++i)
    {
        block.upwind[i] = block.upwind[0];
        block.downwind[i] = block.downwind[0];
        block.far[i] = block.far[0];
        block.g[i] = block.g[0];
        block.w[i] = block.w[0];
        block.beta[i] = 0;
    }
}

} // namespace Foam::nvd

#endif
