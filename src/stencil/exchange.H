// Face data across coupled patches. Only the upwind side of a coupled face
// knows its far-upwind node, so each side evaluates the face as if it were
// upwind, and the two then swap results. Ranks talk to their neighbours only.

#ifndef nvd_exchange_H
#define nvd_exchange_H

#include "stencil/Stencil.H"

#include "IPstream.H"
#include "OPstream.H"
#include "cyclicAMIPolyPatch.H"
#include "cyclicPolyPatch.H"
#include "processorFvPatch.H"
#include "surfaceFields.H"
#include "transform.H"

namespace Foam::nvd
{

//- Whether the cell on this side of a coupled face is upwind. With no flux the
//  patch that owns the face is, so that both sides agree.
inline bool flowsOut(const coupledPolyPatch& patch, scalar flux)
{
    return flux > 0 || (flux == 0 && patch.owner());
}

inline const coupledPolyPatch& coupledPatch(const fvPatch& patch)
{
    return refCast<const coupledPolyPatch>(patch.patch());
}

//- Start fetching what the other side of a patch holds in own
template<class Type>
void fetchOtherSide(
    const Stencil& stencil, const fvPatch& patch, const UList<Type>& own,
    UList<Type>& other)
{
    const label start = stencil.patchStart[patch.index()];
    const auto part = [&](const polyPatch& of)
    { return SubList<Type>(own, of.size(), stencil.patchStart[of.index()]); };

    if (const auto* rank = dynamic_cast<const processorFvPatch*>(&patch))
    {
        const auto nonBlocking = UPstream::commsTypes::nonBlocking;
        const std::streamsize bytes = sizeof(Type) * patch.size();

        UIPstream::read(
            nonBlocking, rank->neighbProcNo(),
            reinterpret_cast<char*>(other.data() + start), bytes, rank->tag(),
            rank->comm());
        UOPstream::write(
            nonBlocking, rank->neighbProcNo(),
            reinterpret_cast<const char*>(own.cdata() + start), bytes,
            rank->tag(), rank->comm());
    }
    else if (
        const auto* cyclic =
            dynamic_cast<const cyclicPolyPatch*>(&patch.patch()))
    {
        const polyPatch& twin = cyclic->neighbPatch();
        if (stencil.roles[twin.index()] == PatchRole::coupled)
        {
            std::copy_n(part(twin).cdata(), patch.size(), other.data() + start);
        }
    }
    else if (
        const auto* ami =
            dynamic_cast<const cyclicAMIPolyPatch*>(&patch.patch()))
    {
        const polyPatch& twin = ami->neighbPatch();
        if (stencil.roles[twin.index()] == PatchRole::coupled)
        {
            const Field<Type> uncovered(patch.size(), Zero);
            const tmp<Field<Type>> mapped =
                ami->interpolate(Field<Type>(part(twin)), uncovered);
            std::copy_n(mapped().cdata(), patch.size(), other.data() + start);
        }
    }
}

//- Given a value for each coupled face, the other side's, in its own axes
template<class Type>
List<Type>
otherSide(const Stencil& stencil, const fvMesh& mesh, const UList<Type>& own)
{
    List<Type> other(own.size(), Zero);

    // Processor patches come last in a mesh, so their messages never meet an
    // AMI's under way
    const label firstRequest = UPstream::nRequests();
    for (const fvPatch& patch : mesh.boundary())
    {
        if (stencil.roles[patch.index()] == PatchRole::coupled)
        {
            fetchOtherSide(stencil, patch, own, other);
        }
    }
    if (UPstream::parRun())
    {
        UPstream::waitRequests(firstRequest);
    }
    return other;
}

//- Given a value for each coupled face, replace it with the other side's, in
//  this side's axes, where the flux comes in
template<class Type>
void takeUpwindSide(
    const Stencil& stencil, const surfaceScalarField& flux, UList<Type>& values)
{
    const fvBoundaryMesh& patches = flux.mesh().boundary();
    const List<Type> other = otherSide(stencil, flux.mesh(), values);

    forAll(patches, patchi)
    {
        if (stencil.roles[patchi] != PatchRole::coupled)
        {
            continue;
        }

        const coupledPolyPatch& patch = coupledPatch(patches[patchi]);
        const scalarField& patchFlux = flux.boundaryField()[patchi];
        const tensorField& turn = patch.forwardT();

        forAll(patchFlux, i)
        {
            const label face = stencil.patchStart[patchi] + i;
            if (!flowsOut(patch, patchFlux[i]))
            {
                values[face] =
                    turn.empty()
                        ? other[face]
                        : transform(turn[turn.size() > 1 ? i : 0], other[face]);
            }
        }
    }
}

} // namespace Foam::nvd

#endif
