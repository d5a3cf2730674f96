// Phan-Thien and Tanner's fluid. With tau' the upper-convected derivative,
//
//     f tau + lambda (tau' + zeta (tau . D + D . tau)) = 2 etaP D,
//     f = 1 + x or exp(x),    x = epsilon (lambda/etaP) tr(tau)

#include "viscoelastic/models/viscoelasticModel.H"

#include "addToRunTimeSelectionTable.H"
#include "dimensionSets.H"

namespace Foam::nvd::models
{

class PTT : public viscoelasticModel
{
    scalar epsilon_;
    scalar zeta_;
    bool exponential_;

public:
    TypeName("PTT");

    explicit PTT(const dictionary& dict)
        : viscoelasticModel(dict, solvent::present),
          epsilon_(property(dict, "epsilon", dimless)),
          zeta_(dict.found("zeta") ? property(dict, "zeta", dimless) : 0)
    {
        const word key("destructionFunctionType");
        const word function(dict.get<word>(key));
        exponential_ = function == "exponential";
        require(
            exponential_ || function == "linear", dict, key,
            "linear or exponential");
        require(epsilon_ <= 1, dict, "epsilon", "from 0 to 1");
        require(zeta_ < 1, dict, "zeta", "from 0 to below 1");
    }

    symmTensor relaxation(const symmTensor& B) const override
    {
        const scalar x = epsilon_ * tr(stress(B));
        return (exponential_ ? std::exp(x) : 1 + x) * B;
    }

    scalar slip() const override { return zeta_; }

    symmTensor stress(const symmTensor& B) const override
    {
        return B / (1 - zeta_);
    }

    symmTensor stretch(const symmTensor& S) const override
    {
        return (1 - zeta_) * S;
    }

    symmTensor
    stressChange(const symmTensor&, const symmTensor& dB) const override
    {
        return stress(dB);
    }
};

defineTypeNameAndDebug(PTT, 0);
addToRunTimeSelectionTable(viscoelasticModel, PTT, builtIn);

} // namespace Foam::nvd::models
