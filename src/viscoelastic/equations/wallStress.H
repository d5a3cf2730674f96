// The stress of solvent and polymer together, for function objects

#ifndef nvd_wallStress_H
#define nvd_wallStress_H

#include "viscoelastic/equations/flowEquations.H"

namespace Foam::nvd
{

//- All stress but the pressure, over density
tmp<volSymmTensorField> extraStress(const flowState& flow);

//- On the boundary, the force of the fluid per area, for the density rho and
//  less the pressure pRef. It is the momentum equation's own.
tmp<volVectorField>
forceDensity(const flowEquations& equations, scalar rho, scalar pRef);

} // namespace Foam::nvd

#endif
