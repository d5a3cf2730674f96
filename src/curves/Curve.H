// A convection scheme as data. Plain C++: nothing here needs OpenFOAM.
//
// U, C and D are the far-upwind, upwind and downwind nodes of a face f. A curve
// gives the correction to upwind, phif - phiC, from the two differences
//
//     a = phiC - phiU,    b = phiD - phiC.
//
// The papers draw a curve in the normalised variable diagram (NVD): the
// normalised face value pf over the normalised cell value p = a/(a + b).
// Working with a and b needs no division by that sum, so a curve holds at any
// scale of the field.

#ifndef nvd_Curve_H
#define nvd_Curve_H

#include <array>

namespace Foam::nvd
{

//- Where the face lies: the distance from C to f over that from U to C (g) and
//  over that from C to D (w). Linear upwind is g a, central differences w b.
struct Spacing
{
    double g = 0.5;
    double w = 0.5;

    //- From the normalised positions of C and f, with 0 < xC < xf < 1
    static constexpr Spacing at(double xC, double xf)
    {
        return {(xf - xC) / xC, (xf - xC) / (1 - xC)};
    }
};

//- A second-order line, L g a + (1 - L) w b. The share L of linear upwind is
//  constant + quick (1 - xf) + fromm xC.
struct Line
{
    double constant = 0;
    double quick = 0;
    double fromm = 0;
};

//- The first piece of a bounded curve, s a, with s bilinear in the spacing
struct Slope
{
    double constant = 0;
    double g = 0;
    double w = 0;
    double gw = 0;
};

//- A corner of a user's curve: the slope grows by bend at p
struct Hinge
{
    double p = 0;
    double bend = 0;
};

//- The formula that a curve's numbers go into; see formulas.H
enum class Form
{
    lines,     // the least of the first piece, a line and the last piece
    twoLines,  // the same with the greater of two lines in the middle
    extended,  // lines, and a share of the upwind difference at an extremum
    clam,      // a parabola
    gamma,     // a parabola up to beta, then central
    piecewise, // a user's knots
    linear,    // one line everywhere
    sgsd,      // a line that follows the face's Peclet number
    hybrid     // central or upwind, by the face's Peclet number
};

struct Curve
{
    //- The most knots of a user's curve, its two ends included
    static constexpr int maxKnots = 32;

    Form form = Form::linear;

    Slope first;
    Line middle;
    Line second;

    //- The last piece is (w + last (1 - w)) b: 0 is central, 1 downwind
    double last = 0;

    //- The one more number that some forms need. Read it by its name, below.
    double parameter = 0;

    //- The largest relaxation factor at which its deferred correction is stable
    double relaxation = 0.5;

    //- piecewise: its corners from p = 0 on, and whether it meets the CBC
    std::array<Hinge, maxKnots> hinges{};
    int nHinges = 0;
    bool meetsCBC = true;

    //- extended: the slope k outside 0 < p < 1
    [[nodiscard]] constexpr double outerSlope() const { return parameter; }

    //- gamma: the p from which it is central, the paper's beta
    [[nodiscard]] constexpr double centralFrom() const { return parameter; }

    //- piecewise: a bound on the slopes of pf - p
    [[nodiscard]] constexpr double slopeBound() const { return parameter; }

    //- Whether the curve depends on the field, and so has a limiter
    [[nodiscard]] constexpr bool limited() const { return form < Form::linear; }

    [[nodiscard]] constexpr bool needsPeclet() const
    {
        return form == Form::sgsd || form == Form::hybrid;
    }

    //- phif - phiC
    [[nodiscard]] double
    correction(double a, double b, Spacing = {}, double peclet = 0) const;

    //- Another name of correction()
    [[nodiscard]] double
    increment(double a, double b, Spacing = {}, double peclet = 0) const;

    //- The slope of pf - p just above p = 0, on a uniform mesh
    [[nodiscard]] double firstSlope() const
    {
        constexpr double p = 1e-9;
        return correction(p, 1 - p) / p;
    }

    //- The normalised face value pf(p)
    [[nodiscard]] double
    faceValue(double p, Spacing spacing = {}, double peclet = 0) const
    {
        return p + correction(p, 1 - p, spacing, peclet);
    }
};

} // namespace Foam::nvd

#endif
