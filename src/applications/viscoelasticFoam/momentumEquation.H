// The momentum balance, and the velocity that its residual predicts.
//
// A stress interpolated from cell gradients cannot feel a checkerboard of
// velocity. So each face adds the stress with which the polymer would answer
// the roughness of U across it, as Rhie and Chow do for pressure.

#ifndef nvd_momentumEquation_H
#define nvd_momentumEquation_H

#include "pressureCorrection.H"
#include "stressEquation.H"

namespace Foam::nvd
{

struct flowResiduals
{
    equationResidual U;
    scalar p = 0;
};

class momentumEquation
{
    flowState& flow_;
    const stressEquation& stress_;

    //- In a transient run the coupling force relaxes as the polymer does, which
    //  keeps the steady state free of the time step
    autoPtr<surfaceVectorField> memory_;

    vectorField couplingForce_;

    checkerboardViscosity checkerboard_;

    //- Per face, the kinematic viscosity that a change of U meets in this step
    scalarField stepViscosity_;

    //- What the solvers were made for
    scalarField solverViscosity_;
    scalarField solverInertia_;

    PtrList<correctionSolver> solvers_;

    scalar solventViscosity() const;

    //- By how much the matrices overstate the elastic response
    scalar safetyMargin() const;

    void updatePolymerCoupling();

    //- Per cell, one over the time step of the velocity
    scalarField inertiaRate() const;

    bool solversAreStale(const scalarField& mobility) const;

    void makeSolvers(pressureCorrection& pressure);

    //- Change U to answer a residual. Returns the residual's relative size.
    scalar predict(const vectorField& residual, scalar norm);

    //- Change U, p and phi to answer it, in nCorrectors passes. Returns the
    //  first residuals of momentum and continuity.
    std::pair<scalar, scalar> correct(
        pressureCorrection& pressure, const vectorField& residual, scalar norm);

public:
    momentumEquation(flowState& flow, const stressEquation& stress);

    //- Follow a change of the fields
    void updateCoupling(pressureCorrection& pressure);

    //- On each face, the force of viscous and polymer stress over density
    vectorField faceForces() const;

    //- Improve U, p and phi together
    flowResiduals solve(pressureCorrection& pressure);
};

} // namespace Foam::nvd

#endif
