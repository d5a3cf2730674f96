#include "curves/criteria.H"

#include <algorithm>
#include <cmath>
#include <limits>

namespace Foam::nvd
{
namespace
{

constexpr double infinite = std::numeric_limits<double>::infinity();

//- Above the round-off of the steepest curve that a user may give
constexpr double roundOff = 1e-9;

//- The step for slopes: less than the least gap between a user's knots
constexpr double slopeStep = 1e-7;

//- Two slopes that differ by less than this are the same
constexpr double slopeTolerance = 1e-5;

//- Ranges this close are one, and one this narrow is a point
constexpr double pointWidth = 1e-4;

bool monotonic(double p)
{
    return 0 < p && p < 1;
}

//- Whether the value is not between the bounds, given in either order
bool outside(double value, double one, double other)
{
    const double margin = roundOff * std::max(1.0, std::abs(value));
    return value < std::min(one, other) - margin
           || value > std::max(one, other) + margin;
}

double centralLine(double p)
{
    return (1 + p) / 2;
}

//- The point between two at which the answer of a test changes
double border(const std::function<bool(double)>& test, double from, double to)
{
    const bool atStart = test(from);
    for (int i = 0; i < 60; ++i)
    {
        const double half = (from + to) / 2;
        (test(half) == atStart ? from : to) = half;
    }
    return (from + to) / 2;
}

} // namespace

Criteria::Criteria(const Curve& curve, Spacing spacing, double peclet)
    : curve_(curve), spacing_(spacing),
      peclet_(peclet), samples_{-1e3, -10, slopeStep, 1 - slopeStep, 11, 1e3}
{
    constexpr int perUnit = 2400;
    for (int i = -3 * perUnit; i <= 4 * perUnit; ++i)
    {
        samples_.push_back(static_cast<double>(i) / perUnit);
    }
    for (const double p : knots())
    {
        // The mirror image is for the test of symmetry
        samples_.insert(samples_.end(), {p, 1 - p});
    }
    std::sort(samples_.begin(), samples_.end());
}

double Criteria::increment(double a, double b) const
{
    return curve_.correction(a, b, spacing_, peclet_);
}

double Criteria::faceValue(double p) const
{
    return curve_.faceValue(p, spacing_, peclet_);
}

double Criteria::limiter(double r) const
{
    return increment(r / spacing_.g, 1 / spacing_.w);
}

std::vector<double> Criteria::knots() const
{
    std::vector<double> result;
    for (int i = 1; i < curve_.nHinges; ++i)
    {
        // A graded mesh keeps the knot's ratio of gradients
        const double p = curve_.hinges.at(i).p;
        const double a = p / spacing_.g;
        result.push_back(a / (a + (1 - p) / spacing_.w));
    }
    return result;
}

double Criteria::smoothPoint() const
{
    return spacing_.w / (spacing_.g + spacing_.w);
}

Ranges Criteria::where(const std::function<bool(double)>& test) const
{
    Ranges ranges;
    bool within = test(samples_.front());
    if (within)
    {
        ranges.push_back({-infinite, infinite});
    }

    for (std::size_t i = 1; i < samples_.size(); ++i)
    {
        if (test(samples_[i]) == within)
        {
            continue;
        }
        within = !within;

        const double p = border(test, samples_[i - 1], samples_[i]);
        if (within && (ranges.empty() || p - ranges.back().to > pointWidth))
        {
            ranges.push_back({p, p});
        }
        ranges.back().to = within ? infinite : p;
    }
    return ranges;
}

//- The least value over 0 < p < 1
double Criteria::least(const std::function<double(double)>& value) const
{
    double result = infinite;
    for (const double p : samples_)
    {
        if (monotonic(p))
        {
            result = std::min(result, value(p));
        }
    }
    return result;
}

bool Criteria::breaksCBC(double p) const
{
    return outside(faceValue(p), p, monotonic(p) ? 1 : p);
}

bool Criteria::falls(double p) const
{
    return faceValue(p + slopeStep) < faceValue(p) - slopeStep * slopeTolerance
           && monotonic(p + slopeStep / 2);
}

Ranges Criteria::outsideCBC() const
{
    return where([this](double p) { return breaksCBC(p); });
}

Ranges Criteria::falling() const
{
    return where([this](double p) { return falls(p); });
}

Ranges Criteria::outsideECBC() const
{
    return where(
        [this](double p)
        { return outside(faceValue(p), p, p <= 0 ? p / 2 : centralLine(p)); });
}

Ranges Criteria::outsideBAIR() const
{
    return where(
        [this](double p)
        {
            return breaksCBC(p) || falls(p)
                   || (monotonic(p)
                       && outside(faceValue(p), centralLine(p), 1.5 * p));
        });
}

Ranges Criteria::outsideTVD() const
{
    return where(
        [this](double p) {
            return breaksCBC(p)
                   || (monotonic(p) && outside(faceValue(p), p, 2 * p));
        });
}

std::optional<double> Criteria::tvdCourant() const
{
    if (!outsideTVD().empty())
    {
        return std::nullopt;
    }
    return least([this](double p)
                 { return 1 - increment(p, 1 - p) / std::min(p, 1 - p); });
}

std::optional<double> Criteria::explicitCourant() const
{
    if (!outsideCBC().empty())
    {
        return std::nullopt;
    }
    return least([this](double p) { return p / faceValue(p); });
}

//- The weight of phiD in the inflow face less that of phiC in the outflow face,
//  with both on the tangent at p
double Criteria::tangentSensitivity(double p) const
{
    const double slope =
        (faceValue(p + slopeStep) - faceValue(p - slopeStep)) / (2 * slopeStep);
    return faceValue(p) - p * slope - slope;
}

double Criteria::sensitivity() const
{
    return tangentSensitivity(smoothPoint());
}

//- A number with the sign of the sensitivity at p
double Criteria::feedback(double p) const
{
    // Gaskell and Lau take each point on its line through (1/2, 3/4), which is
    // stable if it is steeper than central. A first-order curve has no such
    // line, and they take upwind on its own.
    if (!exactForLines())
    {
        const double value = tangentSensitivity(p);
        return std::abs(value) < slopeTolerance ? 0 : value;
    }
    const double pf = faceValue(p);
    return outside(pf, centralLine(p), centralLine(p))
               ? (centralLine(p) - pf) * (p - 0.5)
               : 0;
}

Ranges Criteria::unstable() const
{
    return where([this](double p) { return feedback(p) > 0; });
}

Ranges Criteria::neutral() const
{
    // Every curve touches the central line at p = 1/2, and most at p = 1
    Ranges ranges = where([this](double p) { return feedback(p) == 0; });
    ranges.erase(
        std::remove_if(
            ranges.begin(), ranges.end(),
            [](const Range& r) { return r.to - r.from < pointWidth; }),
        ranges.end());
    return ranges;
}

bool Criteria::exactForLines() const
{
    // A linear field has r = 1
    return !outside(limiter(1), 1, 1);
}

Range Criteria::smoothSlopes() const
{
    const double p = smoothPoint();
    return {
        (faceValue(p) - faceValue(p - slopeStep)) / slopeStep,
        (faceValue(p + slopeStep) - faceValue(p)) / slopeStep};
}

int Criteria::orderWithThirdAt(double slope) const
{
    if (!exactForLines())
    {
        return 1;
    }
    const auto [below, above] = smoothSlopes();
    const double miss =
        std::max(std::abs(below - slope), std::abs(above - slope));
    return miss < slopeTolerance ? 3 : 2;
}

int Criteria::faceOrder() const
{
    // The weight of C in the parabola through the three nodes
    return orderWithThirdAt((1 + spacing_.g) * (1 - spacing_.w));
}

int Criteria::derivativeOrder() const
{
    return orderWithThirdAt(5.0 / 6);
}

Ranges Criteria::asymmetric() const
{
    return where(
        [this](double p)
        {
            const double mirrored = increment(1 - p, p);
            return monotonic(p)
                   && outside(increment(p, 1 - p), mirrored, mirrored);
        });
}

double Criteria::criticalPeclet() const
{
    const auto wiggles = [this](double peclet)
    {
        // The three faces that see a unit disturbance: as D, as C and as U
        const double before = curve_.correction(0, 1, spacing_, peclet);
        const double after = 1 + curve_.correction(1, -1, spacing_, peclet);
        const double beyond = curve_.correction(-1, 0, spacing_, peclet);

        // Diffusion gives each neighbour 1/Pe
        return std::max(before, beyond - after) > 1 / peclet + 1e-14;
    };

    for (int power = -30; power < 45; ++power)
    {
        const double peclet = std::ldexp(1, power);
        if (wiggles(peclet))
        {
            return border(wiggles, peclet / 2, peclet);
        }
    }
    return infinite;
}

} // namespace Foam::nvd
