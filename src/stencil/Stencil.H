// From a mesh to the nodes U, C and D of every face, and their spacing.

#ifndef nvd_Stencil_H
#define nvd_Stencil_H

#include "kernels/kernels.H"
#include "stencil/PatchRole.H"

namespace Foam::nvd
{

static_assert(std::is_same_v<Real, scalar> && std::is_same_v<Index, label>);

//- The ghosts (see kernels.H) are numbered in this order: the faces of coupled
//  patches, those of the other patches, and the estimates.
struct Stencil
{
    //- U and Spacing::g for each face, with one of its cells upwind
    struct Behind
    {
        labelList far;
        scalarList g;

        //- Internal faces only: the face between C and U
        labelList farFace;
    };

    PatchRoles roles;

    //- The papers' formulas for a uniform mesh, whatever the mesh
    bool uniform = false;

    //- Each patch's first ghost
    labelList patchStart;
    label nBoundaryGhosts = 0;

    // Internal faces
    Behind owner;
    Behind neighbour;
    scalarList w;

    //- Faces of coupled patches, with the cell on this side upwind. The
    //  downwind node of the i-th is the ghost i.
    struct
    {
        labelList cell;
        Behind behind;
        scalarList otherG; // only its sign is the other side's
        scalarList w;
    } coupled;

    //- Cells that need estimates; see Estimation in kernels.H
    struct
    {
        DynamicList<label> cell;
        DynamicList<label> start;
        DynamicList<label> node;
        DynamicList<vector> basis;
    } irregular;

    Stencil(const fvMesh& mesh, PatchRoles patchRoles, bool uniformSpacing);

    //- The mesh's stencil: built at first use, and again after the mesh has
    //  moved or changed. All ranks must call this together.
    static const Stencil&
    of(const fvMesh& mesh, const PatchRoles& roles, bool uniform);

    [[nodiscard]] label nCoupled() const { return coupled.cell.size(); }

    [[nodiscard]] label nGhosts() const
    {
        return nBoundaryGhosts + irregular.node.size();
    }

    //- The memory held
    [[nodiscard]] std::size_t bytes() const;
};

} // namespace Foam::nvd

#endif
