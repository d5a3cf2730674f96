// viscoelasticFoam: steady or transient flow of an incompressible viscoelastic
// fluid. docs/viscoelastic.md describes its input and its method.

#include "entries.H"
#include "momentumEquation.H"
#include "monitors.H"
#include "steadyAcceleration.H"

#include "IOdictionary.H"
#include "argList.H"
#include "sigFpe.H"

namespace Foam::nvd
{

class viscoelasticRun
{
    Time& time_;
    const solutionControls controls_;
    const IOdictionary properties_;
    const autoPtr<viscoelasticModel> fluid_;
    const autoPtr<stressForm> form_;

    flowState flow_;

    //- Whether there are two earlier time levels
    bool hasHistory_;

    stressEquation stress_;
    pressureCorrection pressure_;
    momentumEquation momentum_;

    equationResidual solveStress()
    {
        flow_.update();
        const equationResidual residual = stress_.solve();
        requireBoundedStress(flow_);
        return residual;
    }

    //- One pass over the equations: their residuals, whole and steady
    std::pair<residuals, residuals> iterate()
    {
        const equationResidual tau = solveStress();
        const auto [U, p] = momentum_.solve(pressure_);
        requireBoundedFlow(flow_);
        return {{U.whole, p, tau.whole}, {U.steady, p, tau.steady}};
    }

    //- Returns the residuals of the steady equations
    residuals advanceTime()
    {
        flow_.ddt = timeDerivative(
            time_, controls_.scheme == timeScheme::backward && hasHistory_);
        hasHistory_ = true;
        logCourantNumber(flow_);

        // Only the stress gets a guess from its past. One for U or p would turn
        // the slow modes of the outer correctors unstable where inertia is
        // weak.
        if (fluid_->elastic())
        {
            flow_.ddt.extrapolate(stress_.unknown());
            stress_.update();
        }
        flow_.U.correctBoundaryConditions();
        correctBoundaries(flow_.p);

        const auto [first, steady] = iterate();
        residuals latest = first;
        for (label pass = 1; pass < controls_.nOuterCorrectors
                             && !controls_.residualControl.metBy(latest, first);
             ++pass)
        {
            latest = iterate().first;
        }

        if (controls_.residualControl.given()
            && !controls_.residualControl.metBy(latest, first))
        {
            Info << "PIMPLE: not converged within "
                 << controls_.nOuterCorrectors << " iterations" << nl;
        }

        // The momentum equation has counted on the stress answering its change
        solveStress();
        momentum_.updateCoupling(pressure_);
        return steady;
    }

    void adjustTimeStep()
    {
        const dictionary& dict = time_.controlDict();
        if (controls_.steady() || !dict.getOrDefault("adjustTimeStep", false))
        {
            return;
        }

        // backward is stable only while the steps grow slowly
        constexpr scalar mostGrowth = 1.2;
        const auto maxCo = entryWithin<scalar>(dict, "maxCo", 1, SMALL, GREAT);
        const auto longest =
            entryWithin<scalar>(dict, "maxDeltaT", GREAT, ROOTVSMALL, GREAT);
        const scalar fastest = gMax(flow_.transitRate);
        time_.setDeltaT(
            min(min(longest, mostGrowth * time_.deltaTValue()),
                maxCo / max(fastest, SMALL)));
        Info << "deltaT = " << time_.deltaTValue() << nl;
    }

    void finishStep(bool converged)
    {
        if (converged)
        {
            Info << nl;
            if (controls_.steady())
            {
                Info << "SIMPLE solution converged in " << time_.timeName()
                     << " iterations" << nl;
            }
            else
            {
                Info << "PIMPLE solution converged in "
                     << time_.timeIndex() - time_.startTimeIndex()
                     << " time steps" << nl;
            }
            time_.writeAndEnd();
        }
        else
        {
            time_.write();
        }
        if (converged || time_.writeTime())
        {
            logWallForces(flow_, momentum_.faceForces());
        }
        time_.printExecutionTime(Info);
    }

public:
    viscoelasticRun(Time& time, const fvMesh& mesh)
        : time_(time),
          controls_(readTimeScheme(mesh.schemesDict()), mesh.solutionDict()),
          properties_(IOobject(
              "viscoelasticProperties", time.constant(), mesh,
              IOobject::MUST_READ)),
          fluid_(viscoelasticModel::New(properties_)),
          form_(stressForm::New(properties_, *fluid_)),
          flow_(mesh, *fluid_, controls_), hasHistory_(flow_.U.nOldTimes() > 0),
          stress_(flow_, *form_), pressure_(flow_), momentum_(flow_, stress_)
    {
        keepOldTimes(flow_.U, controls_.scheme);
        keepOldTimes(flow_.phi, controls_.scheme);
    }

    void run()
    {
        steadyAcceleration acceleration(flow_, stress_, *form_);
        residuals first;
        residuals latest{GREAT, GREAT, GREAT};
        const tolerances& goal = controls_.steady()
                                     ? controls_.residualControl
                                     : controls_.steadyStateControl;

        Info << "\nStarting time loop\n" << endl;
        for (label step = 0; time_.loop(); ++step)
        {
            Info << "Time = " << time_.timeName() << nl << nl;
            if (controls_.steady())
            {
                acceleration.apply(latest.largest());
            }
            latest = controls_.steady() ? iterate().first : advanceTime();

            // From rest, the stress has no residual until something moves
            first = step <= 1 ? latest : first;
            finishStep(step > 0 && goal.metBy(latest, first));
            adjustTimeStep();
        }
    }
};

} // namespace Foam::nvd

int main(int argc, char* argv[])
{
    using namespace Foam;

    argList::addNote(
        "Steady or transient solver for incompressible viscoelastic flow");
    const argList args(argc, argv);
    if (!args.checkRootCase())
    {
        FatalError.exit();
    }

    // A trap would end a diverging run with a stack trace; the monitors
    // end it with the place and the remedies
    sigFpe::unset();

    Info << "Create time\n" << endl;
    Time time(Time::controlDictName, args);

    Info << "Create mesh for time = " << time.timeName() << nl << endl;
    const fvMesh mesh(IOobject(
        fvMesh::defaultRegion, time.timeName(), time, IOobject::MUST_READ));

    nvd::viscoelasticRun(time, mesh).run();

    Info << "End\n" << endl;
    return 0;
}
