#include "schemes/SteadyAid.H"

#include "MeshObject.H"

#include <map>

namespace Foam::nvd
{

//- The last corrections of each convection term of a steady run. The mesh
//  deletes them when its cells change.
class SteadyMemory
    : public MeshObject<fvMesh, TopologicalMeshObject, SteadyMemory>
{
public:
    TypeName("nvdSteadyMemory");

    struct Term
    {
        std::vector<scalar> corrections;
        std::vector<float> rates;
    };

    mutable std::map<std::string, Term> terms;

    explicit SteadyMemory(const fvMesh& mesh)
        : MeshObject<fvMesh, TopologicalMeshObject, SteadyMemory>(mesh)
    {
    }
};

defineTypeNameAndDebug(SteadyMemory, 0);

bool SteadyAid::steady() const
{
    return isSteady(faces_.flux().mesh().schemesDict(), field_);
}

bool SteadyAid::underRelaxed() const
{
    const fvMesh& mesh = faces_.flux().mesh();
    return mesh.relaxEquation(field_)
           && mesh.equationRelaxationFactor(field_) < 1;
}

Memory SteadyAid::memory(bool positiveMatrix) const
{
    const Selection& selection = faces_.selection();
    const Curve& curve = selection.curve;
    const double chosen = selection.settings.relaxation;

    Memory memory;
    if (chosen >= 1 || !steady()
        || (positiveMatrix && faces_.stencil().irregular.cell.empty()))
    {
        return memory;
    }

    SteadyMemory::Term& term = SteadyMemory::New(faces_.flux().mesh())
                                   .terms
                                       [field_ + ' ' + faces_.flux().name()
                                        + ' ' + std::string(selection.entry)];
    const std::size_t size = std::size_t(faces_.nComponents()) * faces_.size();

    if (term.corrections.size() != size)
    {
        // The first assembly takes the corrections whole: a restart loses
        // nothing
        term.corrections.assign(size, 0);
    }
    else
    {
        memory.rate = chosen > 0 ? chosen : curve.relaxation;
        if (chosen == 0 && curve.limited())
        {
            term.rates.resize(size, 0.5F);
            memory.rates = term.rates.data();
        }
    }
    memory.increments = term.corrections.data();
    memory.onlyEstimates = positiveMatrix;

    // The bound undoes some of the damping, so the equation must have its own
    memory.keepBounded = curve.limited() && underRelaxed();
    return memory;
}

bool SteadyAid::suitsPositiveMatrix() const
{
    const Selection& selection = faces_.selection();
    const Curve& curve = selection.curve;

    // Components share their coefficients, so it takes a scalar. Its matrix
    // does not hold the face fluxes, which some solvers ask of it. An equation
    // with its own damping converges further with relaxed corrections.
    return faces_.nComponents() == 1 && curve.limited() && curve.meetsCBC
           && curve.form != Form::extended && selection.settings.relaxation == 0
           && !faces_.flux().mesh().fluxRequired(field_) && !underRelaxed()
           && steady();
}

// It takes more where a curve ends in downwind, and where reconstructed faces
// leave sources in the matrix
scalar positiveRelaxation(const Faces& faces)
{
    return faces.selection().curve.last < 1
                   && faces.stencil().irregular.cell.empty()
               ? 0.05
               : 0.5;
}

scalar positiveCoupledFace(
    const Faces& faces, label face, scalar flux, scalar& correction,
    scalar& diag, scalar& source)
{
    const auto& coupled = faces.stencil().coupled;
    if (coupled.behind.farFace[face] < 0)
    {
        return flux > 0 ? 1 : 0;
    }

    const scalar phi = *faces.valueOf(coupled.cell[face]);
    const scalar difference =
        phi - *faces.valueOf(flux > 0 ? coupled.behind.far[face] : ~face);

    // What an AMI brings may exceed the difference
    const scalar most = flux > 0 ? GREAT : 1;
    const scalar share =
        difference != 0 && sign(difference) == sign(correction)
            ? min(mag(correction), most * mag(difference)) / mag(difference)
            : 0;

    const scalar held =
        mag(flux) * share * (flux < 0 ? positiveRelaxation(faces) : 1);
    diag += held;
    source += held * phi;

    if (flux > 0)
    {
        return 1;
    }
    correction -= share * difference;
    return share;
}

} // namespace Foam::nvd
