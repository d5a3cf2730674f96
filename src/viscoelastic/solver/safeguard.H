// Sets the pace of a steady run, and takes the run back to its best state when
// it goes astray

#ifndef nvd_safeguard_H
#define nvd_safeguard_H

#include "viscoelastic/solver/stateVector.H"

namespace Foam::nvd
{

class safeguard
{
    const stateVector& state_;
    iterationPace& pace_;

    //- The state to go back to, and its residual
    scalarField best_;
    scalar bestResidual_ = GREAT;

    //- Iterations since the start or the last step back, and since the residual
    //  last halved
    label age_ = 0;
    label idle_ = 0;

    label level_ = 0;
    label setbacks_ = 0;

    void setPace();

public:
    enum class trend
    {
        fine,
        stalled,
        astray
    };

    safeguard(const stateVector& state, iterationPace& pace);

    //- Take note of an iteration
    trend judge(scalar residual);

    //- Go back to the best state, at a slower pace. False if that has been
    //  tried often enough.
    bool stepBack();

    //- Go on from here at another pace
    void changePace();

    //- Forget the residuals so far, as the state has been moved on purpose
    void restart();
};

} // namespace Foam::nvd

#endif
