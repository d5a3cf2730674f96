#include "viscoelastic/forms/stressForm.H"
#include "viscoelastic/forms/principalAxes.H"

namespace Foam::nvd
{

namespace
{

//- A source with no rate yet: how the model answers a change of B along
//  itself, given its relaxation P. The stiffness is in units of 1/lambda.
stressForm::source response(
    const viscoelasticModel& model, const symmTensor& B, const symmTensor& P)
{
    stressForm::source result{Zero, 1};
    const scalar size = magSqr(B);
    if (P == B || size < ROOTVSMALL)
    {
        return result;
    }

    const scalar h = ROOTSMALL;
    result.thinning = max((P && B) / size, scalar(1));
    result.stiffness =
        max(((P - model.relaxation((1 - h) * B)) && B) / (h * size),
            result.thinning);
    result.stiffening = max(
        (model.stressChange(B, B) && B) / (model.stress(B) && B), scalar(1));

    // The springs' force f A is the stress plus c I. FENE-CR has c = f, which
    // keeps its viscosity from thinning.
    const scalar f = model.stressChange(B, symmTensor(0, 1, 0, 0, 0, 0)).xy();
    const scalar c = max(f + (f * tr(B) - tr(model.stress(B))) / 3, scalar(1));
    result.thinning /= c;
    result.stiffening *= c;
    return result;
}

class plainStress : public stressForm
{
public:
    using stressForm::stressForm;

    bool logarithmic() const override { return false; }

    symmTensor variable(const symmTensor& tau) const override { return tau; }

    symmTensor stress(const symmTensor& X) const override { return X; }

    // Dtau/Dt = G (d stress/dB) : (stretching - relaxation/lambda)
    source rate(const symmTensor& X, const tensor& gradU) const override
    {
        const scalar G = model_.modulus();
        const scalar frequency = 1 / model_.lambda();
        const symmTensor B = model_.stretch((1 / G) * X);
        const symmTensor P = model_.relaxation(B);
        const symmTensor dB =
            stretching(B, model_.effectiveGradient(gradU)) - frequency * P;

        source result(response(model_, B, P));
        result.rate = G * model_.stressChange(B, dB);
        result.stiffness *= frequency;
        return result;
    }

    scalar scale(const symmTensor& X) const override
    {
        return model_.modulus() + mag(X);
    }
};

class logConformation : public stressForm
{
    //- exp(v) - 1, which keeps the stress exact however small lambda is
    static vector stretch(const vector& v)
    {
        return {std::expm1(v.x()), std::expm1(v.y()), std::expm1(v.z())};
    }

    //- The principal values of B, kept short of the springs' full length
    vector admissibleStretch(const principalAxes& theta) const
    {
        constexpr scalar nearlyAll = 1 - 1e-5;

        const vector b = stretch(theta.values);
        const scalar most = nearlyAll * model_.mostStretch();
        return cmptSum(b) > most ? vector(most / cmptSum(b) * b) : b;
    }

    static symmTensor diagonal(const vector& v)
    {
        return {v.x(), 0, 0, v.y(), 0, v.z()};
    }

public:
    using stressForm::stressForm;

    bool logarithmic() const override { return true; }

    symmTensor variable(const symmTensor& tau) const override
    {
        // A stress that no conformation has gets the nearest that one has
        constexpr scalar leastStretch = -0.999;

        const principalAxes B(model_.stretch(tau / model_.modulus()));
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
        return model_.modulus()
               * model_.stress(theta.withValues(admissibleStretch(theta)));
    }

    // D(log A)/Dt = (d log A/dA) : (stretching - relaxation/lambda)
    source rate(const symmTensor& X, const tensor& gradU) const override
    {
        const principalAxes theta(X);
        const vector b = admissibleStretch(theta);
        const vector a = b + vector::one;
        const symmTensor B(diagonal(b));
        const symmTensor P = model_.relaxation(B);
        const scalar frequency = 1 / model_.lambda();
        const symmTensor dA =
            stretching(B, theta.toPrincipal(model_.effectiveGradient(gradU)))
            - frequency * P;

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

        source result(response(model_, B, P));
        result.rate = theta.toMesh(dTheta);

        // A flattened conformation relaxes fastest, at the secant P/B over a
        const scalar secant =
            P == B ? 1 : max((P && B) / (magSqr(B) + VSMALL), scalar(1));
        result.stiffness =
            frequency * max(result.stiffness, secant / cmptMin(a));
        return result;
    }

    scalar
    allowedShare(const symmTensor& X, const symmTensor& change) const override
    {
        // The stress is exponential in X, so a linear step holds only so far
        constexpr scalar mostChange = 0.5;

        const scalar size = mag(change);
        scalar share = size > mostChange ? mostChange / size : 1;

        // Finite springs may use up half of the length that they have left
        const scalar most = model_.mostStretch();
        if (most < GREAT)
        {
            const scalar now = cmptSum(admissibleStretch(principalAxes(X)));
            const scalar gain =
                cmptSum(stretch(principalAxes(X + share * change).values))
                - now;
            share *= 2 * gain > most - now ? (most - now) / (2 * gain) : 1;
        }
        return share;
    }

    scalar scale(const symmTensor&) const override { return 1; }
};

} // namespace

bool stressForm::realisable(const symmTensor& tau) const
{
    const symmTensor B(model_.stretch(tau / model_.modulus()));
    return cmptMin(principalAxes(B).values) > -1
           && tr(B) < model_.mostStretch();
}

autoPtr<stressForm>
stressForm::New(const dictionary& dict, const viscoelasticModel& model)
{
    const word name(dict.getOrDefault<word>("form", "logConformation"));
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
