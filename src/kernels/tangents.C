// What a curve becomes on the faces of rise.H. The limits here were
// found on jittered and gmsh's tetrahedra, their duals and refined hexahedra,
// as the widest with which every bounded curve converges on a step.

#include "kernels/kernels.H"

#include <algorithm>

namespace Foam::nvd
{
namespace
{

//- A correction goes at most this share of the way to the end of the range. At
//  1 an overshoot could be part of an exact solution.
constexpr double lastShare = 0.8;
constexpr double wideLastShare = 0.75;

//- A tetrahedron's gradient is a rough one, and the curvature found from it is
//  damped by this factor
constexpr double wideCurvature = 0.7;

//- Nearer to central differences, noise grows. With no limiter to hold it, it
//  does so sooner on tetrahedra.
constexpr double mostKappa = 0.3;
constexpr double mostWideLinearKappa = 0.12;

} // namespace

Tangents tangentsOf(const Curve& curve, bool wide, double peclet)
{
    // On a uniform mesh a = 2G - e and b = 2G + e
    const auto correction = [&](double e)
    { return curve.correction(1 - e, 1 + e, {}, peclet); };

    const double scale = wide ? wideCurvature : 1;
    const double most =
        wide && !curve.limited() ? mostWideLinearKappa : scale * mostKappa;

    Tangents tangents;
    tangents.order = 2 * correction(0);
    for (const int side : {0, 1})
    {
        const double e = (side == 0 ? 1.0 : -1.0) / 1024;
        tangents.kappa[side] =
            std::min(scale * (correction(e) - correction(0)) / e, most);
    }

    // The slope of the first piece: 1/2 for MINMOD, 3/4 for CUBISTA, 2 for
    // SMART. A linear field needs the distance to the end of the range once.
    const double steepness = std::min(curve.firstSlope(), 2.0);
    tangents.first = (wide ? 1.2 : 1.5) * (0.85 + 0.2 * steepness);

    // Among face neighbours alone, a curve that stops short of downwind needs
    // more to keep its accuracy, and still converges
    if (!wide && curve.last < 1)
    {
        tangents.first = std::min(1.2 * tangents.first, 1.9);
    }

    tangents.last = wide ? wideLastShare : lastShare;
    return tangents;
}

} // namespace Foam::nvd
