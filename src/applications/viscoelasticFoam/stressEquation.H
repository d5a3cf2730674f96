// Advances the polymer stress in a given flow, by a time step or, in a steady
// run, by a local step in pseudo-time

#ifndef nvd_stressEquation_H
#define nvd_stressEquation_H

#include "flowState.H"

#include "viscoelastic/forms/stressForm.H"

namespace Foam::nvd
{

class stressEquation
{
    flowState& flow_;
    const stressForm& form_;

    //- The unknown of the logarithmic form; that of the other is tau
    autoPtr<volSymmTensorField> logarithm_;

    scalarField stepRate_;
    symmTensorField expected_;

    void createLogarithm();

    //- Take over the logarithm of an earlier run, if it still matches tau
    void restoreLogarithm();

    void updateStepRate();

public:
    stressEquation(flowState& flow, const stressForm& form);

    volSymmTensorField& unknown()
    {
        return logarithm_ ? *logarithm_ : flow_.tau;
    }

    //- Bring tau and the boundaries in line with the unknown's cell values
    void update();

    equationResidual solve();

    //- Per node, one over the step that solve() last took
    const scalarField& stepRate() const { return stepRate_; }

    //- Per node, the stress for the momentum equation. In a steady run it is
    //  what the next step will give if the velocity stays as it is.
    const symmTensorField& expected() const { return expected_; }
};

} // namespace Foam::nvd

#endif
