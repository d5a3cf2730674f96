#include "momentumEquation.H"

#include <tuple>

namespace Foam::nvd
{

momentumEquation::momentumEquation(
    flowState& flow, const stressEquation& stress)
    : flow_(flow), stress_(stress),
      memory_(flow.memory<vector>("velocityMemory")),
      couplingForce_(flow.faces.nFaces, Zero),
      checkerboard_{
          solventViscosity(), scalarField(flow.faces.nFaces, Zero),
          scalarField(flow.faces.nFaces, Zero)},
      stepViscosity_(flow.faces.nFaces, solventViscosity()),
      solvers_(vector::nComponents)
{
}

scalar momentumEquation::solventViscosity() const
{
    const viscoelasticModel& fluid = flow_.fluid;
    return (fluid.etaS() + (fluid.elastic() ? 0 : fluid.etaP())) / fluid.rho();
}

scalar momentumEquation::safetyMargin() const
{
    // The faces see the conformation's normal components alone, and must make
    // up for the others
    constexpr scalar margin = 1.5;
    if (!flow_.controls.steady())
    {
        return margin;
    }

    // At first the stress is far from balance, and the velocity is held back
    const Time& time = flow_.mesh.time();
    const scalar age = time.timeIndex() - time.startTimeIndex();
    return margin * (1 + 3 * std::exp(-age / 10));
}

void momentumEquation::updateCoupling(pressureCorrection& pressure)
{
    if (flow_.fluid.elastic())
    {
        updatePolymerCoupling();
    }
    pressure.prepare(checkerboard_);
}

void momentumEquation::updatePolymerCoupling()
{
    const faceGraph& faces = flow_.faces;
    const viscoelasticModel& fluid = flow_.fluid;
    const vectorField history(
        flow_.ddt.steady() ? vectorField()
                           : flow_.ddt.history(*memory_, faces));

    const vectorField U(faces.values(flow_.U));
    const symmTensorField tau(faces.values(flow_.tau));
    const scalar lambda = fluid.lambda();
    const scalar nuS = solventViscosity();
    const scalar nuP = fluid.etaP() / fluid.rho();

    const scalar margin = safetyMargin();

    forAll(couplingForce_, face)
    {
        // Stretched along the normal, the polymer is that much stiffer; carried
        // off, it has that much less time to answer
        const vector& S = faces.area[face];
        const scalar normalStress =
            (S & faces.interpolate(tau, face) & S) / magSqr(S);
        const scalar stiffness =
            nuP + lambda * max(normalStress, scalar(0)) / fluid.rho();
        const tensor gradU = faces.interpolate(flow_.gradU, face);
        const scalar decay =
            1 + lambda * faces.interpolate(flow_.transitRate, face);
        const scalar coupling = flow_.controls.stabilisation * stiffness;
        const scalar stepDecay = decay + lambda * flow_.ddt.rate;

        vector force = coupling * faces.conductance[face]
                       * faces.roughness(U, gradU, face);
        if (!history.empty())
        {
            force += lambda * history[face];
        }
        couplingForce_[face] = force / stepDecay;

        const scalar elastic =
            stiffness
            / (1 + lambda * faces.interpolate(stress_.stepRate(), face));
        stepViscosity_[face] =
            nuS + margin * max(elastic, coupling / stepDecay);

        // Stripes of pressure along the streamlines are not carried off
        const scalar crossing =
            mag(flow_.flux[face]) * faces.conductance[face] / magSqr(S);
        checkerboard_.polymer[face] = coupling / (1 + lambda * crossing);
        checkerboard_.relaxationTime[face] = lambda / (1 + lambda * crossing);
    }

    faces.assign(*memory_, couplingForce_);
}

vectorField momentumEquation::faceForces() const
{
    const faceGraph& faces = flow_.faces;
    const vectorField U(faces.values(flow_.U));
    const scalar nuS = solventViscosity();
    const scalar perDensity = 1 / flow_.fluid.rho();

    vectorField force(couplingForce_);
    forAll(force, face)
    {
        const vector& S = faces.area[face];
        force[face] +=
            perDensity * (S & faces.interpolate(stress_.expected(), face));
        if (nuS > 0 && faces.inner[face] > 0)
        {
            const tensor gradU = faces.interpolate(flow_.gradU, face);
            force[face] +=
                nuS
                * ((S & gradU)
                   + faces.conductance[face] * faces.roughness(U, gradU, face));
        }
    }

    forAll(faces.start, patchi)
    {
        const fvPatchVectorField& patch = flow_.U.boundaryField()[patchi];
        if (nuS > 0 && !patch.coupled() && !patch.empty())
        {
            const vectorField snGrad(patch.snGrad());
            const scalarField& magSf = patch.patch().magSf();
            forAll(snGrad, i)
            {
                force[faces.start[patchi] + i] += nuS * magSf[i] * snGrad[i];
            }
        }
    }
    return force;
}

scalarField momentumEquation::inertiaRate() const
{
    const SubField<scalar> transit(flow_.transitRate, flow_.faces.nCells);
    if (flow_.controls.creeping)
    {
        return scalarField(transit.size(), Zero);
    }
    if (!flow_.controls.steady())
    {
        return scalarField(transit.size(), flow_.ddt.rate);
    }
    return scalarField(transit / flow_.controls.courant);
}

bool momentumEquation::solversAreStale(const scalarField& mobility) const
{
    constexpr scalar mostDrift = 0.2;

    bool stale = solverInertia_.empty();
    for (label face = 0; !stale && face < flow_.faces.nFaces; ++face)
    {
        stale = mag(stepViscosity_[face] - solverViscosity_[face])
                > mostDrift * solverViscosity_[face];
    }

    // Inertia matters as far as it rivals the drag that the mobility stands for
    const scalarField inertia(inertiaRate());
    for (label cell = 0; !stale && cell < flow_.faces.nCells; ++cell)
    {
        stale = mag(inertia[cell] - solverInertia_[cell]) * mobility[cell]
                > mostDrift;
    }
    return returnReduce(stale, orOp<bool>());
}

void momentumEquation::makeSolvers(pressureCorrection& pressure)
{
    const faceGraph& faces = flow_.faces;
    const bool creeping = flow_.controls.creeping;
    const scalarField diffusion(stepViscosity_ * faces.conductance);

    // What the boundary conditions add to the diagonal of each component, and
    // the part of it that holds back all three
    solverViscosity_ = stepViscosity_;
    solverInertia_ = inertiaRate();
    scalarField common(solverInertia_ * flow_.mesh.V());
    vectorField walls(faces.nCells, Zero);
    scalarField drag(common);
    forAll(faces.start, patchi)
    {
        const fvPatchVectorField& patch = flow_.U.boundaryField()[patchi];
        if (patch.coupled() || patch.empty())
        {
            continue;
        }
        const vectorField coeffs(
            -patch.gradientInternalCoeffs() * patch.patch().magSf());
        forAll(coeffs, i)
        {
            const label face = faces.start[patchi] + i;
            const vector hold = stepViscosity_[face] * coeffs[i];
            walls[faces.owner[face]] += hold;
            drag[faces.owner[face]] += patch.fixesValue() ? cmptMin(hold) : 0;
        }
    }
    if (!creeping)
    {
        flow_.addInflow(common, flow_.U);
    }

    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (flow_.mesh.solutionD()[i] > 0)
        {
            solvers_.set(
                i, new correctionSolver(
                       faces, correctionSolver::unknown::component,
                       common + walls.component(i), diffusion,
                       creeping ? scalarField(faces.nFaces, Zero) : flow_.flux,
                       flow_.mesh.solverDict("U")));
        }
    }
    pressure.makeSolver(stepViscosity_, drag);
}

