// The curves of the papers. Each function takes the scheme's parameter, if it
// has one; catalogue.H gives them their names.

#ifndef nvd_papers_H
#define nvd_papers_H

#include "curves/Curve.H"

namespace Foam::nvd::papers
{

Curve smart();
Curve modifiedSmart();
Curve cubista();
Curve tvdQuick(double c);
Curve hoab();
Curve sbecbc(double k);
Curve stoic();
Curve waceb();
Curve minmod();
Curve osher();
Curve muscl();
Curve superbee();
Curve clam();
Curve gamma(double beta);

Curve secondOrder(double a);
Curve sgsd();
Curve hybrid();

} // namespace Foam::nvd::papers

#endif
