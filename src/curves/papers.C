// A bounded curve lists its pieces in the order of rising p. Each piece ends
// where it meets the next, so the knots follow the mesh by themselves. The
// comments give pf in the papers' terms, on a uniform mesh where no position
// appears.

#include "curves/papers.H"
#include "curves/formulas.H"

#include <algorithm>

namespace Foam::nvd::papers
{
namespace
{

// First pieces
constexpr Slope linearUpwind{0, 1, 0, 0}; // p xf/xC
constexpr Slope steep{0, 1, 2, 2}; // p xf (1 - 3 xC + 2 xf)/(xC (1 - xC))

// Lines through (xC, xf)
constexpr Line central{0, 0, 0};
constexpr Line quick{0, 1, 0};
constexpr Line fromm{0, 0, 1};
constexpr Line upwindLine{1, 0, 0};

// Last pieces
constexpr double centralToEnd = 0;
constexpr double flatTop = 1; // pf = 1

Curve pieces(Slope first, Line middle, double last)
{
    Curve curve;
    curve.form = Form::lines;
    curve.first = first;
    curve.middle = middle;
    curve.last = last;

    // A last piece between these two amplifies noise along the flow
    curve.relaxation = last == centralToEnd || last == flatTop ? 1 : 0.5;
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

// Gaskell and Lau (1988), eq. 14
Curve smart()
{
    return pieces(steep, quick, flatTop);
}

// Gaskell and Lau (1988), section 5: the top runs from (23/30, 0.95) to (1, 1)
Curve modifiedSmart()
{
    return pieces(steep, quick, 4.0 / 7);
}

// Alves, Oliveira and Pinho (2003), eq. 17:
// (1 + (xf - xC)/(3 (1 - xC))) p xf/xC, QUICK, 1 - (1 - p)(1 - xf)/(2 (1 - xC))
Curve cubista()
{
    return pieces({0, 1, 1.0 / 3, 1.0 / 3}, quick, 0.5);
}

// Alves, Oliveira and Pinho (2003), eq. 13: (2 - c) p, QUICK, 1 - c (1 - p).
// On a graded mesh it still passes through the three schemes that it contains.
Curve tvdQuick(double c)
{
    return c < 0.25 ? quickBetween(waceb(), cubista(), 4 * c)
                    : quickBetween(cubista(), minmod(), 4 * c - 1);
}

// Wei, Yu, Tao, Kawaguchi and Wang (2003), eq. 21: 7p/2, central, Fromm, 1.
// The paper has no graded form; this first piece is steeper than linear upwind
// at any grading.
Curve hoab()
{
    return pieces({0, 3, 2, 0}, central, fromm, flatTop);
}

// Yu, Tao, Zhang and Wang (2001), eq. 15 to 17: 3p, central; slope k outside
Curve sbecbc(double k)
{
    Curve curve = pieces(steep, central, centralToEnd);
    curve.form = Form::extended;
    curve.parameter = k;
    return curve;
}

// Darwish (1993), as in Wei's Table 2
Curve stoic()
{
    return pieces(steep, central, quick, flatTop);
}

// Song and others (2000), as in Alves's Table I: 2p, QUICK, 1
Curve waceb()
{
    return pieces({1, 0, 0, 0}, quick, flatTop);
}

Curve minmod()
{
    return pieces(linearUpwind, central, centralToEnd);
}

Curve osher()
{
    return pieces(linearUpwind, upwindLine, flatTop);
}

// p (2 xf - xC)/xC, Fromm, 1
Curve muscl()
{
    return pieces({0, 2, 0, 0}, fromm, flatTop);
}

// p (2 - p), cut off at 1 where grading lifts it beyond
Curve clam()
{
    Curve curve = ofForm(Form::clam);
    curve.last = flatTop;
    return curve;
}

// Jasak, Weller and Gosman (1999), as in Alves's Table I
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
