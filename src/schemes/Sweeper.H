// One evaluation of a selected scheme on one field. It knows the field as plain
// numbers, so it is compiled once for all field types.

#ifndef nvd_Sweeper_H
#define nvd_Sweeper_H

#include "schemes/Selection.H"

namespace Foam::nvd
{

class Sweeper
{
    const Selection& selection_;
    const Stencil& stencil_;
    const surfaceScalarField& flux_;
    Nodes nodes_;

    //- 2/(2 + |Pe|), if the curve needs it: internal faces, then coupled ones
    scalarList beta_;

    //- The last increments of a steady run, in the same order
    Memory memory_;

    [[nodiscard]] Sweep sweepFrom(label firstFace) const;

    //- See Sweep. It takes more for a top that is flat, and where estimates
    //  leave sources in the matrix.
    [[nodiscard]] scalar inertia() const
    {
        return selection_.curve.last < 1 && stencil_.irregular.cell.empty()
                   ? 0.05
                   : 0.5;
    }

    [[nodiscard]] bool underRelaxed(const word& field) const;

    [[nodiscard]] const scalar* valueOf(label node) const;

    [[nodiscard]] scalar
    limiter(const scalar* increment, label u, label c, label d, scalar w) const;

public:
    //- The boundary ghosts must be filled; this adds the estimates
    Sweeper(
        const Selection& selection, const Stencil& stencil,
        const surfaceScalarField& flux, Nodes nodes);

    //- For the assembly of a field's matrix: if its equation is steady, relax
    //  the increments against those of its last assembly
    void relaxIfSteady(const word& field, bool onlyEstimates);

    //- Whether the field's matrix can and should be that of kernels/positive.H
    [[nodiscard]] bool suitsPositiveMatrix(const word& field) const;

    //- What the positive matrix does on a coupled face, to its cell's row and
    //  to the increment left for the source. Gives the cell's weight in the
    //  face.
    scalar makeImplicit(
        label face, scalar flux, scalar& increment, scalar& diag,
        scalar& source) const;

    //- The sweep of the internal faces, with no result set
    [[nodiscard]] Sweep internalFaces() const;

    void run(const Sweep& sweep) const
    {
        selection_.settings.kernels->sweep(sweep);
    }

    //- The increments of the coupled faces, as if this side were upwind
    void outgoingIncrements(scalar* increments) const;

    //- The limiter on the internal faces, and on the coupled ones as if this
    //  side were upwind
    void limiters(scalarField& internal, scalarList& outgoing) const;
};

} // namespace Foam::nvd

#endif
