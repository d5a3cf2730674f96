// Floating-point faults, which OpenFOAM's solvers trap.

#ifndef nvd_tests_Traps_H
#define nvd_tests_Traps_H

#include <cfenv>

namespace Foam::nvd::test
{

//- Tells whether a fault was raised since it was made
class Traps
{
    static constexpr int trapped = FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW;

public:
    Traps() { std::feclearexcept(trapped); }

    [[nodiscard]] bool raised() const
    {
        return std::fetestexcept(trapped) != 0;
    }
};

} // namespace Foam::nvd::test

#endif
