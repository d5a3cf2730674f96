// How far a solution is from the right one, and from being free of wiggles.

#ifndef nvd_measure_norms_H
#define nvd_measure_norms_H

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace nvd::measure
{

// Every point counts the same, whatever the size of its cell, as in the papers
struct Errors
{
    double sum = 0; // Wei et al. (2003), eq. 24
    double mean = 0;
    double rms = 0;
    double max = 0;

    // The mean of |error/exact|: Yu et al. (2001), eq. 19. There is none if an
    // exact value is zero.
    std::optional<double> relative;
};

inline Errors
errorsOf(const std::vector<double>& values, const std::vector<double>& exact)
{
    if (values.empty() || values.size() != exact.size())
    {
        throw std::domain_error("every value needs one exact value");
    }

    const auto n = static_cast<double>(values.size());
    Errors errors;
    errors.relative = 0;
    double squares = 0;
    for (std::size_t i = 0; i < values.size(); ++i)
    {
        const double error = std::abs(values[i] - exact[i]);
        errors.sum += error;
        errors.max = std::max(errors.max, error);
        squares += error * error;
        if (exact[i] == 0)
        {
            errors.relative.reset();
        }
        else if (errors.relative)
        {
            *errors.relative += error / std::abs(exact[i]) / n;
        }
    }
    errors.mean = errors.sum / n;
    errors.rms = std::sqrt(squares / n);
    return errors;
}

// The indices of two neighbouring values
using Link = std::pair<std::size_t, std::size_t>;

// The most by which a cell lies outside the range of its neighbours. Steady
// convection and diffusion without sources allow none. The cells come first in
// values, then the boundary faces.
inline double largestWiggle(
    const std::vector<double>& values, std::size_t nCells,
    const std::vector<Link>& links)
{
    // Each value's least step up to a neighbour, and least step down
    struct Steps
    {
        double up = std::numeric_limits<double>::max();
        double down = std::numeric_limits<double>::max();
        bool linked = false;

        void add(double rise)
        {
            up = std::min(up, rise);
            down = std::min(down, -rise);
            linked = true;
        }
    };

    std::vector<Steps> steps(values.size());
    for (const auto& [a, b] : links)
    {
        steps[a].add(values[b] - values[a]);
        steps[b].add(values[a] - values[b]);
    }

    double wiggle = 0;
    for (std::size_t i = 0; i < nCells; ++i)
    {
        if (steps[i].linked)
        {
            wiggle = std::max({wiggle, steps[i].up, steps[i].down});
        }
    }
    return wiggle;
}

} // namespace nvd::measure

#endif
