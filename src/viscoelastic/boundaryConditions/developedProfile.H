// The velocity of fully developed flow at constant viscosity, up to a factor,
// in a plane channel, a round pipe or a rectangular duct

#ifndef nvd_developedProfile_H
#define nvd_developedProfile_H

#include "dictionary.H"
#include "vector.H"

namespace Foam::nvd
{

class developedProfile
{
    word shape_ = "pipe";
    vector centre_ = Zero;
    scalar radius_ = 1;

    //- From the centre to a wall; a duct has both
    vector halfWidth_ = Zero;
    vector halfHeight_ = Zero;

public:
    struct sample
    {
        //- Positive between the walls
        scalar speed;
        vector gradient;
        bool inside;
    };

    developedProfile() = default;

    explicit developedProfile(const dictionary& dict);

    //- The profile at a point, for flow along the unit vector axis
    sample at(const vector& position, const vector& axis) const;

    void write(Ostream& os) const;
};

} // namespace Foam::nvd

#endif
