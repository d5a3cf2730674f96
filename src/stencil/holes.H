// The holes of an overset mesh: cells whose values are no part of the flow.

#ifndef nvd_holes_H
#define nvd_holes_H

#include "stencil/exchange.H"

namespace Foam::nvd
{

inline bool isOverset(const fvMesh& mesh)
{
    for (const fvPatch& patch : mesh.boundary())
    {
        if (polyPatchOf(patch).type() == "overset")
        {
            return true;
        }
    }
    return false;
}

//- The field that overset solvers keep: 0 in a hole, else 1. Null on any other
//  mesh.
inline const volScalarField* holeMask(const fvMesh& mesh)
{
    return isOverset(mesh) ? lookUp<volScalarField>(mesh, "cellMask") : nullptr;
}

//- For the internal faces and then the coupled ones, 0 if the face's correction
//  would read a hole, else 1. All ranks must call it together.
inline scalarList clearOfHoles(
    const Stencil& stencil, const surfaceScalarField& flux,
    const scalarField& mask)
{
    const fvMesh& mesh = meshOf(flux);
    const labelUList& owner = mesh.owner();
    const labelUList& neighbour = mesh.neighbour();
    const auto& coupled = stencil.coupled;

    const auto behindPatches = [&](const scalarField& live)
    {
        scalarList behind(scalarField(live, coupled.cell));
        swapRows(stencil, mesh, behind.data(), 1);
        return behind;
    };
    const auto withoutRim = [&](const scalarField& live)
    {
        scalarField inner(live);
        forAll(owner, i)
        {
            inner[owner[i]] *= live[neighbour[i]];
            inner[neighbour[i]] *= live[owner[i]];
        }
        const scalarList behind = behindPatches(live);
        forAll(behind, i)
        {
            inner[coupled.cell[i]] *= behind[i];
        }
        return inner;
    };

    const scalarField live(pos(mask - 0.5));
    const scalarList behind = behindPatches(live);
    const auto isLive = [&](label node) -> scalar {
        return node >= 0               ? live[node]
               : ~node < behind.size() ? behind[~node]
                                       : 1;
    };

    // A reconstruction reads up to two cells away
    const scalarField inner(withoutRim(withoutRim(live)));
    const auto clear =
        [&](const Stencil::Behind& side, label i, label c, label d)
    {
        return side.farFace[i] < 0 ? inner[c]
                                   : isLive(side.far[i]) * live[c] * isLive(d);
    };

    scalarList result(owner.size() + stencil.nCoupled());
    forAll(owner, i)
    {
        result[i] = flux[i] >= 0
                        ? clear(stencil.owner, i, owner[i], neighbour[i])
                        : clear(stencil.neighbour, i, neighbour[i], owner[i]);
    }
    forAll(coupled.cell, i)
    {
        result[owner.size() + i] =
            clear(coupled.behind, i, coupled.cell[i], ~i);
    }
    return result;
}

} // namespace Foam::nvd

#endif
