// What a series of meshes tells: the observed order and the converged value.

#ifndef nvd_measure_refinement_H
#define nvd_measure_refinement_H

#include "applications/nvdMeasure/maths/profile.H"

#include <cmath>

namespace nvd::measure
{

// value = limit + coefficient*position^order
struct PowerLaw
{
    double limit;
    double coefficient;
    double order;
};

// The samples in order, if there are enough with distinct positive positions
inline Profile meshSeries(const Profile& samples, std::size_t least)
{
    Profile series = sorted(samples);
    if (series.size() < least)
    {
        throw std::domain_error(
            "at least " + std::to_string(least) + " pairs are needed");
    }
    double previous = 0;
    for (const Sample& sample : series)
    {
        if (sample.position <= previous)
        {
            throw std::domain_error(
                "the first numbers of the pairs must be positive and differ");
        }
        previous = sample.position;
    }
    return series;
}

// With a limit of zero: the least-squares line on logarithmic axes
inline PowerLaw fitPowerLaw(const Profile& samples)
{
    Profile logs = meshSeries(samples, 2);
    const auto n = static_cast<double>(logs.size());
    Sample mean{0, 0};
    for (Sample& sample : logs)
    {
        if (sample.value <= 0)
        {
            throw std::domain_error("a power law needs positive values");
        }
        sample = {std::log(sample.position), std::log(sample.value)};
        mean.position += sample.position / n;
        mean.value += sample.value / n;
    }

    double covariance = 0;
    double variance = 0;
    for (const Sample& sample : logs)
    {
        const double offset = sample.position - mean.position;
        covariance += offset * (sample.value - mean.value);
        variance += offset * offset;
    }
    const double order = covariance / variance;
    return {0, std::exp(mean.value - order * mean.position), order};
}

// Richardson's extrapolation through the three smallest cell sizes, which need
// not be in a constant ratio
inline PowerLaw extrapolate(const Profile& samples)
{
    const Profile series = meshSeries(samples, 3);
    const Sample fine = series[0];
    const Sample middle = series[1];
    const Sample coarse = series[2];

    const auto growth = [&](const Sample& mesh, double order)
    { return std::pow(mesh.position / fine.position, order) - 1; };

    // Rises with the order, through zero at the observed one
    const double change = middle.value - fine.value;
    const auto excess = [&](double order)
    {
        return growth(coarse, order) / growth(middle, order)
               - (coarse.value - fine.value) / change;
    };

    double low = 0.05;
    double high = 20;
    if (change == 0 || excess(low) > 0 || excess(high) < 0)
    {
        throw std::domain_error(
            "the values on the three finest meshes approach no limit");
    }
    while (high - low > 1e-13)
    {
        const double order = (low + high) / 2;
        (excess(order) < 0 ? low : high) = order;
    }

    const double error = change / growth(middle, low);
    return {fine.value - error, error / std::pow(fine.position, low), low};
}

} // namespace nvd::measure

#endif
