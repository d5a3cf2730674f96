#include "stressEquation.H"

#include "viscoelastic/numerics/correctionSolver.H"

namespace Foam::nvd
{

namespace
{

const char* const logarithmName = "logConformation";

//- The stress is given on such a patch, and the logarithm follows it
bool givesStress(const fvPatchSymmTensorField& tau)
{
    return !tau.coupled() && !polyPatch::constraintType(tau.type())
           && tau.type() != "zeroGradient"
           && tau.type() != "linearExtrapolation";
}

} // namespace

stressEquation::stressEquation(flowState& flow, const stressForm& form)
    : flow_(flow), form_(form), stepRate_(flow.faces.nNodes(), Zero),
      expected_(flow.faces.nNodes(), Zero)
{
    if (flow_.fluid.elastic())
    {
        if (form_.logarithmic())
        {
            createLogarithm();
        }
        keepOldTimes(unknown(), flow_.controls.scheme);
        expected_ = flow_.faces.values(flow_.tau);
    }
}

void stressEquation::createLogarithm()
{
    const volSymmTensorField& tau = flow_.tau;
    wordList types(tau.boundaryField().types());
    wordList patchTypes(types.size());
    forAll(types, patchi)
    {
        patchTypes[patchi] = tau.boundaryField()[patchi].patchType();
        if (givesStress(tau.boundaryField()[patchi]))
        {
            types[patchi] = "fixedValue";
        }
    }

    logarithm_.reset(new volSymmTensorField(
        flow_.file(logarithmName, IOobject::NO_READ), flow_.mesh,
        dimensionedSymmTensor(dimless, Zero), types, patchTypes));
    forAll(tau, cell)
    {
        (*logarithm_)[cell] = form_.variable(tau[cell]);
    }
    restoreLogarithm();
    update();
}

void stressEquation::restoreLogarithm()
{
    // Rounded to the digits of a file, a large stress no longer tells its
    // smallest eigenvalue, and the logarithm does
    IOobject io(flow_.file(logarithmName, IOobject::MUST_READ));
    if (!returnReduce(io.typeHeaderOk<volSymmTensorField>(true), andOp<bool>()))
    {
        return;
    }

    const volSymmTensorField written(
        IOobject(
            io.name(), io.instance(), io.db(), IOobject::MUST_READ,
            IOobject::NO_WRITE, false),
        flow_.mesh);
    const scalar modulus = flow_.fluid.etaP() / flow_.fluid.lambda();
    bool matches = true;
    forAll(written, cell)
    {
        const symmTensor& tau = flow_.tau[cell];
        matches = matches
                  && mag(form_.stress(written[cell]) - tau)
                         <= 1e-3 * mag(tau) + 1e-6 * modulus;
    }
    if (!returnReduce(matches, andOp<bool>()))
    {
        Info << logarithmName << " does not match tau: starting from tau" << nl;
        return;
    }

    logarithm_->primitiveFieldRef() = written.primitiveField();
    if (written.nOldTimes() > 0 && !flow_.controls.steady())
    {
        logarithm_->oldTime().primitiveFieldRef() =
            written.oldTime().primitiveField();
    }
}

void stressEquation::update()
{
    if (!logarithm_)
    {
        correctBoundaries(flow_.tau);
        return;
    }

    symmTensorField& values = flow_.tau.primitiveFieldRef();
    forAll(values, cell)
    {
        values[cell] = form_.stress((*logarithm_)[cell]);
    }
    correctBoundaries(flow_.tau);

    auto& patches = logarithm_->boundaryFieldRef();
    forAll(patches, patchi)
    {
        const auto& tau = flow_.tau.boundaryField()[patchi];
        if (givesStress(tau))
        {
            forAll(tau, i)
            {
                patches[patchi][i] = form_.variable(tau[i]);
            }
        }
    }
    correctBoundaries(*logarithm_);
}

void stressEquation::updateStepRate()
{
    if (!flow_.controls.steady())
    {
        stepRate_ = flow_.ddt.rate;
        return;
    }

    // A step carries the stress over some cells and deforms it only so much.
    // Too much could compress a plain stress past any conformation.
    const scalar strain = form_.logarithmic() ? 2 : 1;
    const scalar courant = flow_.controls.courant;
    for (label cell = 0; cell < flow_.faces.nCells; ++cell)
    {
        stepRate_[cell] =
            flow_.transitRate[cell] / courant + mag(flow_.gradU[cell]) / strain;
    }
    flow_.faces.fillGhosts(stepRate_);
}

equationResidual stressEquation::solve()
{
    const faceGraph& faces = flow_.faces;
    const viscoelasticModel& fluid = flow_.fluid;
    const scalarField& V = flow_.mesh.V();
    if (!fluid.elastic())
    {
        flow_.tau.primitiveFieldRef() =
            fluid.etaP() * twoSymm(SubField<tensor>(flow_.gradU, faces.nCells));
        correctBoundaries(flow_.tau);
        return {};
    }

    volSymmTensorField& X = unknown();
    updateStepRate();

    symmTensorField residual(flow_.convection(X, "div(phi,tau)"));
    scalarField diagonal(faces.nCells);
    scalar norm = 0;
    forAll(residual, cell)
    {
        const auto source = form_.rate(X[cell], flow_.gradU[cell]);
        residual[cell] = V[cell] * source.rate - residual[cell];
        diagonal[cell] = V[cell] * (stepRate_[cell] + source.stiffness);
        norm += V[cell] * mag(X[cell]) / fluid.lambda();
    }
    norm = returnReduce(norm, sumOp<scalar>())
           + form_.scale(Zero) * flow_.totalStrainRate;

    equationResidual result;
    if (!flow_.ddt.steady())
    {
        result.steady = relativeSize(cmptMax(gSum(cmptMag(residual))), norm);
        flow_.subtractTimeDerivative(residual, X);
    }

    flow_.addInflow(diagonal, X);
    correctionSolver solver(
        faces, correctionSolver::unknown::component, diagonal, scalarField(),
        flow_.flux, flow_.mesh.solverDict("tau"));

    const symmTensorField before(
        flow_.ddt.steady() ? faces.values(flow_.tau) : symmTensorField());

    const auto solved = flow_.mesh.validComponents<symmTensor>();
    symmTensorField& values = X.primitiveFieldRef();
    scalarField correction(faces.nCells);
    for (direction i = 0; i < symmTensor::nComponents; ++i)
    {
        if (solved[i] > 0)
        {
            const word name(word("tau") + symmTensor::componentNames[i]);
            result.whole = max(
                result.whole,
                solver.solve(name, correction, residual.component(i), norm));
            forAll(values, cell)
            {
                values[cell][i] += correction[cell];
            }
        }
    }
    update();

    expected_ = faces.values(flow_.tau);
    forAll(before, node)
    {
        // The share of a change that outlasts the next step. Without it the
        // stress would lag the velocity, and the two would oscillate.
        const scalar steps = fluid.lambda() * stepRate_[node];
        expected_[node] +=
            steps / (1 + steps) * (expected_[node] - before[node]);
    }
    return result;
}

} // namespace Foam::nvd
