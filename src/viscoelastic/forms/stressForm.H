// The variable X that stands for the stress in the transport equation
// DX/Dt = rate(X, gradU): the stress itself, or the logarithm of the
// conformation tensor (Fattal and Kupferman 2004). Either serves any model.

#ifndef nvd_stressForm_H
#define nvd_stressForm_H

#include "viscoelastic/models/viscoelasticModel.H"

namespace Foam::nvd
{

class stressForm
{
protected:
    const viscoelasticModel& model_;

public:
    struct source
    {
        symmTensor rate;

        //- How fast relaxation answers a change of X: at least 1/lambda
        scalar stiffness;
    };

    explicit stressForm(const viscoelasticModel& model) : model_(model) {}

    //- The form that the entry 'form' names. X is defined only for a model
    //  that is elastic().
    static autoPtr<stressForm>
    New(const dictionary& dict, const viscoelasticModel& model);

    virtual ~stressForm() = default;

    //- Whether X is a logarithm, as opposed to the stress
    virtual bool logarithmic() const = 0;

    virtual symmTensor variable(const symmTensor& tau) const = 0;

    virtual symmTensor stress(const symmTensor& X) const = 0;

    virtual source rate(const symmTensor& X, const tensor& gradU) const = 0;

    //- The change of X that alters the conformation by about its own size
    virtual scalar scale(const symmTensor& X) const = 0;
};

} // namespace Foam::nvd

#endif
