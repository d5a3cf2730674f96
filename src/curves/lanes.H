// Arithmetic without branches that reads the same for a number and for a vector
// of numbers (a vector extension of GCC and Clang).

#ifndef nvd_lanes_H
#define nvd_lanes_H

#include <type_traits>

// The kernels compile these functions once for each instruction set. Inlining
// them always leaves no copy that the linker could hand to another set.
#define NVD_INLINE [[gnu::always_inline]] inline

namespace Foam::nvd
{

//- The value in every lane
template<class V>
NVD_INLINE V all(double value) noexcept
{
    if constexpr (std::is_floating_point_v<V>)
    {
        return static_cast<V>(value);
    }
    else
    {
        return static_cast<std::decay_t<decltype(V{}[0])>>(value) - V{};
    }
}

template<class V>
NVD_INLINE V lesser(V x, V y) noexcept
{
    return x < y ? x : y;
}

template<class V>
NVD_INLINE V greater(V x, V y) noexcept
{
    return y < x ? x : y;
}

//- x, negated where the sign bit of by is set
template<class V>
NVD_INLINE V flipped(V x, V by) noexcept
{
    if constexpr (std::is_floating_point_v<V>)
    {
        return __builtin_signbit(by) ? -x : x;
    }
    else
    {
        using Bits = decltype(x < by);
        const auto sign = reinterpret_cast<Bits>(-V{});
        return reinterpret_cast<V>(
            reinterpret_cast<Bits>(x) ^ (reinterpret_cast<Bits>(by) & sign));
    }
}

template<class V>
NVD_INLINE V magnitude(V x) noexcept
{
    return flipped(x, x);
}

//- x/y for y > 0. Where y is 0, x must be 0 too, and the result is 0. No lane
//  divides by zero, since OpenFOAM traps that even if the lane is discarded.
template<class V>
NVD_INLINE V ratio(V x, V y) noexcept
{
    return x / (V{} < y ? y : all<V>(1));
}

} // namespace Foam::nvd

#endif
