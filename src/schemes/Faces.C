#include "schemes/Faces.H"

namespace Foam::nvd
{

Faces::Faces(
    const Selection& selection, const Stencil& stencil,
    const surfaceScalarField& flux, Nodes nodes)
    : selection_(selection), stencil_(stencil), flux_(flux), nodes_(nodes)
{
    const Curve& curve = selection.curve;
    nodes_.oneLimiter = selection.name.oneLimiter;

    if (curve.needsPeclet())
    {
        beta_ = selection.diffusivity.beta(stencil, flux);
    }

    Estimation job;
    job.nodes = nodes_;
    job.nCells = stencil.irregular.cell.size();
    job.cell = stencil.irregular.cell.cdata();
    job.start = stencil.irregular.start.cdata();
    job.node = stencil.irregular.node.cdata();
    job.basis =
        reinterpret_cast<const scalar*>(stencil.irregular.basis.cdata());
    job.firstGhost = stencil.nBoundaryGhosts;
    job.clip = curve.limited();
    selection.settings.kernels->estimate(job);
}

Sweep Faces::sweepFrom(label firstFace) const
{
    const auto from = [firstFace](auto* array, std::ptrdiff_t perFace)
    { return array ? array + perFace * firstFace : nullptr; };

    Sweep sweep;
    sweep.curve = &selection_.curve;
    sweep.nodes = nodes_;
    sweep.beta = from(beta_.cdata(), 1);
    sweep.memory = memory_;
    sweep.memory.increments = from(memory_.increments, nodes_.nComponents);
    sweep.memory.rates = from(memory_.rates, nodes_.nComponents);
    return sweep;
}

Sweep Faces::internalFaces() const
{
    const fvMesh& mesh = flux_.mesh();

    Sweep sweep = sweepFrom(0);
    sweep.nFaces = mesh.nInternalFaces();
    sweep.owner = {
        mesh.owner().cdata(), stencil_.owner.far.cdata(),
        stencil_.owner.g.cdata(), stencil_.owner.farFace.cdata()};
    sweep.neighbour = {
        mesh.neighbour().cdata(), stencil_.neighbour.far.cdata(),
        stencil_.neighbour.g.cdata(), stencil_.neighbour.farFace.cdata()};
    sweep.w = stencil_.w.cdata();
    sweep.flux = flux_.primitiveField().cdata();
    return sweep;
}

void Faces::outgoingCorrections(scalar* corrections) const
{
    const auto& faces = stencil_.coupled;
    const label nFaces = stencil_.nCoupled();
    const int n = nodes_.nComponents;

    // The kernels take C and D from cells, so lay out U, C and D as cells
    scalarList values(3 * n * nFaces);
    const labelList place = identity(3 * nFaces);
    const scalarList outwards(nFaces, scalar(1));

    for (label i = 0; i < nFaces; ++i)
    {
        label to = i;
        for (const label node : {faces.behind.far[i], faces.cell[i], ~i})
        {
            std::copy_n(valueOf(node), n, &values[n * to]);
            to += nFaces;
        }
    }

    Sweep sweep = sweepFrom(flux_.mesh().nInternalFaces());
    sweep.nodes.cells = values.cdata();
    sweep.nFaces = nFaces;
    sweep.owner = {
        place.cdata() + nFaces, place.cdata(), faces.behind.g.cdata()};
    sweep.neighbour = sweep.owner;
    sweep.neighbour.cell += nFaces;
    sweep.neighbour.g = faces.otherG.cdata();
    sweep.w = faces.w.cdata();
    sweep.flux = outwards.cdata();
    sweep.increments = corrections;
    run(sweep);
}

scalarList Faces::corrections() const
{
    scalarList result(nodes_.nComponents * size());

    Sweep sweep = internalFaces();
    sweep.increments = result.data();
    run(sweep);

    outgoingCorrections(
        result.data() + std::ptrdiff_t{nodes_.nComponents} * flux_.size());
    return result;
}

} // namespace Foam::nvd
