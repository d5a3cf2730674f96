#include "viscoelastic/numerics/directPlan.H"

#include "cyclicPolyPatch.H"

namespace Foam::nvd
{

std::unique_ptr<directPlan> directPlan::New(const faceGraph& faces)
{
    // A decomposition then costs about ten multigrid solutions, and serves
    // about as many. A square of a million cells comes to this.
    constexpr double mostWorkPerCell = 1e4;

    if (Pstream::parRun())
    {
        return nullptr;
    }

    std::vector<std::pair<label, label>> edgeFaces;
    edgeFaces.reserve(faces.nInternalFaces);
    for (label face = 0; face < faces.nInternalFaces; ++face)
    {
        edgeFaces.emplace_back(face, face);
    }
    forAll(faces.start, patchi)
    {
        const polyPatch& patch = faces.mesh.boundaryMesh()[patchi];
        const auto* cyclic = dynamic_cast<const cyclicPolyPatch*>(&patch);
        if (!faces.coupled[patchi])
        {
            continue;
        }
        if (!cyclic)
        {
            return nullptr;
        }
        for (label i = 0; cyclic->owner() && i < patch.size(); ++i)
        {
            edgeFaces.emplace_back(
                faces.start[patchi] + i,
                faces.start[cyclic->neighbPatchID()] + i);
        }
    }

    std::vector<dissection::edge> edges;
    edges.reserve(edgeFaces.size());
    for (const auto& [near, far] : edgeFaces)
    {
        edges.emplace_back(
            faces.owner[near],
            near == far ? faces.neighbour[near] : faces.owner[far]);
    }
    dissection order(faces.nCells, edges, mostWorkPerCell * faces.nCells);
    if (order.fronts.empty())
    {
        return nullptr;
    }
    return std::make_unique<directPlan>(
        directPlan{std::move(edgeFaces), std::move(order)});
}

} // namespace Foam::nvd
