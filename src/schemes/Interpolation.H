// The schemes as OpenFOAM's interpolation schemes: the route "Gauss CUBISTA".
//
// The weights are upwind and the rest is an explicit correction, so the matrix
// is always diagonally dominant and never follows the limiter.

#ifndef nvd_Interpolation_H
#define nvd_Interpolation_H

#include "schemes/Evaluation.H"

#include "limitedSurfaceInterpolationScheme.H"
#include "processorFvPatch.H"

namespace Foam::nvd
{

template<class Type>
class Interpolation : public limitedSurfaceInterpolationScheme<Type>
{
    using Base = limitedSurfaceInterpolationScheme<Type>;
    using CellField = typename Evaluation<Type>::CellField;
    using FaceField = typename Evaluation<Type>::FaceField;
    using FluxField = GeometricField<
        typename innerProduct<vector, Type>::type, fvsPatchField, surfaceMesh>;

    Selection selection_;
    word name_;

    //- Whether weights() was called and no correction() has followed yet
    mutable bool weighted_ = false;

    [[nodiscard]] Evaluation<Type> evaluation(const CellField& vf) const
    {
        return {selection_, this->faceFlux_, vf};
    }

    //- Whether correction() is called for a matrix. OpenFOAM does not say, but
    //  it takes the weights first, and a new matrix updates the field's
    //  patches. A blend that evaluates explicitly holds the upwind values by
    //  now.
    [[nodiscard]] bool assembling(const CellField& vf) const
    {
        bool updated = false;
        for (const fvPatchField<Type>& field : vf.boundaryField())
        {
            updated |= field.updated() && !isA<processorFvPatch>(field.patch());
        }
        return weighted_ && updated
               && !vf.db().found("interpolate(" + vf.name() + ')');
    }

public:
    Interpolation(Name name, const surfaceScalarField& flux, Istream& is)
        : Base(flux.mesh(), flux), selection_(name, flux, is),
          name_(name.text())
    {
    }

    [[nodiscard]] const word& type() const override { return name_; }

    using Base::dotInterpolate;
    using Base::interpolate;
    using Base::weights;

    [[nodiscard]] tmp<surfaceScalarField>
    weights(const CellField& /*unused*/) const override
    {
        weighted_ = true;

        const surfaceScalarField& flux = this->faceFlux_;
        auto result = tmp<surfaceScalarField>::New(
            scratchObject("nvdWeights", flux.mesh()), flux.mesh(), dimless);

        // As OpenFOAM's own weights are, or a blend could not add them
        result.ref().setOriented();

        const scalarField& internal = flux;
        std::transform(
            internal.begin(), internal.end(),
            result.ref().primitiveFieldRef().begin(),
            [](scalar f) { return f >= 0 ? scalar(1) : scalar(0); });

        forAll(flux.boundaryField(), patchi)
        {
            scalarField& patch = result.ref().boundaryFieldRef()[patchi];
            patch = upwindWeights(flux.boundaryField()[patchi]);
        }
        return result;
    }

    [[nodiscard]] bool corrected() const override { return true; }

    [[nodiscard]] tmp<FaceField> correction(const CellField& vf) const override
    {
        Evaluation<Type> faces = evaluation(vf);
        if (assembling(vf))
        {
            faces.relaxIfSteady();
        }
        weighted_ = false;
        return faces.corrections();
    }

    [[nodiscard]] tmp<FaceField> interpolate(const CellField& vf) const override
    {
        return evaluation(vf).faceValues();
    }

    [[nodiscard]] tmp<FluxField> dotInterpolate(
        const surfaceVectorField& Sf, const CellField& vf) const override
    {
        if constexpr (std::is_same_v<Type, scalar>)
        {
            return Base::dotInterpolate(Sf, vf);
        }
        else
        {
            return Sf & interpolate(vf);
        }
    }

    [[nodiscard]] tmp<surfaceScalarField>
    limiter(const CellField& vf) const override
    {
        if (!selection_.curve.limited())
        {
            FatalErrorInFunction
                << name_ << " is a linear scheme and has no limiter, in "
                << selection_.entry << exit(FatalError);
        }
        return Evaluation<Type>(selection_, this->faceFlux_, vf, false)
            .limiter();
    }
};

} // namespace Foam::nvd

#endif
