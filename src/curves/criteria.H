// What the papers' criteria say of a curve. They see only the values that the
// solvers get, so they hold for any form of curve. Plain C++.

#ifndef nvd_criteria_H
#define nvd_criteria_H

#include "curves/Curve.H"

#include <functional>
#include <optional>
#include <vector>

namespace Foam::nvd
{

//- A stretch of p; either end may be infinite
struct Range
{
    double from;
    double to;
};

using Ranges = std::vector<Range>;

class Criteria
{
public:
    //- The Peclet number counts only for a curve that follows it. The criteria
    //  marked (uniform) are defined for the default spacing alone.
    explicit Criteria(const Curve&, Spacing = {}, double peclet = 0);

    [[nodiscard]] double faceValue(double p) const;

    //- Sweby's limiter for the ratio r of the upwind to the downwind gradient
    [[nodiscard]] double limiter(double r) const;

    //- The p of the corners of a user's curve
    [[nodiscard]] std::vector<double> knots() const;

    //- Where it leaves Gaskell and Lau's boundedness region (section 3)
    [[nodiscard]] Ranges outsideCBC() const;

    //- Where pf falls as p rises, which their criterion also rules out
    [[nodiscard]] Ranges falling() const;

    //- Where it leaves Yu's extended region (eq. 9; uniform)
    [[nodiscard]] Ranges outsideECBC() const;

    //- Where it leaves Wei's region: within the CBC, not falling, and between
    //  central and linear upwind (eq. 16, 17 and 20; uniform)
    [[nodiscard]] Ranges outsideBAIR() const;

    //- Where it is not TVD at any Courant number (Alves, eq. 10; uniform)
    [[nodiscard]] Ranges outsideTVD() const;

    //- Up to which Courant number it is TVD by the same inequalities (uniform)
    [[nodiscard]] std::optional<double> tvdCourant() const;

    //- Up to which Courant number explicit Euler steps stay bounded: Leonard's
    //  universal limiter (Alves, eq. 9; uniform)
    [[nodiscard]] std::optional<double> explicitCourant() const;

    //- How a cell's net inflow answers to its own value where the field is
    //  smooth, in units of u/dx (Gaskell and Lau, Table I; uniform)
    [[nodiscard]] double sensitivity() const;

    //- Where that answer is positive, or zero (their eq. 15; uniform)
    [[nodiscard]] Ranges unstable() const;
    [[nodiscard]] Ranges neutral() const;

    //- Whether the curve passes through (xC, xf)
    [[nodiscard]] bool exactForLines() const;

    //- The slopes of the curve just below and above xC
    [[nodiscard]] Range smoothSlopes() const;

    //- The order of the face value, 1 to 3, by which Gaskell and Lau and Alves
    //  count
    [[nodiscard]] int faceOrder() const;

    //- The order of the derivative from point values, by which Jin and Tao
    //  count (eq. 7; uniform)
    [[nodiscard]] int derivativeOrder() const;

    //- Where limiter(r)/r differs from limiter(1/r) (Alves, eq. 14; uniform)
    [[nodiscard]] Ranges asymmetric() const;

    //- The cell Peclet number beyond which a disturbance in one cell changes
    //  its sign in a neighbour (Jin and Tao, eq. 15; uniform). May be infinite.
    [[nodiscard]] double criticalPeclet() const;

private:
    Curve curve_;
    Spacing spacing_;
    double peclet_;

    //- Rising values of p, dense enough to show every piece of the curve
    std::vector<double> samples_;

    [[nodiscard]] double increment(double a, double b) const;
    [[nodiscard]] double smoothPoint() const;
    [[nodiscard]] bool breaksCBC(double p) const;
    [[nodiscard]] bool falls(double p) const;
    [[nodiscard]] double tangentSensitivity(double p) const;
    [[nodiscard]] double feedback(double p) const;
    [[nodiscard]] int orderWithThirdAt(double slope) const;
    [[nodiscard]] Ranges where(const std::function<bool(double)>&) const;
    [[nodiscard]] double least(const std::function<double(double)>&) const;
};

} // namespace Foam::nvd

#endif
