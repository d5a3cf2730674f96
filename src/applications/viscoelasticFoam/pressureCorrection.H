// Makes the predicted velocity conserve mass, and corrects the pressure.
//
// SIMPLE takes a cell's answer to a pressure gradient from the diagonal of the
// momentum matrix, which in viscous flow is far too small. Here it is the
// mobility K, the velocity that a unit force gives when it acts everywhere: the
// time step where inertia rules, and the channel's own profile where viscosity
// does. The pressure then gains the viscous stress of the correction as well,
// after Cahouet and Chabard (1988). Neither needs relaxation.

#ifndef nvd_pressureCorrection_H
#define nvd_pressureCorrection_H

#include "flowState.H"

#include "viscoelastic/numerics/correctionSolver.H"

namespace Foam::nvd
{

//- The kinematic viscosity that a checkerboard meets in steady flow
struct checkerboardViscosity
{
    scalar solvent;

    // Per face
    scalarField polymer;
    scalarField relaxationTime;
};

class pressureCorrection
{
    flowState& flow_;

    //- Where no patch fixes the pressure; the cell is -1 on other ranks
    bool needsReference_;
    label referenceCell_ = -1;
    scalar referenceValue_ = 0;

    //- Per node
    const scalarField permeability_;
    scalarField mobility_;
    vectorField gradient_;

    //- Per face: the flux for a unit difference of the correction
    scalarField permeance_;

    //- Per face: what the momentum solvers were made for
    scalarField viscosity_;

    //- Per face: Rhie and Chow's coefficient, with the time step in it
    scalarField smoothing_;

    //- Per face: the flux less that of the interpolated velocity
    scalarField defect_;

    //- The force with which the polymer resists that defect
    autoPtr<surfaceScalarField> resistance_;

    autoPtr<correctionSolver> solver_;

    //- The defect's share of its time derivative from earlier times
    scalarField defectHistory() const;

    //- The flux of the predicted velocity
    scalarField predictedFlux() const;

    //- Change U and p to suit a change of the flux and its potential
    void applyCorrection(const scalarField& flux, const scalarField& potential);

public:
    explicit pressureCorrection(flowState& flow);

    //- Follow a change of the pressure
    void prepare(const checkerboardViscosity& viscosity);

    const vectorField& gradient() const { return gradient_; }

    const scalarField& mobility() const { return mobility_; }

    //- Follow new momentum matrices: their face viscosity, and the diagonal
    //  that inertia and walls give them
    void makeSolver(const scalarField& viscosity, const scalarField& drag);

    //- Returns the residual of continuity
    scalar solve();
};

} // namespace Foam::nvd

#endif
