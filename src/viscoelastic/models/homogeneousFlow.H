// One relaxation mode in a flow whose velocity gradient is uniform and
// constant, such as simple shear or extension, starting from rest

#ifndef nvd_homogeneousFlow_H
#define nvd_homogeneousFlow_H

#include "viscoelastic/models/viscoelasticModel.H"

#include <optional>

namespace Foam::nvd
{

class homogeneousFlow
{
    const viscoelasticModel& model_;
    tensor gradU_;

    //- The effective velocity gradient, times lambda
    tensor Wi_;

    //- The conformation tensor less I
    symmTensor B_ = Zero;

    //- The next time step. Times are in units of lambda.
    scalar step_;

    symmTensor rate(const symmTensor& B) const;

    //- Whether the polymer can have this conformation
    bool admissible(const symmTensor& B) const;

    //- A linearly implicit Euler step; nothing if it leaves what is admissible
    std::optional<symmTensor> stepped(const symmTensor& B, scalar step) const;

    //- Whether the stress has grown beyond all sense, as Hookean springs allow
    bool unbounded() const;

public:
    homogeneousFlow(const viscoelasticModel& model, const tensor& gradU);

    //- Go on for so long. False if the stress grows without bound.
    bool advance(scalar duration);

    //- Go to the steady state. False if there is none.
    bool settle();

    //- The polymer stress
    symmTensor stress() const;
};

} // namespace Foam::nvd

#endif
