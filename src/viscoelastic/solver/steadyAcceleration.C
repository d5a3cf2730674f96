#include "viscoelastic/solver/steadyAcceleration.H"

namespace Foam::nvd
{

steadyAcceleration::steadyAcceleration(const stateVector& state, label depth)
    : state_(state), depth_(depth), mixer_(depth)
{
}

void steadyAcceleration::apply(scalar residual)
{
    // Far from the solution the iteration is too nonlinear to extrapolate
    constexpr scalar nearEnough = 0.1;

    // A limiter that switches spoils the history, which shows as a setback or
    // as a stall
    constexpr scalar setback = 5;
    constexpr scalar progress = 0.9;
    constexpr label patience = 60;

    // Mixing less often converges as fast and costs less. An even period would
    // take a limiter that flips at each iteration for convergence.
    constexpr label period = 3;

    ++age_;
    if (residual < progress * leastResidual_)
    {
        leastResidual_ = residual;
        ageOfLeast_ = age_;
    }
    mixing_ = mixing_ && residual < setback * leastResidual_
              && age_ - ageOfLeast_ <= patience;

    if (!mixing_)
    {
        if (residual < nearEnough && depth_ > 0)
        {
            mixing_ = true;
            mixer_.restart();
            weights_ = state_.weights();
            start_ = state_.get();
            leastResidual_ = residual;
            age_ = ageOfLeast_ = 0;
        }
        return;
    }
    if (age_ % period != 0)
    {
        return;
    }

    scalarField result(state_.get());
    scalarField update(weights_.size());
    forAll(update, i)
    {
        update[i] = weights_[i] * (result[i] - start_[i]);
    }
    mixer_.mix(result, update);
    state_.set(result);
    start_.transfer(result);
}

} // namespace Foam::nvd
