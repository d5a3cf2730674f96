#include "viscoelastic/solver/safeguard.H"

namespace Foam::nvd
{

namespace
{

//- Each level halves the local time steps. Beyond this one a run is too slow
//  to be of use.
constexpr label highestLevel = 3;

//- The iterations in which the stress builds up from rest. Their residuals say
//  little about how near the solution is.
constexpr scalar buildUp = 10;

} // namespace

safeguard::safeguard(const stateVector& state, iterationPace& pace)
    : state_(state), pace_(pace), best_(state.get())
{
    setPace();
}

void safeguard::setPace()
{
    // While the stress builds up it answers far more than the matrices know, so
    // they start four times as stiff
    constexpr scalar firstExcess = 3;

    pace_.caution = scalar(1 << level_);
    pace_.extraCorrectors = min(setbacks_, label(2));
    pace_.margin = iterationPace().margin * (1 + scalar(setbacks_) / 2)
                   * (1 + firstExcess * std::exp(-scalar(age_ + 1) / buildUp));
}

safeguard::trend safeguard::judge(scalar residual)
{
    // The slowest runs that converge by themselves halve their residual in
    // about 80 iterations
    constexpr label patience = 120;

    // A residual is at most 1, and one above this is no passing overshoot
    constexpr scalar large = 0.2;
    constexpr scalar setback = 4;

    ++age_;
    ++idle_;
    setPace();
    if (age_ < 2 * buildUp)
    {
        return trend::fine;
    }
    if (residual < bestResidual_ / 2)
    {
        if (residual < large / setback)
        {
            best_ = state_.get();
        }
        bestResidual_ = residual;
        idle_ = 0;
    }
    if (residual > max(large, setback * bestResidual_))
    {
        return trend::astray;
    }
    if (idle_ > patience * std::sqrt(pace_.caution))
    {
        bestResidual_ = residual;
        idle_ = 0;
        return residual > large ? trend::astray : trend::stalled;
    }
    return trend::fine;
}

bool safeguard::stepBack()
{
    if (setbacks_ > highestLevel)
    {
        return false;
    }
    ++setbacks_;
    level_ = min(level_ + 1, highestLevel);
    state_.set(best_);
    age_ = 0;
    restart();
    setPace();
    Info << "Setback: going back to the best state so far, with local steps of "
            "1/"
         << pace_.caution << " and more correctors" << nl;
    return true;
}

void safeguard::changePace()
{
    // Where the shortest steps stall too, the longer get another turn
    level_ = level_ < highestLevel ? level_ + 1 : min(setbacks_, highestLevel);
    setPace();
    Info << "Stall: going on with local steps of 1/" << pace_.caution << nl;
}

void safeguard::restart()
{
    bestResidual_ = GREAT;
    idle_ = 0;
}

} // namespace Foam::nvd
