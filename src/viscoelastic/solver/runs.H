// The two modes of viscoelasticFoam

#ifndef nvd_runs_H
#define nvd_runs_H

#include "viscoelastic/equations/flowEquations.H"

namespace Foam::nvd
{

//- Stop at what the case asks for and the solver lacks, such as a moving mesh
void refuseUnsupported(const fvMesh& mesh);

//- Log the fluid and the mode, and what the case has that is not used
void reportSetUp(const flowEquations& equations);

//- Iterate to a stable steady state. Stops the program if there is none.
void runSteady(Time& time, flowEquations& equations);

void runTransient(Time& time, flowEquations& equations);

} // namespace Foam::nvd

#endif
