// A bounded curve lists its pieces in the order of rising p. Each piece ends
// where it meets the next, so the knots follow the mesh by themselves. Above
// each curve stands pf(p) as its paper has it for a uniform mesh, and beside
// each piece its form on a graded one.

#include "curves/papers.H"
#include "curves/formulas.H"

#include <algorithm>

namespace Foam::nvd::papers
{
namespace
{

// clang-format off

// First pieces, from (0, 0). LUD is p xf/xC, and w is (xf - xC)/(1 - xC).
constexpr Slope linearUpwind {0, 1, 0, 0};          // LUD
constexpr Slope cubistaRise  {0, 1, 1.0/3, 1.0/3};  // (1 + w/3) LUD
constexpr Slope twiceP       {1, 0, 0, 0};          // 2p
constexpr Slope tvdRise      {0, 2, 0, 0};          // 2 LUD - p
constexpr Slope smartRise    {0, 1, 2, 2};          // (1 + 2w) LUD
constexpr Slope hoabRise     {0, 3, 2, 0};          // 3 LUD - 2p + 2wp

// Lines through (xC, xf)
constexpr Line central       {0, 0, 0};             // CD = p + w (1 - p)
constexpr Line quick         {0, 1, 0};             // (1 - xf) LUD + xf CD
constexpr Line fromm         {0, 0, 1};             // p + xf - xC
constexpr Line upwindLine    {1, 0, 0};             // LUD

// Last pieces, to (1, 1)
constexpr double centralToEnd     = 0;              // CD
constexpr double cubistaTop       = 1.0/2;          // (CD + 1)/2
constexpr double modifiedSmartTop = 4.0/7;          // (3 CD + 4)/7
constexpr double downwind         = 1;              // 1

// clang-format on

Curve pieces(Slope first, Line middle, double last)
{
    Curve curve;
    curve.form = Form::lines;
    curve.first = first;
    curve.middle = middle;
    curve.last = last;

    // A last piece between these two amplifies noise along the flow
    curve.relaxation = last == centralToEnd || last == downwind ? 1 : 0.5;
    return curve;
}

Curve pieces(Slope first, Line middle, Line second, double last)
{
    Curve curve = pieces(first, middle, last);
    curve.form = Form::twoLines;
    curve.second = second;
    return curve;
}

Curve ofForm(Form form)
{
    Curve curve;
    curve.form = form;
    return curve;
}

//- QUICK, with ends that lie a share of the way from one curve's to another's
Curve quickBetween(const Curve& from, const Curve& to, double share)
{
    const auto mix = [share](double x, double y)
    { return (1 - share) * x + share * y; };

    return pieces(
        {mix(from.first.constant, to.first.constant),
         mix(from.first.g, to.first.g), mix(from.first.w, to.first.w),
         mix(from.first.gw, to.first.gw)},
        quick, mix(from.last, to.last));
}

} // namespace

// Gaskell and Lau (1988), eq. 14:  3p | 3/8 + 3p/4 | 1
Curve smart()
{
    return pieces(smartRise, quick, downwind);
}

// Gaskell and Lau (1988), section 5:  3p | 3/8 + 3p/4 | 1 - 3 (1 - p)/14
Curve modifiedSmart()
{
    return pieces(smartRise, quick, modifiedSmartTop);
}

// Alves, Oliveira and Pinho (2003), eq. 16, and 17 for graded meshes:
// 7p/4 | 3/8 + 3p/4 | 3/4 + p/4
Curve cubista()
{
    return pieces(cubistaRise, quick, cubistaTop);
}

// Alves, Oliveira and Pinho (2003), eq. 13:
// (2 - c) p | 3/8 + 3p/4 | 1 - c (1 - p)
// On a graded mesh it still passes through the three schemes that it contains.
Curve tvdQuick(double c)
{
    return c < 0.25 ? quickBetween(waceb(), cubista(), 4 * c)
                    : quickBetween(cubista(), minmod(), 4 * c - 1);
}

// Wei, Yu, Tao, Kawaguchi and Wang (2003), eq. 21:
// 7p/2 | 1/2 + p/2 | 1/4 + p | 1
// The paper has no graded form; this first piece is steeper than linear upwind
// at any grading.
Curve hoab()
{
    return pieces(hoabRise, central, fromm, downwind);
}

// Yu, Tao, Zhang and Wang (2001), eq. 15 to 17:  3p | 1/2 + p/2
// and the slope k below p = 0 and above p = 1
Curve sbecbc(double k)
{
    Curve curve = pieces(smartRise, central, centralToEnd);
    curve.form = Form::extended;
    curve.parameter = k;
    return curve;
}

// Darwish (1993), as in Wei's Table 2:  3p | 1/2 + p/2 | 3/8 + 3p/4 | 1
Curve stoic()
{
    return pieces(smartRise, central, quick, downwind);
}

// Song and others (2000), as in Alves's Table I:  2p | 3/8 + 3p/4 | 1
Curve waceb()
{
    return pieces(twiceP, quick, downwind);
}

// Roe's limiter, as in Wei's Table 2:  3p/2 | 1/2 + p/2
Curve minmod()
{
    return pieces(linearUpwind, central, centralToEnd);
}

// Chakravarthy and Osher's limiter, as in Wei's Table 2:  3p/2 | 1
Curve osher()
{
    return pieces(linearUpwind, upwindLine, downwind);
}

// Van Leer's limiter, as in Yu's Table 3:  2p | 1/4 + p | 1
Curve muscl()
{
    return pieces(tvdRise, fromm, downwind);
}

// Roe's superbee:  2p | 1/2 + p/2 | 3p/2 | 1
Curve superbee()
{
    return pieces(tvdRise, central, upwindLine, downwind);
}

// Van Leer's harmonic limiter, as in Wei's Table 2:  p (2 - p)
// It is cut off at 1 where grading lifts it beyond.
Curve clam()
{
    Curve curve = ofForm(Form::clam);
    curve.last = downwind;
    return curve;
}

// Jasak, Weller and Gosman (1999), as in Alves's Table I:
// p (1 + (1 - p)/(2 beta)) | 1/2 + p/2, with the knot at p = beta
Curve gamma(double beta)
{
    Curve curve = ofForm(Form::gamma);
    curve.parameter = std::max(beta, 1e-12); // keeps 1/beta far from overflow
    curve.relaxation = 1;
    return curve;
}

// Jin and Tao (2007), eq. 9: a phiC + (1/4 - a/2) phiU + (3/4 - a/2) phiD
Curve secondOrder(double a)
{
    const FamilyLine<double> line = familyLine(a);

    Curve curve = ofForm(Form::linear);
    curve.middle = {line.constant, line.quick, line.fromm};

    // An unrelaxed iteration multiplies the shortest wave by 2 - 2a
    curve.relaxation = 1 / std::max(2 * a - 1, 2.0);
    return curve;
}

// As in Jin and Tao (2007): the family at a = 3/2 - 2/(2 + |Pe|)
Curve sgsd()
{
    return ofForm(Form::sgsd);
}

Curve hybrid()
{
    return ofForm(Form::hybrid);
}

} // namespace Foam::nvd::papers
