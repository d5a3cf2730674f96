// What nvdScheme prints for a reader.

#ifndef nvdScheme_report_H
#define nvdScheme_report_H

#include "request.H"

#include <ostream>

namespace Foam::nvd
{

//- Every scheme, with a line on what it is for
void writeCatalogue(std::ostream&);

//- What the criteria say of one scheme
void writeReport(std::ostream&, const Subject&, const Request&);

} // namespace Foam::nvd

#endif
