#include "viscoelastic/forms/stressForm.H"
#include "viscoelastic/forms/principalAxes.H"

namespace Foam::nvd
{

namespace
{

//- The slope of a relaxation function P at B, were it quadratic
scalar slope(const symmTensor& P, const symmTensor& B)
{
    const scalar size = magSqr(B);
    return (P && B) > size ? 2 * (P && B) / size - 1 : 1;
}

class plainStress : public stressForm
{
    scalar modulus() const { return model_.etaP() / model_.lambda(); }

public:
    using stressForm::stressForm;

    bool logarithmic() const override { return false; }

    symmTensor variable(const symmTensor& tau) const override { return tau; }

    symmTensor stress(const symmTensor& X) const override { return X; }

    source rate(const symmTensor& X, const tensor& gradU) const override
    {
        const scalar G = modulus();
        const scalar frequency = 1 / model_.lambda();
        const symmTensor B = (1 / G) * X;
        const symmTensor P = model_.relaxation(B);
        return {
            G * (stretching(B, gradU) - frequency * P),
            frequency * slope(P, B)};
    }

    scalar scale(const symmTensor& X) const override
    {
        return modulus() + mag(X);
    }
};

class logConformation : public stressForm
{
    //- exp(v) - 1, which keeps the stress exact however small lambda is
    static vector stretch(const vector& v)
    {
        return {std::expm1(v.x()), std::expm1(v.y()), std::expm1(v.z())};
    }

public:
    using stressForm::stressForm;

    bool logarithmic() const override { return true; }

    symmTensor variable(const symmTensor& tau) const override
    {
        // A stress that no conformation has gets the nearest that one has
        constexpr scalar leastStretch = -0.999;

        const principalAxes B((model_.lambda() / model_.etaP()) * tau);
        vector logarithm;
        for (direction i = 0; i < 3; ++i)
        {
            logarithm[i] =
                std::log1p(B.values[i] > -1 ? B.values[i] : leastStretch);
        }
        return B.withValues(logarithm);
    }

    symmTensor stress(const symmTensor& X) const override
    {
        const principalAxes theta(X);
        return theta.withValues(
            (model_.etaP() / model_.lambda()) * stretch(theta.values));
    }

    source rate(const symmTensor& X, const tensor& gradU) const override
    {
        const principalAxes theta(X);
        const vector b = stretch(theta.values);
        const vector a = b + vector::one;
        const symmTensor B(b.x(), 0, 0, b.y(), 0, b.z());
        const symmTensor P = model_.relaxation(B);
        const scalar frequency = 1 / model_.lambda();
        const symmTensor dA =
            stretching(B, theta.toPrincipal(gradU)) - frequency * P;

        // On the principal axes, the derivative of the logarithm scales each
        // entry by a divided difference of the eigenvalues
        const auto dLog = [&](direction i, direction j) -> scalar
        {
            const scalar gap = theta.values[i] - theta.values[j];
            return mag(gap) > 1e-3 ? gap / (b[i] - b[j])
                                   : (2 + gap * gap / 6) / (a[i] + a[j]);
        };
        const symmTensor dTheta(
            dA.xx() / a.x(), dA.xy() * dLog(0, 1), dA.xz() * dLog(0, 2),
            dA.yy() / a.y(), dA.yz() * dLog(1, 2), dA.zz() / a.z());

        return {
            theta.toMesh(dTheta), frequency * max(slope(P, B), 1 / cmptMin(a))};
    }

    scalar scale(const symmTensor&) const override { return 1; }
};

} // namespace

autoPtr<stressForm>
stressForm::New(const dictionary& dict, const viscoelasticModel& model)
{
    const word name(dict.get<word>("form"));
    if (name == "stress")
    {
        return autoPtr<stressForm>(new plainStress(model));
    }
    if (name != "logConformation")
    {
        FatalIOErrorInFunction(dict)
            << "Entry 'form' is " << name
            << ", but must be stress or logConformation" << exit(FatalIOError);
    }
    return autoPtr<stressForm>(new logConformation(model));
}

} // namespace Foam::nvd
