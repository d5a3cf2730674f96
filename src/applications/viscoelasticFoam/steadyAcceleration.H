// Anderson acceleration of a steady run, over U, the stress, p and phi together

#ifndef nvd_steadyAcceleration_H
#define nvd_steadyAcceleration_H

#include "stressEquation.H"

#include "viscoelastic/numerics/andersonMixer.H"

namespace Foam::nvd
{

class steadyAcceleration
{
    flowState& flow_;
    stressEquation& stress_;
    const stressForm& form_;
    andersonMixer mixer_;

    //- The unknowns as the last mixing left them
    scalarField start_;

    //- Of U and the stress, which come first among the unknowns
    scalarField weights_;

    bool mixing_ = false;

    // Since mixing began: the iterations, and the last to make progress
    label age_ = 0;
    label ageOfLeast_ = 0;
    scalar leastResidual_ = GREAT;

    //- Call visit with each unknown in turn
    template<class Visit>
    void forUnknowns(scalarField& flux, const Visit& visit);

    scalarField gather();

    void scatter(const scalarField& unknowns);

    void setWeights();

public:
    steadyAcceleration(
        flowState& flow, stressEquation& stress, const stressForm& form);

    //- Improve on the result of an iteration that began with this residual
    void apply(scalar residual);
};

} // namespace Foam::nvd

#endif
