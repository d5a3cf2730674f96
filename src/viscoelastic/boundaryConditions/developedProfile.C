#include "viscoelastic/boundaryConditions/developedProfile.H"

#include "mathematicalConstants.H"

#include <cmath>

namespace Foam::nvd
{

namespace
{

vector halfSide(const dictionary& dict, const word& key)
{
    const vector side(dict.get<vector>(key));
    if (!(mag(side) > 0))
    {
        FatalIOErrorInFunction(dict)
            << "Entry '" << key << "' is zero, but must lead from the centre"
            << " to a wall" << exit(FatalIOError);
    }
    return side;
}

//- The channel between the walls at +-a, less the Fourier series that brings
//  it to rest at +-b
developedProfile::sample duct(const vector& r, const vector& a, const vector& b)
{
    const scalar y = (r & a) / magSqr(a);
    const scalar z = (r & b) / magSqr(b);
    const scalar aspect = mag(b) / mag(a);
    if (mag(y) >= 1 || mag(z) >= 1)
    {
        return {0, Zero, false};
    }

    scalar speed = 1 - y * y;
    scalar dy = -2 * y;
    scalar dz = 0;
    constexpr int mostTerms = 2000;
    for (int n = 0; n < mostTerms; ++n)
    {
        const scalar k = (n + 0.5) * constant::mathematical::pi;
        const scalar q = k * aspect;
        const scalar upper = std::exp(q * (z - 1));
        const scalar lower = std::exp(-q * (z + 1));
        const scalar c = (n % 2 ? -4 : 4) / (pow3(k) * (1 + std::exp(-2 * q)));

        speed -= c * (upper + lower) * std::cos(k * y);
        dy += c * k * (upper + lower) * std::sin(k * y);
        dz -= c * q * (upper - lower) * std::cos(k * y);
        if (upper + lower < SMALL)
        {
            break;
        }
    }
    return {speed, dy * a / magSqr(a) + dz * b / magSqr(b), true};
}

} // namespace

developedProfile::developedProfile(const dictionary& dict)
    : shape_(dict.get<word>("shape")), centre_(dict.get<vector>("centre"))
{
    if (shape_ == "pipe")
    {
        radius_ = dict.get<scalar>("radius");
        if (!(radius_ > 0))
        {
            FatalIOErrorInFunction(dict)
                << "Entry 'radius' is " << radius_ << ", but must be positive"
                << exit(FatalIOError);
        }
    }
    else if (shape_ == "channel")
    {
        halfWidth_ = halfSide(dict, "halfWidth");
    }
    else if (shape_ == "duct")
    {
        halfWidth_ = halfSide(dict, "halfWidth");
        halfHeight_ = halfSide(dict, "halfHeight");
        if (mag(halfWidth_ & halfHeight_)
            > 1e-4 * mag(halfWidth_) * mag(halfHeight_))
        {
            FatalIOErrorInFunction(dict)
                << "Entries 'halfWidth' and 'halfHeight' must be at right"
                << " angles" << exit(FatalIOError);
        }
    }
    else
    {
        FatalIOErrorInFunction(dict)
            << "Entry 'shape' is " << shape_
            << ", but must be channel, pipe or duct" << exit(FatalIOError);
    }
}

developedProfile::sample
developedProfile::at(const vector& position, const vector& axis) const
{
    vector r = position - centre_;
    r -= (r & axis) * axis;

    if (shape_ == "duct")
    {
        // The series converges faster across the narrow side
        return mag(halfWidth_) < mag(halfHeight_)
                   ? duct(r, halfWidth_, halfHeight_)
                   : duct(r, halfHeight_, halfWidth_);
    }

    scalar size = sqr(radius_);
    if (shape_ == "channel")
    {
        size = magSqr(halfWidth_);
        r = (r & halfWidth_) * halfWidth_ / size;
    }
    return {1 - magSqr(r) / size, -2 * r / size, magSqr(r) < size};
}

void developedProfile::write(Ostream& os) const
{
    os.writeEntry("shape", shape_);
    os.writeEntry("centre", centre_);
    if (shape_ == "pipe")
    {
        os.writeEntry("radius", radius_);
        return;
    }
    os.writeEntry("halfWidth", halfWidth_);
    if (shape_ == "duct")
    {
        os.writeEntry("halfHeight", halfHeight_);
    }
}

} // namespace Foam::nvd
