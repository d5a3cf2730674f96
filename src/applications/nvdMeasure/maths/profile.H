// A function of one coordinate, known at points: its values between them, its
// extrema and where it is negative.

#ifndef nvd_measure_profile_H
#define nvd_measure_profile_H

#include <algorithm>
#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace nvd::measure
{

struct Sample
{
    double position;
    double value;
};

// In order of strictly rising position
using Profile = std::vector<Sample>;

inline Profile sorted(Profile samples)
{
    std::sort(
        samples.begin(), samples.end(),
        [](const Sample& a, const Sample& b)
        { return a.position < b.position; });
    return samples;
}

inline bool covers(const Profile& profile, double position)
{
    return !profile.empty() && profile.front().position <= position
           && position <= profile.back().position;
}

// The cubic through two samples on either side, or the four nearest an end
inline double interpolate(const Profile& profile, double position)
{
    if (!covers(profile, position))
    {
        throw std::domain_error(
            "the position " + std::to_string(position)
            + " lies outside the profile");
    }

    const auto above = std::partition_point(
        profile.begin(), profile.end(),
        [=](const Sample& s) { return s.position < position; });
    const auto size = profile.end() - profile.begin();
    const auto n = std::min<std::ptrdiff_t>(4, size);
    const auto first =
        profile.begin()
        + std::clamp<std::ptrdiff_t>(above - profile.begin() - 2, 0, size - n);

    double sum = 0;
    for (auto i = first; i != first + n; ++i)
    {
        double term = i->value;
        for (auto j = first; j != first + n; ++j)
        {
            if (j != i)
            {
                term *= (position - j->position) / (i->position - j->position);
            }
        }
        sum += term;
    }
    return sum;
}

// The vertex of the parabola through an extreme sample and its two neighbours.
// A sample at an end or on a plateau stands as it is.
inline Sample vertexAt(const Profile& profile, Profile::const_iterator extreme)
{
    if (profile.empty())
    {
        throw std::domain_error("an empty profile has no extremum");
    }
    const Sample b = *extreme;
    if (extreme == profile.begin() || extreme + 1 == profile.end())
    {
        return b;
    }

    const Sample a = *(extreme - 1);
    const Sample c = *(extreme + 1);
    const double left = (b.value - a.value) / (b.position - a.position);
    const double right = (c.value - b.value) / (c.position - b.position);
    if (left == 0 || right == 0)
    {
        return b;
    }
    const double bend = (right - left) / (c.position - a.position);
    const double slope = left + bend * (b.position - a.position);
    const double shift = -slope / (2 * bend);
    return {b.position + shift, b.value + slope * shift / 2};
}

inline bool lower(const Sample& a, const Sample& b)
{
    return a.value < b.value;
}

inline Sample minimum(const Profile& p)
{
    return vertexAt(p, std::min_element(p.begin(), p.end(), lower));
}

inline Sample maximum(const Profile& p)
{
    return vertexAt(p, std::max_element(p.begin(), p.end(), lower));
}

// A stretch of reversed flow. It has no start or no end where it runs off the
// profile.
struct Bubble
{
    std::optional<double> start;
    std::optional<double> end;
};

// The longest stretch of negative values, its ends found by straight lines
inline Bubble longestBubble(const Profile& shear)
{
    const auto zeroBefore = [](Profile::const_iterator b)
    {
        const auto a = b - 1;
        return a->position
               + (b->position - a->position) * a->value / (a->value - b->value);
    };
    const auto reversed = [](const Sample& s) { return s.value < 0; };

    Bubble longest;
    double greatest = -1;
    auto first = std::find_if(shear.begin(), shear.end(), reversed);
    while (first != shear.end())
    {
        const auto past = std::find_if_not(first, shear.end(), reversed);
        Bubble bubble;
        if (first != shear.begin())
        {
            bubble.start = zeroBefore(first);
        }
        if (past != shear.end())
        {
            bubble.end = zeroBefore(past);
        }

        const double length = bubble.end.value_or(shear.back().position)
                              - bubble.start.value_or(shear.front().position);
        if (length > greatest)
        {
            greatest = length;
            longest = bubble;
        }
        first = std::find_if(past, shear.end(), reversed);
    }
    return longest;
}

} // namespace nvd::measure

#endif
