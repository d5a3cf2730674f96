// The Oldroyd-B fluid: upper-convected Maxwell in a Newtonian solvent

#include "viscoelastic/models/viscoelasticModel.H"

#include "addToRunTimeSelectionTable.H"

namespace Foam::nvd::models
{

class OldroydB : public viscoelasticModel
{
public:
    TypeName("OldroydB");

    explicit OldroydB(const dictionary& dict)
        : viscoelasticModel(dict, solvent::present)
    {
    }

    symmTensor relaxation(const symmTensor& B) const override { return B; }
};

defineTypeNameAndDebug(OldroydB, 0);
addToRunTimeSelectionTable(viscoelasticModel, OldroydB, builtIn);

} // namespace Foam::nvd::models
