// A user's own curve: straight lines through knots in the NVD.

#ifndef nvd_piecewise_H
#define nvd_piecewise_H

#include "curves/Curve.H"

#include <string>
#include <vector>

namespace Foam::nvd
{

struct Knot
{
    double p;
    double pf;
};

//- What is wrong with the knots and what would be right; empty if nothing is
std::string knotsProblem(const std::vector<Knot>& knots);

//- The first knot outside p <= pf <= 1, Gaskell and Lau's boundedness
//  criterion, or null
const Knot* unboundedKnot(const std::vector<Knot>& knots);

//- The curve through knots that have no problem
Curve piecewise(const std::vector<Knot>& knots);

} // namespace Foam::nvd

#endif
