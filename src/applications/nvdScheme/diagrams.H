// The schemes' normalised variable and Sweby diagrams, as points or a picture.

#ifndef nvdScheme_diagrams_H
#define nvdScheme_diagrams_H

#include "request.H"

#include <ostream>

namespace Foam::nvd
{

//- The columns scheme, p, pf, r and limiter
void writeCsv(std::ostream&, const Request&);

//- Has gnuplot draw the request's picture. Throws if it cannot, and then leaves
//  an earlier picture of that name as it was.
void drawDiagrams(const Request&);

} // namespace Foam::nvd

#endif
