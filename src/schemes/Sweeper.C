#include "schemes/Sweeper.H"

#include "MeshObject.H"
#include "surfaceFields.H"

#include <map>

namespace Foam::nvd
{

//- The last increments of each convection term of a steady run. The mesh
//  deletes them when its cells change.
class SteadyMemory
    : public MeshObject<fvMesh, TopologicalMeshObject, SteadyMemory>
{
public:
    TypeName("nvdSteadyMemory");

    struct Term
    {
        std::vector<scalar> increments;
        std::vector<float> rates;
    };

    mutable std::map<std::string, Term> terms;

    explicit SteadyMemory(const fvMesh& mesh)
        : MeshObject<fvMesh, TopologicalMeshObject, SteadyMemory>(mesh)
    {
    }
};

defineTypeNameAndDebug(SteadyMemory, 0);

Sweeper::Sweeper(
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

bool Sweeper::underRelaxed(const word& field) const
{
    const fvMesh& mesh = flux_.mesh();
    return mesh.relaxEquation(field)
           && mesh.equationRelaxationFactor(field) < 1;
}

bool Sweeper::suitsPositiveMatrix(const word& field) const
{
    const fvMesh& mesh = flux_.mesh();
    const Curve& curve = selection_.curve;

    // Components share their coefficients, so it takes a scalar. Its matrix
    // does not hold the face fluxes, which some solvers ask of it. An equation
    // with its own damping converges further with relaxed increments.
    return nodes_.nComponents == 1 && curve.limited() && curve.meetsCBC
           && curve.form != Form::extended
           && selection_.settings.relaxation == 0 && !mesh.fluxRequired(field)
           && !underRelaxed(field) && isSteady(mesh.schemesDict(), field);
}

scalar Sweeper::makeImplicit(
    label face, scalar flux, scalar& increment, scalar& diag,
    scalar& source) const
{
    const auto& faces = stencil_.coupled;
    if (faces.behind.g[face] < 0)
    {
        return flux > 0 ? 1 : 0;
    }

    const scalar phi = *valueOf(faces.cell[face]);
    const scalar difference =
        phi - *valueOf(flux > 0 ? faces.behind.far[face] : ~face);

    // What an AMI brings may exceed the difference
    const scalar most = flux > 0 ? GREAT : 1;
    const scalar share =
        difference != 0 && sign(difference) == sign(increment)
            ? min(mag(increment), most * mag(difference)) / mag(difference)
            : 0;

    const scalar held = mag(flux) * share * (flux < 0 ? inertia() : 1);
    diag += held;
    source += held * phi;

    if (flux > 0)
    {
        return 1;
    }
    increment -= share * difference;
    return share;
}

void Sweeper::relaxIfSteady(const word& field, bool onlyEstimates)
{
    const fvMesh& mesh = flux_.mesh();
    const Curve& curve = selection_.curve;
    const double chosen = selection_.settings.relaxation;

    if (chosen >= 1 || (onlyEstimates && stencil_.irregular.cell.empty())
        || !isSteady(mesh.schemesDict(), field))
    {
        return;
    }

    SteadyMemory::Term& term =
        SteadyMemory::New(mesh).terms
            [field + ' ' + flux_.name() + ' ' + std::string(selection_.entry)];
    const std::size_t size = std::size_t(nodes_.nComponents)
                             * (mesh.nInternalFaces() + stencil_.nCoupled());

    if (term.increments.size() != size)
    {
        // The first assembly takes the increments whole: a restart loses
        // nothing
        term.increments.assign(size, 0);
    }
    else
    {
        memory_.rate = chosen > 0 ? chosen : curve.relaxation;
        if (chosen == 0 && curve.limited())
        {
            term.rates.resize(size, 0.5F);
            memory_.rates = term.rates.data();
        }
    }
    memory_.increments = term.increments.data();
    memory_.onlyEstimates = onlyEstimates;

    // The bound undoes some of the damping, so the equation must have its own
    memory_.keepBounded = curve.limited() && underRelaxed(field);
}

Sweep Sweeper::sweepFrom(label firstFace) const
{
    const auto from = [firstFace](auto* array, std::ptrdiff_t perFace)
    { return array ? array + perFace * firstFace : nullptr; };

    Sweep sweep;
    sweep.curve = &selection_.curve;
    sweep.nodes = nodes_;
    sweep.beta = from(beta_.cdata(), 1);
    sweep.inertia = inertia();
    sweep.memory = memory_;
    sweep.memory.increments = from(memory_.increments, nodes_.nComponents);
    sweep.memory.rates = from(memory_.rates, nodes_.nComponents);
    return sweep;
}

Sweep Sweeper::internalFaces() const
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

const scalar* Sweeper::valueOf(label node) const
{
    const std::ptrdiff_t n = nodes_.nComponents;
    return node < 0 ? nodes_.ghosts + n * ~node : nodes_.cells + n * node;
}

void Sweeper::outgoingIncrements(scalar* increments) const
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
    sweep.increments = increments;
    run(sweep);
}

// The increment over that of central differences; for several components, the
// least among those that vary by more than the round-off of the others. Where
// phiD = phiC any limiter gives the right face value: it is then 1 if the field
// is flat, so as not to hold back other fields that share the limiter, else 0.
scalar Sweeper::limiter(
    const scalar* increment, label u, label c, label d, scalar w) const
{
    const int n = nodes_.nComponents;
    const scalar* phiC = valueOf(c);
    const scalar* phiD = valueOf(d);

    scalar largest = 0;
    for (int k = 0; k < n; ++k)
    {
        largest = max(largest, mag(phiD[k] - phiC[k]));
    }
    if (largest == 0)
    {
        return std::equal(phiC, phiC + n, valueOf(u)) ? 1 : 0;
    }

    scalar least = GREAT;
    for (int k = 0; k < n; ++k)
    {
        const scalar b = phiD[k] - phiC[k];
        if (mag(b) > ROOTSMALL * largest)
        {
            least = min(least, increment[k] / b / max(w, SMALL));
        }
    }
    return least;
}

void Sweeper::limiters(scalarField& internal, scalarList& outgoing) const
{
    const fvMesh& mesh = flux_.mesh();
    const surfaceScalarField& weights = mesh.weights();
    const int n = nodes_.nComponents;

    scalarList increments(n * max(internal.size(), outgoing.size()));
    Sweep sweep = internalFaces();
    sweep.increments = increments.data();
    run(sweep);

    forAll(internal, i)
    {
        const bool forward = flux_[i] >= 0;
        const Side& up = forward ? sweep.owner : sweep.neighbour;
        const Side& down = forward ? sweep.neighbour : sweep.owner;
        internal[i] = limiter(
            &increments[n * i], up.far[i], up.cell[i], down.cell[i],
            forward ? 1 - weights[i] : weights[i]);
    }

    outgoingIncrements(increments.data());

    forAll(mesh.boundary(), patchi)
    {
        if (stencil_.roles[patchi] != PatchRole::coupled)
        {
            continue;
        }

        label i = stencil_.patchStart[patchi];
        for (const scalar weight : weights.boundaryField()[patchi])
        {
            outgoing[i] = limiter(
                &increments[n * i], stencil_.coupled.behind.far[i],
                stencil_.coupled.cell[i], ~i, 1 - weight);
            ++i;
        }
    }
}

} // namespace Foam::nvd
