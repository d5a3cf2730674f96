// The fields and equations of a case, and one pass over them

#ifndef nvd_flowEquations_H
#define nvd_flowEquations_H

#include "viscoelastic/equations/momentumEquation.H"

#include <optional>

namespace Foam::nvd
{

class flowEquations
{
public:
    const solutionControls controls;
    const viscoelasticFluid fluid;
    flowState flow;
    polymerStress stress;
    momentumEquation momentum;

    //- Of one pass, with and without the time derivatives
    struct passResiduals
    {
        residuals whole;
        residuals steady;
    };

    //- Read the case at the mesh's present time
    explicit flowEquations(const fvMesh& mesh);

    //- Advance the stress in the present flow
    equationResidual solveStress();

    //- The stress, then velocity and pressure. Nothing if a field has grown
    //  beyond all sense.
    std::optional<passResiduals> iterate();

    //- The field and the place where that has happened, in words
    string divergence() const;
};

} // namespace Foam::nvd

#endif
