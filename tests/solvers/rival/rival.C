// Another plugin that registers the name SMART in OpenFOAM's usual way. Its
// scheme is upwind, so that a result tells which of the two was chosen.

#include "fvMesh.H"
#include "upwind.H"

namespace
{

using Upwind = Foam::upwind<Foam::scalar>;
using Table = Foam::surfaceInterpolationScheme<Foam::scalar>;

const Table::addMeshConstructorToTable<Upwind> withNamedFlux("SMART");
const Table::addMeshFluxConstructorToTable<Upwind> withFlux("SMART");

} // namespace
