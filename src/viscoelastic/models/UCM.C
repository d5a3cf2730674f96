// The upper-convected Maxwell fluid (Alves, Oliveira and Pinho 2003, eq. 4)

#include "viscoelastic/models/viscoelasticModel.H"

#include "addToRunTimeSelectionTable.H"

namespace Foam::nvd::models
{

class UCM : public viscoelasticModel
{
public:
    TypeName("UCM");

    explicit UCM(const dictionary& dict)
        : viscoelasticModel(dict, solvent::absent)
    {
    }

    symmTensor relaxation(const symmTensor& B) const override { return B; }
};

defineTypeNameAndDebug(UCM, 0);
addToRunTimeSelectionTable(viscoelasticModel, UCM, builtIn);

} // namespace Foam::nvd::models
