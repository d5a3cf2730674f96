// A scalar's steady matrix with the increments in its coefficients.
//
// A bounded increment is k a with k >= 0, and also m b with 0 <= m <= 1. C's
// row takes it in the first form, on the link from C to U, and D's row in the
// second. Every neighbour then has a positive weight, so each iteration stays
// within bounds and needs no relaxation. The residual is the scheme's own, but
// the two rows agree on the face value only once the field has converged.
//
// A face whose U is reconstructed has no such link, and stalls in this form:
// its increment stays in the source, relaxed.

#ifndef nvd_positive_H
#define nvd_positive_H

#include "kernels/evaluate.H"

namespace Foam::nvd
{

//- What each face of a block adds to the matrix
struct PositiveTerms
{
    Real diagC[Block::capacity];
    Real toU[Block::capacity];
    Real sourceC[Block::capacity]; // in place of toU, where U is no cell

    Real diagD[Block::capacity];
    Real toC[Block::capacity];
    Real sourceD[Block::capacity];
};

template<int Bytes>
NVD_INLINE void findPositiveTerms(
    const Sweep& job, const Block& block, int size,
    PositiveTerms& terms) noexcept
{
    constexpr int W = lanesIn<Bytes>;
    using V = Pack<W>;

    Real fluxes[Block::capacity] = {};
    std::memcpy(fluxes, job.flux + block.first, sizeof(Real) * size);

    for (int i = 0; i < size; i += W)
    {
        V a;
        V b;
        const V phiC = differences<W, 1>(job.nodes.cells, block, i, 0, a, b);

        const V flux = magnitude(load<W>(fluxes + i));
        const V carried = flux * load<W>(block.increments + i);
        const auto estimated = V{} < load<W>(block.reconstructed + i);
        const V implicit =
            estimated ? V{} : magnitude(load<W>(block.increments + i));
        const V k = flux * ratio(implicit, magnitude(a));
        const V m = flux * ratio(implicit, magnitude(b));
        const V held = m * job.inertia;

        store<W>(terms.diagC + i, flux + k);
        store<W>(terms.toU + i, -k);
        store<W>(terms.sourceC + i, k * phiC - carried);
        store<W>(terms.diagD + i, held - m);
        store<W>(terms.toC + i, m - flux);
        store<W>(terms.sourceD + i, estimated ? carried : held * (phiC + b));
    }
}

//- The arrays of the matrix are all added to
template<int Bytes>
NVD_INLINE void
addPositive(const Sweep& job, const Block& block, int size) noexcept
{
    PositiveTerms terms;
    findPositiveTerms<Bytes>(job, block, size, terms);

    const auto address = [](const Real* array) NVD_LAMBDA
    { return reinterpret_cast<std::uintptr_t>(array); };
    const std::uintptr_t arrays[] = {
        address(job.matrix.lower), address(job.matrix.upper),
        address(job.matrix.source)};

    const Index first = block.first;
    const Real* flux = job.flux + first;
    Real* lower = job.matrix.lower + first;
    Real* upper = job.matrix.upper + first;
    const Index* const far[] = {
        job.owner.far + first, job.neighbour.far + first};
    const Index* const farFace[] = {
        job.owner.farFace + first, job.neighbour.farFace + first};

    // The coefficient for U in C's row. A U that is no cell of this matrix
    // keeps its present value, in C's source.
    std::uintptr_t place[Block::capacity];
    Real amount[Block::capacity];

    NVD_INDEPENDENT
    for (int i = 0; i < size; ++i)
    {
        const bool forward = flux[i] >= 0;
        const Index far2[] = {far[0][i], far[1][i]};
        const Index face2[] = {farFace[0][i], farFace[1][i]};
        const Real amount2[] = {terms.toU[i], terms.sourceC[i]};
        const Index u = forward ? far2[0] : far2[1];
        const Index face = forward ? face2[0] : face2[1];
        const Index c = block.upwind[i];
        const Real toC = terms.toC[i];

        lower[i] += forward ? toC : 0;
        upper[i] += forward ? 0 : toC;
        amount[i] = u < 0 ? amount2[1] : amount2[0];
        place[i] =
            (u < 0   ? arrays[2]
             : c < u ? arrays[1]
                     : arrays[0])
            + sizeof(Real)
                  * static_cast<std::make_unsigned_t<Index>>(u < 0 ? c : face);
    }

    Real* __restrict diag = job.matrix.diag;
    Real* source = job.matrix.source;
    for (int i = 0; i < size; ++i)
    {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): addresses are vectorised
        *reinterpret_cast<Real*>(place[i]) += amount[i];
        diag[block.upwind[i]] += terms.diagC[i];
        diag[block.downwind[i]] += terms.diagD[i];
        source[block.downwind[i]] += terms.sourceD[i];
    }
}

} // namespace Foam::nvd

#endif
