// The schemes in the terms of OpenFOAM's limited schemes.

#ifndef nvd_limiters_H
#define nvd_limiters_H

#include "schemes/Faces.H"

namespace Foam::nvd
{

//- For each face, the correction over that of central differences
scalarList limiters(const Faces& faces);

} // namespace Foam::nvd

#endif
