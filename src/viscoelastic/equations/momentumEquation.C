#include "viscoelastic/equations/momentumEquation.H"

#include <tuple>

namespace Foam::nvd
{

momentumEquation::momentumEquation(flowState& flow, const polymerStress& stress)
    : flow_(flow), stress_(stress),
      convection_(
          flow.faces, flow.phi, flow.controls.creeping ? "" : "div(phi,U)"),
      coupling_(flow, stress), sources_(flow),
      pressure_(flow, convection_.active())
{
}

void momentumEquation::updateCoupling()
{
    coupling_.update();
    pressure_.prepare(coupling_.checkerboard, sources_.drag);
}

// F_f = S . tau_f/rho + the coupling's force
//       + nuS (S . grad U + (|S|/d) (U_N - U_P - d . grad U))
vectorField momentumEquation::faceForces() const
{
    const faceGraph& faces = flow_.faces;
    const scalar nuS = coupling_.checkerboard.solvent;
    const scalar perDensity = 1 / flow_.fluid.rho();

    vectorField force(stress_.faceForces());
    forAll(force, face)
    {
        force[face] = perDensity * force[face] + coupling_.force[face];
        if (nuS > 0 && faces.inner[face] > 0)
        {
            const tensor gradU = faces.interpolate(flow_.gradU, face);
            force[face] +=
                nuS
                * ((faces.area[face] & gradU)
                   + faces.conductance[face]
                         * faces.roughness(flow_.velocity, gradU, face));
        }
    }

    forAll(faces.start, patchi)
    {
        const fvPatchVectorField& patch = flow_.U.boundaryField()[patchi];
        if (nuS > 0 && !patch.coupled() && !patch.empty())
        {
            const vectorField snGrad(flow_.normalGradient(patchi));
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
    scalarField rate(sources_.drag);
    if (!flow_.ddt.steady() && !flow_.controls.creeping)
    {
        rate += flow_.ddt.rate;
    }
    else if (flow_.ddt.steady() && convects())
    {
        rate += flow_.pace.caution / flow_.controls.courant
                * SubField<scalar>(flow_.transitRate, rate.size());
    }
    return rate;
}

bool momentumEquation::solversAreStale() const
{
    // A matrix that is too soft overshoots, and one too stiff is merely slow.
    // The growth may use up the pace's margin.
    constexpr scalar mostGrowth = 1.5;
    constexpr scalar leastShare = 0.5;
    constexpr scalar mostInertialDrift = 0.2;

    bool stale = solverViscosity_.empty();
    for (label face = 0; !stale && face < flow_.faces.nFaces; ++face)
    {
        const scalar viscosity = coupling_.stepViscosity[face];
        stale = viscosity > mostGrowth * solverViscosity_[face]
                || viscosity < leastShare * solverViscosity_[face];
    }

    // Inertia matters as far as it rivals the drag that the mobility stands for
    const scalarField inertia(inertiaRate());
    for (label cell = 0; !stale && cell < flow_.faces.nCells; ++cell)
    {
        stale = mag(inertia[cell] - solverInertia_[cell])
                    * pressure_.mobility()[cell]
                > mostInertialDrift;
    }
    return returnReduce(stale, orOp<bool>());
}

// V dU_P/dt + sum_inflows |flux_f| (dU_P - dU_N)
//           + sum_f nu_f (|S|/d) (dU_P - dU_N) = R_P
void momentumEquation::makeSolvers()
{
    const faceGraph& faces = flow_.faces;
    solverViscosity_ = coupling_.stepViscosity;
    solverInertia_ = inertiaRate();
    const scalarField diffusion(solverViscosity_ * faces.conductance);

    // What the boundary conditions add to the diagonal of each component, and
    // the part of it that holds back all three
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
            const vector hold = solverViscosity_[face] * coeffs[i];
            walls[faces.owner[face]] += hold;
            drag[faces.owner[face]] += patch.fixesValue() ? cmptMin(hold) : 0;
        }
    }
    if (convects())
    {
        flow_.addInflow(common, flow_.U);
    }

    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (flow_.mesh.solutionD()[i] < 0)
        {
            continue;
        }
        const scalarField wall(walls.component(i));
        solvers_[i].reset();
        if (i > 0 && solvers_[i - 1]
            && gSumMag(wall - walls.component(i - 1)) == 0)
        {
            solvers_[i] = solvers_[i - 1];
            continue;
        }
        solvers_[i] = std::make_shared<correctionSolver>(
            faces, correctionSolver::unknown::component, common + wall,
            diffusion,
            convects() ? flow_.flux : scalarField(faces.nFaces, Zero),
            flow_.solvers.velocity(), flow_.solvers.plan());
    }
    pressure_.makeSolver(solverViscosity_, drag);
}