scalar momentumEquation::predict(const vectorField& residual, scalar norm)
{
    vectorField& U = flow_.U.primitiveFieldRef();
    scalarField correction(U.size());
    scalar largest = 0;
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (solvers_.set(i))
        {
            const word name(word("U") + vector::componentNames[i]);
            largest = max(
                largest, solvers_[i].solve(
                             name, correction, residual.component(i), norm));
            forAll(U, cell)
            {
                U[cell][i] += correction[cell];
            }
        }
    }
    flow_.U.correctBoundaryConditions();
    return largest;
}

std::pair<scalar, scalar> momentumEquation::correct(
    pressureCorrection& pressure, const vectorField& residual, scalar norm)
{
    const label passes = flow_.controls.nCorrectors;
    const vectorField& U = flow_.U.primitiveField();
    const vectorField startU(passes > 1 ? U : vectorField());
    const vectorField startGradP(
        passes > 1 ? pressure.gradient() : vectorField());

    const scalar momentum = predict(residual, norm);
    const scalar continuity = pressure.solve();
    for (label pass = 1; pass < passes; ++pass)
    {
        // The matrices stand in for the answer of the stress
        pressure.prepare(checkerboard_);
        const scalarField& V = flow_.mesh.V();
        vectorField rest(residual);
        forAll(rest, cell)
        {
            rest[cell] -=
                V[cell] * (pressure.gradient()[cell] - startGradP[cell]);
        }
        const vectorField change(U - startU);
        for (direction i = 0; i < vector::nComponents; ++i)
        {
            if (solvers_.set(i))
            {
                rest.replace(
                    i, solvers_[i].remainder(
                           rest.component(i), change.component(i)));
            }
        }
        predict(rest, norm);
        pressure.solve();
    }
    return {momentum, continuity};
}

flowResiduals momentumEquation::solve(pressureCorrection& pressure)
{
    const faceGraph& faces = flow_.faces;
    const viscoelasticModel& fluid = flow_.fluid;
    const scalarField& V = flow_.mesh.V();

    updateCoupling(pressure);

    if (solversAreStale(pressure.mobility()))
    {
        makeSolvers(pressure);
    }

    vectorField residual(faces.netOutflow(faceForces()));
    residual.resize(faces.nCells);
    scalar norm = 0;
    forAll(residual, cell)
    {
        const vector driving =
            V[cell] * (flow_.controls.bodyForce - pressure.gradient()[cell]);
        norm += mag(residual[cell]) + mag(driving);
        residual[cell] += driving;
    }
    norm = returnReduce(norm, sumOp<scalar>())
           + (fluid.etaS() + fluid.etaP()) / fluid.rho() * flow_.totalStrainRate
                 / faces.length;

    if (!flow_.controls.creeping)
    {
        residual -= flow_.convection(flow_.U, "div(phi,U)");
    }

    flowResiduals result;
    if (!flow_.ddt.steady())
    {
        result.U.steady = relativeSize(
            cmptMax(flow_.solvedPart(gSum(cmptMag(residual)))), norm);
        if (!flow_.controls.creeping)
        {
            flow_.subtractTimeDerivative(residual, flow_.U);
        }
    }

    std::tie(result.U.whole, result.p) = correct(pressure, residual, norm);
    return result;
}

} // namespace Foam::nvd
