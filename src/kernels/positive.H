// A scalar's steady matrix with the increments in its coefficients.
//
// A bounded increment is k a with k >= 0, and also m b with 0 <= m <= 1. C's
// row takes it in the first form, on the link from C to U, and D's row in the
// second. Every neighbour then has a positive weight, so each iteration stays
// within bounds and needs no relaxation. The residual is the scheme's own, but
// the two rows agree on the face value only once the field has converged.
//
// A face whose U is an estimate has no such link, and stalls in this form: its
// increment stays in the source, relaxed.

#ifndef nvd_positive_H
#define nvd_positive_H

#include "kernels/evaluate.H"

namespace Foam::nvd
{

//- The arrays of the matrix are all added to
template<int Bytes>
void addPositive(const Sweep& job, const Block& block) noexcept
{
    constexpr int W = lanesIn<Bytes>;
    using V = Pack<W>;

    Real k[Block::capacity];
    Real m[Block::capacity];
    for (int i = 0; i < block.size; i += W)
    {
        V a;
        V b;
        differences<W, 1>(job.nodes.cells, block, i, 0, a, b);

        const V increment = load<W>(block.g + i) < V{}
                                ? V{}
                                : magnitude(load<W>(block.increments + i));
        store<W>(k + i, ratio(increment, magnitude(a)));
        store<W>(m + i, ratio(increment, magnitude(b)));
    }

    const Real* phi = job.nodes.cells;
    Real* __restrict diag = job.matrix.diag;
    Real* __restrict source = job.matrix.source;

    // The coefficient of a face in one cell's row, for the other cell
    Real* const triangles[] = {job.matrix.lower, job.matrix.upper};
    const auto coefficient = [&](Index face, Index row, Index column)
                                 NVD_LAMBDA -> Real&
    { return triangles[row < column][face]; };

    const Side* const sides[] = {&job.neighbour, &job.owner};

    for (int i = 0; i < block.size; ++i)
    {
        const Index face = block.first + i;
        const Index c = block.upwind[i];
        const Index d = block.downwind[i];
        const Side& side = *sides[job.flux[face] >= 0];
        const Real flux = magnitude(job.flux[face]);

        diag[c] += flux * (1 + k[i]);
        if (side.far[face] >= 0)
        {
            coefficient(side.farFace[face], c, side.far[face]) -= flux * k[i];
        }
        else
        {
            // U is no cell of this matrix, and keeps its present value
            source[c] += flux * (k[i] * phi[c] - block.increments[i]);
            source[d] += block.g[i] < 0 ? flux * block.increments[i] : 0;
        }

        const Real held = flux * m[i] * job.inertia;
        coefficient(face, d, c) -= flux * (1 - m[i]);
        diag[d] += held - flux * m[i];
        source[d] += held * phi[d];
    }
}

} // namespace Foam::nvd

#endif
