// What fvOptions add to the momentum equation

#ifndef nvd_momentumSources_H
#define nvd_momentumSources_H

#include "viscoelastic/equations/flowState.H"

namespace Foam::fv
{
class options;
}

namespace Foam::nvd
{

class momentumSources
{
    flowState& flow_;
    fv::options& options_;
    bool active_;

public:
    //- Per cell, the force over density at the last update()
    vectorField force;

    //- Per cell, how that force falls with the velocity, over the volume
    scalarField drag;

    explicit momentumSources(flowState& flow);

    //- Whether any option acts on U. If not, force and drag are zero.
    bool active() const { return active_; }

    //- Follow a change of U
    void update();

    //- Let options such as meanVelocityForce correct U. The mobility is, per
    //  cell, the velocity that a unit force gives.
    void correct(const scalarField& mobility);
};

} // namespace Foam::nvd

#endif
