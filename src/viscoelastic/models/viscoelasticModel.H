// A fluid of one relaxation mode, as read from constant/viscoelasticProperties.
//
// With the conformation tensor A = I + B, the polymer stress is
// tau = (etaP/lambda) B, and the upper-convected derivative of A is
// -relaxation(B)/lambda. A model supplies that one function.

#ifndef nvd_viscoelasticModel_H
#define nvd_viscoelasticModel_H

#include "dictionary.H"
#include "dimensionSet.H"
#include "runTimeSelectionTables.H"
#include "symmTensor.H"
#include "tensor.H"
#include "typeInfo.H"

namespace Foam::nvd
{

class viscoelasticModel
{
    scalar rho_;
    scalar etaS_;
    scalar etaP_;
    scalar lambda_;

protected:
    enum class solvent
    {
        absent,
        present
    };

    //- Read rho, etaS, etaP and lambda
    viscoelasticModel(const dictionary& dict, solvent kind);

    //- A finite, non-negative entry, given with or without its dimensions
    static scalar property(
        const dictionary& dict, const word& key,
        const dimensionSet& dimensions);

public:
    TypeName("viscoelasticModel");

    declareRunTimeSelectionTable(
        autoPtr, viscoelasticModel, dictionary, (const dictionary& dict),
        (dict));

    //- The model that the entry 'model' names
    static autoPtr<viscoelasticModel> New(const dictionary& dict);

    virtual ~viscoelasticModel() = default;

    scalar rho() const { return rho_; }
    scalar etaS() const { return etaS_; }
    scalar etaP() const { return etaP_; }
    scalar lambda() const { return lambda_; }

    //- False where the fluid is Newtonian
    bool elastic() const { return lambda_ > 0 && etaP_ > 0; }

    //- An isotropic function of B that tends to B for small B
    virtual symmTensor relaxation(const symmTensor& B) const = 0;

    //- The polymer stress of steady shear flow with this velocity gradient
    symmTensor shearStress(const tensor& gradU) const;
};

//- The rate at which flow stretches the conformation tensor I + B
inline symmTensor stretching(const symmTensor& B, const tensor& gradU)
{
    return twoSymm(gradU + (B & gradU));
}

} // namespace Foam::nvd

#endif
