// What a run watches and reports besides its residuals

#ifndef nvd_monitors_H
#define nvd_monitors_H

#include "flowState.H"

namespace Foam::nvd
{

//- Stop a run whose stress has grown beyond all sense, before it is written
void requireBoundedStress(const flowState& flow);

//- The same for velocity and pressure
void requireBoundedFlow(const flowState& flow);

//- Log the Courant number, as OpenFOAM's transient solvers do
void logCourantNumber(const flowState& flow);

//- Log the force of the fluid on each wall, given the momentum equation's
void logWallForces(const flowState& flow, const vectorField& faceForces);

} // namespace Foam::nvd

#endif
