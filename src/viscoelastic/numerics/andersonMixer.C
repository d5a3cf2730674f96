#include "viscoelastic/numerics/andersonMixer.H"

#include "PstreamReduceOps.H"

#include <array>
#include <cmath>

namespace Foam::nvd
{

namespace
{

//- In separate partial sums, which the compiler may turn into vector code
double dot(const std::vector<float>& a, const std::vector<float>& b)
{
    constexpr std::size_t lanes = 8;
    std::array<double, lanes> partial{};
    std::size_t i = 0;
    for (; i + lanes <= a.size(); i += lanes)
    {
        for (std::size_t lane = 0; lane < lanes; ++lane)
        {
            partial[lane] += double(a[i + lane]) * double(b[i + lane]);
        }
    }

    double sum = 0;
    for (; i < a.size(); ++i)
    {
        sum += double(a[i]) * double(b[i]);
    }
    for (const double part : partial)
    {
        sum += part;
    }
    return sum;
}

void subtract(
    std::vector<float>& out, const scalarField& a, const scalarField& b)
{
    out.resize(a.size());
    forAll(a, i)
    {
        out[i] = float(a[i] - b[i]);
    }
}

} // namespace

andersonMixer::andersonMixer(label depth)
    : depth_(depth), resultSteps_(depth), updateSteps_(depth),
      gram_(std::size_t(depth) * depth)
{
}

std::vector<double>
andersonMixer::leastSquares(std::vector<double> products, label n) const
{
    // Cholesky's method on the normal equations. The raised diagonal keeps
    // nearly dependent columns from taking large coefficients.
    constexpr double damping = 1e-8;

    std::vector<double> factor(gram_);
    const auto L = [&](label i, label j) -> double&
    { return factor[i * depth_ + j]; };

    for (label i = 0; i < n; ++i)
    {
        L(i, i) *= 1 + damping;
        for (label j = 0; j <= i; ++j)
        {
            double rest = L(i, j);
            for (label k = 0; k < j; ++k)
            {
                rest -= L(i, k) * L(j, k);
            }
            L(i, j) = j < i ? rest / L(j, j) : rest > 0 ? std::sqrt(rest) : 1;
        }
        for (label k = 0; k < i; ++k)
        {
            products[i] -= L(i, k) * products[k];
        }
        products[i] /= L(i, i);
    }
    for (label i = n - 1; i >= 0; --i)
    {
        for (label k = i + 1; k < n; ++k)
        {
            products[i] -= L(k, i) * products[k];
        }
        products[i] /= L(i, i);
    }
    return products;
}

void andersonMixer::mix(scalarField& result, const scalarField& update)
{
    if (depth_ == 0)
    {
        return;
    }

    const label n = min(count_, depth_);
    const label newest = (count_ + depth_ - 1) % depth_;
    if (n > 0)
    {
        subtract(resultSteps_[newest], result, lastResult_);
        subtract(updateSteps_[newest], update, lastUpdate_);
    }
    lastResult_ = result;
    lastUpdate_ = update;
    ++count_;

    const column target(update.begin(), update.end());
    Field<double> sums(2 * n);
    for (label j = 0; j < n; ++j)
    {
        sums[j] = dot(updateSteps_[j], target);
        sums[n + j] = dot(updateSteps_[j], updateSteps_[newest]);
    }
    reduce(
        sums,
        [](Field<double> a, const Field<double>& b)
        {
            a += b;
            return a;
        });
    for (label j = 0; j < n; ++j)
    {
        gram_[j * depth_ + newest] = gram_[newest * depth_ + j] = sums[n + j];
    }

    const auto gamma = leastSquares({sums.begin(), sums.begin() + n}, n);
    for (label j = 0; j < n; ++j)
    {
        const scalar coefficient = gamma[j];
        const column& step = resultSteps_[j];
        forAll(result, i)
        {
            result[i] -= coefficient * step[i];
        }
    }
}

} // namespace Foam::nvd
