// Giesekus's fluid. With tau' the upper-convected derivative,
//
//     tau + lambda tau' + alpha (lambda/etaP) tau . tau = 2 etaP D

#include "viscoelastic/models/viscoelasticModel.H"

#include "addToRunTimeSelectionTable.H"
#include "dimensionSets.H"

namespace Foam::nvd::models
{

class Giesekus : public viscoelasticModel
{
    scalar alpha_;

public:
    TypeName("Giesekus");

    explicit Giesekus(const dictionary& dict)
        : viscoelasticModel(dict, solvent::present),
          alpha_(property(dict, "alpha", dimless))
    {
        require(alpha_ <= 1, dict, "alpha", "from 0 to 1");
    }

    symmTensor relaxation(const symmTensor& B) const override
    {
        return B + alpha_ * innerSqr(B);
    }
};

defineTypeNameAndDebug(Giesekus, 0);
addToRunTimeSelectionTable(viscoelasticModel, Giesekus, builtIn);

} // namespace Foam::nvd::models
