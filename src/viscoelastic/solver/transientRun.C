#include "viscoelastic/solver/entries.H"
#include "viscoelastic/solver/monitors.H"
#include "viscoelastic/solver/runs.H"

namespace Foam::nvd
{

namespace
{

flowEquations::passResiduals iterate(flowEquations& equations)
{
    const auto pass = equations.iterate();
    if (!pass)
    {
        stopDiverged(equations);
    }
    return pass.value_or(flowEquations::passResiduals());
}

//- Returns the residuals of the steady equations
residuals advance(flowEquations& equations)
{
    flowState& flow = equations.flow;
    const solutionControls& controls = equations.controls;

    // Only the stress gets a guess from its past. One for U or p would turn the
    // slow modes of the outer correctors unstable where inertia is weak.
    for (stressEquation& mode : equations.stress.modes)
    {
        volSymmTensorField& X = mode.fields.unknown();
        const symmTensorField last(X.primitiveField());
        flow.ddt.extrapolate(X);
        forAll(last, cell)
        {
            const symmTensor change(X[cell] - last[cell]);
            X[cell] = last[cell]
                      + mode.form.allowedShare(last[cell], change) * change;
        }
    }
    equations.stress.update();
    flow.U.correctBoundaryConditions();
    correctBoundaries(flow.p);

    const auto [first, steady] = iterate(equations);
    residuals latest = first;
    for (label pass = 1; pass < controls.nOuterCorrectors
                         && !controls.residualControl.metBy(latest, first);
         ++pass)
    {
        latest = iterate(equations).whole;
    }

    if (controls.residualControl.given()
        && !controls.residualControl.metBy(latest, first))
    {
        Info << "PIMPLE: not converged within " << controls.nOuterCorrectors
             << " iterations" << nl;
    }

    // The momentum equation has counted on the stress answering its change
    equations.solveStress();
    if (!equations.divergence().empty())
    {
        stopDiverged(equations);
    }
    equations.momentum.updateCoupling();
    return steady;
}

void adjustTimeStep(Time& time, const flowState& flow)
{
    const dictionary& dict = time.controlDict();
    if (!dict.getOrDefault("adjustTimeStep", false))
    {
        return;
    }

    // backward is stable only while the steps grow slowly
    constexpr scalar mostGrowth = 1.2;
    const auto maxCo = entryWithin<scalar>(dict, "maxCo", 1, SMALL, GREAT);
    const auto longest =
        entryWithin<scalar>(dict, "maxDeltaT", GREAT, ROOTVSMALL, GREAT);
    const scalar fastest = gMax(flow.transitRate);
    time.setDeltaT(
        min(min(longest, mostGrowth * time.deltaTValue()),
            maxCo / max(fastest, SMALL)));
    Info << "deltaT = " << time.deltaTValue() << nl;
}

} // namespace

void runTransient(Time& time, flowEquations& equations)
{
    flowState& flow = equations.flow;
    const solutionControls& controls = equations.controls;

    // A restart has read the second time level that backward needs
    const bool restarted = flow.U.nOldTimes() > 0;
    keepOldTimes(flow.U, controls.scheme);
    keepOldTimes(flow.phi, controls.scheme);

    residuals first;
    Info << "\nStarting time loop\n" << endl;
    for (label step = 0; time.loop(); ++step)
    {
        Info << "Time = " << time.timeName() << nl << nl;
        flow.ddt = timeDerivative(
            time,
            controls.scheme == timeScheme::backward && (restarted || step > 0));
        logCourantNumber(flow);
        const residuals latest = advance(equations);

        // From rest, the stress has no residual until something moves
        first = step <= 1 ? latest : first;
        const bool settled =
            step > 0 && controls.steadyStateControl.metBy(latest, first);
        if (settled)
        {
            Info << nl << "PIMPLE solution converged in " << step + 1
                 << " time steps" << nl;
        }
        finishStep(time, equations, settled);
        adjustTimeStep(time, flow);
    }
}

} // namespace Foam::nvd
