#include "curves/Curve.H"
#include "curves/formulas.H"

#include <cmath>

double Foam::nvd::Curve::correction(
    double a, double b, Spacing spacing, double peclet) const
{
    const double beta = 2 / (2 + std::abs(peclet));

    return withForm(
        form,
        [&](auto tag)
        {
            constexpr Form f = decltype(tag)::value;
            return nvd::correction<f>(
                *this,
                factors<f>(
                    *this, std::abs(spacing.g), std::abs(spacing.w), beta),
                a, b);
        });
}

double Foam::nvd::Curve::increment(
    double a, double b, Spacing spacing, double peclet) const
{
    return correction(a, b, spacing, peclet);
}