scalar momentumEquation::predict(const vectorField& residual, scalar norm)
{
    vectorField& U = flow_.U.primitiveFieldRef();
    scalarField correction(U.size());
    SolverPerformance<vector> performance("", "U");
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (solvers_[i])
        {
            const solverPerformance part = solvers_[i]->correct(
                "U", correction, residual.component(i), norm);
            performance.replace(i, part);
            performance.solverName() = part.solverName();
            forAll(U, cell)
            {
                U[cell][i] += correction[cell];
            }
        }
    }
    flow_.solvers.record(performance);
    flow_.U.correctBoundaryConditions();
    return cmptMax(performance.initialResidual());
}

std::pair<scalar, scalar>
momentumEquation::correct(const vectorField& residual, scalar norm)
{
    const label passes =
        flow_.controls.nCorrectors + flow_.pace.extraCorrectors;
    const vectorField& U = flow_.U.primitiveField();
    const vectorField startU(passes > 1 ? U : vectorField());
    const vectorField startGradP(
        passes > 1 ? pressure_.gradient() : vectorField());

    const scalar momentum = predict(residual, norm);
    const scalar continuity = pressure_.solve();
    for (label pass = 1; pass < passes; ++pass)
    {
        // The matrices stand in for the answer of the stress
        pressure_.followPressure();
        const scalarField& V = flow_.mesh.V();
        vectorField rest(residual);
        forAll(rest, cell)
        {
            rest[cell] -=
                V[cell] * (pressure_.gradient()[cell] - startGradP[cell]);
        }
        const vectorField change(U - startU);
        for (direction i = 0; i < vector::nComponents; ++i)
        {
            if (solvers_[i])
            {
                rest.replace(
                    i, solvers_[i]->remainder(
                           rest.component(i), change.component(i)));
            }
        }
        predict(rest, norm);
        pressure_.solve();
    }
    sources_.correct(pressure_.mobility());
    return {momentum, continuity};
}

// R_P = sum_f F_f + V (bodyForce - grad p) + options
//       - sum_f flux_f (U_f - U_P) - V dU/dt
flowResiduals momentumEquation::solve()
{
    const faceGraph& faces = flow_.faces;
    const viscoelasticFluid& fluid = flow_.fluid;
    const scalarField& V = flow_.mesh.V();

    sources_.update();
    updateCoupling();
    if (!flow_.pace.frozen && solversAreStale())
    {
        makeSolvers();
    }

    vectorField residual(faces.netOutflow(faceForces()));
    residual.resize(faces.nCells);
    scalar norm = 0;
    forAll(residual, cell)
    {
        const vector driving =
            V[cell] * (flow_.controls.bodyForce - pressure_.gradient()[cell])
            + sources_.force[cell];
        norm += mag(residual[cell]) + mag(driving);
        residual[cell] += driving;
    }
    norm = returnReduce(norm, sumOp<scalar>())
           + (fluid.etaS() + fluid.etaP()) / fluid.rho() * flow_.totalStrainRate
                 / faces.length;

    if (convects())
    {
        residual -= convection_(flow_.U, flow_.flux);
    }

    flowResiduals result;
    if (!flow_.ddt.steady())
    {
        result.U.steady = relativeSize(
            cmptMax(flow_.solvedPart(gSumCmptMag(residual))), norm);
        if (!flow_.controls.creeping)
        {
            flow_.subtractTimeDerivative(residual, flow_.U);
        }
    }

    std::tie(result.U.whole, result.p) = correct(residual, norm);
    return result;
}

} // namespace Foam::nvd
