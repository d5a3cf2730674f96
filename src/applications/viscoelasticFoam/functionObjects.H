// Lets OpenFOAM's function objects see the stress of solvent and polymer.
// This is apart from the library, which utilities load, because it needs
// OpenFOAM's libraries of turbulence models and of forces.

#ifndef nvd_functionObjects_H
#define nvd_functionObjects_H

#include "viscoelastic/equations/flowEquations.H"

#include "IOdictionary.H"

namespace Foam::nvd
{

//- A laminar "turbulence model" with the whole stress, where wallShearStress,
//  yPlus and others look for one. It is registered for as long as it lives.
std::shared_ptr<IOdictionary>
registerTotalStress(const flowEquations& equations);

//- The equations that have been registered on this mesh, or null
const flowEquations* registeredEquations(const objectRegistry& mesh);

//- Have the types forces and forceCoeffs take the solver's own forces on the
//  faces. Recent releases would take the viscosity times the strain rate,
//  whatever the turbulence model's stress.
void selectForcesWithPolymer();

} // namespace Foam::nvd

#endif
