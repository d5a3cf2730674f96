// What the FENE models share: Warner's spring, whose stiffness f grows without
// bound as the trace of the conformation tensor A = I + B nears L2

#ifndef nvd_finitelyExtensible_H
#define nvd_finitelyExtensible_H

#include "viscoelastic/models/viscoelasticModel.H"

#include "dimensionSets.H"

namespace Foam::nvd::models
{

class finitelyExtensible : public viscoelasticModel
{
    scalar L2_;

protected:
    scalar L2() const { return L2_; }

    scalar f(const symmTensor& B) const { return L2_ / (L2_ - 3 - tr(B)); }

    //- The change of f for a small change dB
    scalar fChange(const symmTensor& B, const symmTensor& dB) const
    {
        return sqr(f(B)) * tr(dB) / L2_;
    }

public:
    explicit finitelyExtensible(const dictionary& dict)
        : viscoelasticModel(dict, solvent::present),
          L2_(property(dict, "L2", dimless))
    {
        require(L2_ > 3, dict, "L2", "above 3, the trace of A at rest");
    }

    scalar mostStretch() const final { return L2_ - 3; }
};

} // namespace Foam::nvd::models

#endif
