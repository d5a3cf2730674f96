#include "viscoelastic/numerics/faceGraph.H"

#include "Time.H"

namespace Foam::nvd
{

faceGraph::faceGraph(const volVectorField& U)
    : carrier_(
        IOobject(
            "carrier", U.time().timeName(), U.mesh(), IOobject::NO_READ,
            IOobject::NO_WRITE, false),
        U.mesh(), dimensionedScalar(dimless, Zero)),
      mesh(U.mesh()), nCells(mesh.nCells()),
      nInternalFaces(mesh.nInternalFaces()), nFaces(nInternalFaces),
      owner(mesh.owner()), neighbour(mesh.neighbour())
{
    for (const fvPatchVectorField& patch : U.boundaryField())
    {
        start.append(nFaces);
        coupled.append(patch.coupled());
        owner.append(patch.patch().faceCells());
        neighbour.append(identity(patch.size(), nNodes()));
        nFaces += patch.size();
    }

    weight = values(mesh.weights());
    area = values(mesh.Sf());
    delta = values(mesh.delta()());
    conductance = values(mesh.nonOrthDeltaCoeffs()) * mag(area);
    inner = scalarField(nFaces, 1);
    forAll(start, patchi)
    {
        if (!coupled[patchi])
        {
            const label size = mesh.boundary()[patchi].size();
            std::fill_n(weight.data() + start[patchi], size, 0);
            std::fill_n(inner.data() + start[patchi], size, 0);
        }
    }

    vector span = mesh.bounds().span();
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        span[i] *= mesh.geometricD()[i] > 0 ? 1 : 0;
    }
    length = mag(span);
}

void faceGraph::fillGhosts(scalarField& nodes) const
{
    std::copy_n(nodes.cdata(), nCells, carrier_.primitiveFieldRef().data());
    carrier_.correctBoundaryConditions();
    nodes = values(carrier_);
    for (label face = nInternalFaces; face < nFaces; ++face)
    {
        if (inner[face] == 0)
        {
            nodes[neighbour[face]] = nodes[owner[face]];
        }
    }
}

scalarField faceGraph::sumOverFaces(const scalarField& faceValues) const
{
    scalarField sum(nNodes(), Zero);
    forAll(owner, face)
    {
        sum[owner[face]] += faceValues[face];
        sum[neighbour[face]] += faceValues[face];
    }
    return sum;
}

} // namespace Foam::nvd
