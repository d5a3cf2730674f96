#include "schemes/Faces.H"
#include "stencil/holes.H"

#include <numeric>

namespace Foam::nvd
{

Faces::Faces(
    const Selection& selection, const Stencil& stencil,
    const surfaceScalarField& flux, Nodes nodes, bool atFaceCentres,
    const scalar* given)
    : selection_(selection), stencil_(stencil), flux_(flux), nodes_(nodes),
      given_(given)
{
    const Curve& curve = selection.curve;
    nodes_.oneLimiter = selection.name.oneLimiter;

    if (curve.needsPeclet())
    {
        beta_ = selection.diffusivity.beta(stencil, flux);
    }

    if (!given)
    {
        reconstruct(atFaceCentres);
        findFactors();
    }
}

void Faces::findFactors()
{
    if (const volScalarField* mask = holeMask(meshOf(flux_)))
    {
        factors_ = clearOfHoles(stencil_, flux_, *mask);
    }

    if (selection_.name.unitRange)
    {
        // A value that a linear solver has left a hair outside must not switch
        // the scheme, or a steady run would stall
        const auto outside = [](const scalar* phi)
        { return mag(*phi - 0.5) > 0.5 + 1e-6; };

        factors_.resize(size(), 1);
        forEach(
            [&](label i, FaceNodes at)
            { factors_[i] *= outside(at.phiC) || outside(at.phiD) ? 0 : 1; });
    }
}

void Faces::reconstruct(bool atFaceCentres) const
{
    const auto& irregular = stencil_.irregular;
    if (irregular.cell.empty() && !irregular.sharesFits)
    {
        return;
    }

    const fvMesh& mesh = meshOf(flux_);
    const Curve& curve = selection_.curve;

    const std::ptrdiff_t width = fitSize(nodes_.nComponents);
    const std::unique_ptr<scalar[]> fits(new scalar[width * irregular.nFits]);

    Reconstruction job;
    job.nodes = nodes_;
    job.bounded = curve.limited();
    job.inWideCells = tangentsOf(curve, true);
    job.inOthers = tangentsOf(curve, false);
    job.atFaceCentres = atFaceCentres;
    job.nCells = irregular.cell.size();
    job.cell = irregular.cell.cdata();
    job.start = irregular.start.cdata();
    job.ownFit = irregular.ownFit.cdata();
    job.wide = irregular.wide.cdata();
    job.node = irregular.node.cdata();
    job.face = irregular.face.cdata();
    job.ghost = irregular.ghost.cdata();
    job.fit = irregular.fit.cdata();
    job.basis = numbersOf<vector>(irregular.basis);
    job.fits = fits.get();
    job.nInternalFaces = mesh.nInternalFaces();
    job.cellCentres = numbersOf<vector>(mesh.cellCentres());
    job.faceCentres = numbersOf<vector>(mesh.faceCentres());
    job.ghostLinks = numbersOf<vector>(irregular.ghostLink);
    job.flux = flux_.primitiveField().cdata();
    job.w = stencil_.w.cdata();
    job.coupledW = stencil_.coupled.w.cdata();
    job.beta = beta_.cdata();
    job.form = curve.form;

    selection_.settings.kernels->fit(job);

    if (irregular.sharesFits)
    {
        std::fill_n(job.fits, width * stencil_.nCoupled(), 0);
        for (const labelPair& sent : irregular.sentFits)
        {
            std::copy_n(
                job.fits + width * sent.second(), width,
                job.fits + width * sent.first());
        }
        swapRows(stencil_, mesh, job.fits, width);
    }

    selection_.settings.kernels->reconstruct(job);
}

Sweep Faces::sweepFrom(label firstFace) const
{
    const auto from = [firstFace](auto* array, std::ptrdiff_t perFace)
    { return array ? array + perFace * firstFace : nullptr; };

    Sweep sweep;
    sweep.curve = &selection_.curve;
    sweep.nodes = nodes_;
    sweep.beta = from(beta_.cdata(), 1);
    sweep.firstReconstructed = stencil_.nBoundaryGhosts;
    sweep.nReconstructed = stencil_.nReconstructed;
    sweep.given = from(given_, 1);
    sweep.factor = from(factors_.cdata(), 1);
    sweep.memory = memory_;
    sweep.memory.increments = from(memory_.increments, nodes_.nComponents);
    sweep.memory.rates = from(memory_.rates, nodes_.nComponents);
    return sweep;
}

Sweep Faces::internalFaces() const
{
    const fvMesh& mesh = meshOf(flux_);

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
    labelList place(3 * nFaces);
    std::iota(place.begin(), place.end(), 0);
    const scalarList outwards(nFaces, scalar(1));

    for (label i = 0; i < nFaces; ++i)
    {
        label to = i;
        for (const label node : {faces.behind.far[i], faces.cell[i], ~i})
        {
            std::copy_n(valueOf(node), n, &values[n * to]);
            to += nFaces;
        }
        place[i] = faces.behind.far[i] < 0 ? faces.behind.far[i] : i;
    }

    Sweep sweep = sweepFrom(meshOf(flux_).nInternalFaces());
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
