#include "curves/catalogue.H"

#include <sstream>

namespace Foam::nvd
{

std::string Parameter::allowed() const
{
    std::ostringstream os;
    switch (kind)
    {
    case Kind::none:
        os << "no parameter";
        break;
    case Kind::number:
        os << "a number " << name << " with " << least
           << (leastAllowed ? " <= " : " < ") << name << " <= " << most;
        break;
    case Kind::knots:
        os << "a list of 2 to " << Curve::maxKnots
           << " knots (p pf) from (0 0) to (1 1), with rising p";
        break;
    case Kind::diffusivity:
        os << "a diffusivity: a number >= 0 or the name of a scalar field";
        break;
    }
    return os.str();
}

const Scheme* findScheme(std::string_view name)
{
    for (const Scheme& scheme : catalogue)
    {
        if (name == scheme.name)
        {
            return &scheme;
        }
    }
    return nullptr;
}

} // namespace Foam::nvd
