#include "viscoelastic/models/homogeneousFlow.H"
#include "viscoelastic/forms/principalAxes.H"

#include "scalarMatrices.H"

#include <limits>

namespace Foam::nvd
{

namespace
{

constexpr scalar epsilon = std::numeric_limits<scalar>::epsilon();

} // namespace

homogeneousFlow::homogeneousFlow(
    const viscoelasticModel& model, const tensor& gradU)
    : model_(model), gradU_(gradU),
      Wi_(model.lambda() * model.effectiveGradient(gradU)),
      step_(0.01 / (1 + mag(Wi_)))
{
}

symmTensor homogeneousFlow::rate(const symmTensor& B) const
{
    return stretching(B, Wi_) - model_.relaxation(B);
}

bool homogeneousFlow::admissible(const symmTensor& B) const
{
    return tr(B) < model_.mostStretch()
           && cmptMin(principalAxes(B).values) > -1 - 100 * epsilon * mag(B);
}

std::optional<symmTensor>
homogeneousFlow::stepped(const symmTensor& B, scalar step) const
{
    // (1/step - d rate/dB) change = rate(B). Stretching is linear in B, and
    // relaxation is differenced toward less stretch, where it is defined.
    constexpr direction n = symmTensor::nComponents;
    const symmTensor P = model_.relaxation(B);
    const symmTensor now = rate(B);
    scalarSquareMatrix matrix(n, Zero);
    List<scalar> change(n);
    for (direction j = 0; j < n; ++j)
    {
        symmTensor unit(Zero);
        unit[j] = 1;
        const scalar h = std::sqrt(epsilon) * (1 + mag(B[j]));
        const symmTensor slope =
            twoSymm(unit & Wi_) - (P - model_.relaxation(B - h * unit)) / h;
        for (direction i = 0; i < n; ++i)
        {
            matrix(i, j) = unit[i] / step - slope[i];
        }
        change[j] = now[j];
    }
    LUsolve(matrix, change);

    symmTensor next(B);
    for (direction i = 0; i < n; ++i)
    {
        next[i] += change[i];
    }
    return admissible(next) ? std::optional(next) : std::nullopt;
}

bool homogeneousFlow::unbounded() const
{
    // Steady shear stretches Hookean springs by 2 Wi^2
    return mag(B_) > min(1e8 * (1 + magSqr(Wi_)), 0.1 * GREAT);
}

bool homogeneousFlow::advance(scalar duration)
{
    // One step and two half steps give the error, and a result of second order
    const scalar tolerance = max(scalar(1e-5), 100 * epsilon);

    scalar left = model_.elastic() ? duration / model_.lambda() : 0;
    while (left > 0 && !unbounded())
    {
        const scalar step = min(step_, left);
        const auto whole = stepped(B_, step);
        const auto half = stepped(B_, step / 2);
        const auto halves = half ? stepped(*half, step / 2) : half;
        if (!whole || !halves || !admissible(2 * *halves - *whole))
        {
            step_ = step / 4;
            if (left - step_ == left)
            {
                return false;
            }
            continue;
        }

        // Each component counts, as a small one may be the shear stress
        const symmTensor size =
            cmptMag(*halves)
            + (1e-3 * min(mag(*halves), scalar(1)) + VSMALL) * symmTensor::one;
        const scalar error =
            cmptMax(cmptDivide(cmptMag(*halves - *whole), size)) / tolerance;
        if (error <= 1)
        {
            B_ = 2 * *halves - *whole;
            left -= step;
        }
        if (error > 1 || step == step_)
        {
            step_ = step * min(scalar(2), 0.9 / std::sqrt(error + SMALL));
        }
    }
    return !unbounded();
}

bool homogeneousFlow::settle()
{
    // The steps grow until they are Newton's, as long as none more than
    // doubles the conformation
    constexpr label mostSteps = 5000;
    constexpr scalar longStep = 1e6;

    if (!model_.elastic())
    {
        return true;
    }
    for (label i = 0; i < mostSteps && !unbounded(); ++i)
    {
        const auto next = stepped(B_, step_);
        const scalar change = next ? mag(*next - B_) : GREAT;
        if (change > 1 + mag(B_))
        {
            step_ /= 4;
            continue;
        }
        B_ = *next;
        if (step_ >= longStep && change <= 1e4 * epsilon * mag(B_))
        {
            return true;
        }
        step_ = min(3 * step_, longStep);
    }
    return false;
}

symmTensor homogeneousFlow::stress() const
{
    return model_.elastic() ? model_.modulus() * model_.stress(B_)
                            : model_.etaP() * twoSymm(gradU_);
}

} // namespace Foam::nvd
