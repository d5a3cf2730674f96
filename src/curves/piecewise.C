#include "curves/piecewise.H"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace Foam::nvd
{
namespace
{

// Together these keep the slopes, and so the round-off of their sum, in hand
constexpr double leastGap = 1e-6;
constexpr double greatestValue = 10;

std::ostream& operator<<(std::ostream& os, const Knot& knot)
{
    return os << '(' << knot.p << ' ' << knot.pf << ')';
}

} // namespace

std::string knotsProblem(const std::vector<Knot>& knots)
{
    std::ostringstream os;
    os.precision(10);

    if (knots.size() < 2 || knots.size() > Curve::maxKnots)
    {
        os << "it has " << knots.size() << " knots, and 2 to "
           << Curve::maxKnots << " are allowed";
        return os.str();
    }

    const Knot& first = knots.front();
    const Knot& last = knots.back();

    for (std::size_t i = 1; i < knots.size(); ++i)
    {
        if (!(knots[i].p >= knots[i - 1].p + 0.5 * leastGap))
        {
            os << "the knot " << knots[i] << " is out of order after "
               << knots[i - 1] << ": p must rise by at least " << leastGap;
            return os.str();
        }
        if (!(std::abs(knots[i].pf) <= greatestValue))
        {
            os << "the knot " << knots[i] << " is out of range: pf must lie in "
               << -greatestValue << " to " << greatestValue;
            return os.str();
        }
    }

    if (first.p != 0 || first.pf != 0 || last.p != 1 || last.pf != 1)
    {
        os << "it runs from " << first << " to " << last
           << ", and must run from (0 0) to (1 1)";
    }
    return os.str();
}

const Knot* unboundedKnot(const std::vector<Knot>& knots)
{
    const auto knot = std::find_if(
        knots.begin(), knots.end(),
        [](const Knot& k) { return k.pf < k.p || k.pf > 1; });

    return knot == knots.end() ? nullptr : &*knot;
}

Curve piecewise(const std::vector<Knot>& knots)
{
    Curve curve;
    curve.form = Form::piecewise;
    curve.last = 1;
    curve.meetsCBC = unboundedKnot(knots) == nullptr;

    double before = 0;
    for (std::size_t i = 0; i + 1 < knots.size(); ++i)
    {
        const Knot& from = knots[i];
        const Knot& to = knots[i + 1];
        const double slope = (to.pf - from.pf) / (to.p - from.p) - 1;

        curve.hinges.at(curve.nHinges++) = {from.p, slope - before};
        curve.parameter = std::max(curve.parameter, 2 * std::abs(slope));
        before = slope;
    }
    return curve;
}

} // namespace Foam::nvd
