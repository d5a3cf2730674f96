// One evaluation of a selected scheme on one field, in OpenFOAM's types. Both
// routes, Gauss and nvdGauss, get all their numbers from here.

#ifndef nvd_Evaluation_H
#define nvd_Evaluation_H

#include "schemes/Sweeper.H"
#include "stencil/exchange.H"
#include "stencil/ghosts.H"

#include "fvMatrix.H"

namespace Foam::nvd
{

//- The weight of the cell on this side of each face: 1 if it is upwind, else 0
inline tmp<scalarField> upwindWeights(const fvsPatchScalarField& flux)
{
    const auto* coupled =
        dynamic_cast<const coupledPolyPatch*>(&flux.patch().patch());

    auto weights = tmp<scalarField>::New(flux.size());
    std::transform(
        flux.begin(), flux.end(), weights.ref().begin(),
        [coupled](scalar f)
        { return scalar(coupled ? flowsOut(*coupled, f) : f >= 0); });
    return weights;
}

template<class Type>
class Evaluation
{
public:
    using CellField = GeometricField<Type, fvPatchField, volMesh>;
    using FaceField = GeometricField<Type, fvsPatchField, surfaceMesh>;

private:
    const surfaceScalarField& flux_;
    const CellField& vf_;
    const Stencil& stencil_;
    List<Type> ghosts_;
    Sweeper sweeper_;

    static scalar* numbers(UList<Type>& list)
    {
        return reinterpret_cast<scalar*>(list.data());
    }

    Nodes filledNodes()
    {
        fillBoundaryGhosts(stencil_, vf_, ghosts_);
        return {
            pTraits<Type>::nComponents,
            reinterpret_cast<const scalar*>(vf_.primitiveField().cdata()),
            numbers(ghosts_)};
    }

    template<class Value>
    [[nodiscard]] auto
    newFaceField(const word& name, const dimensionSet& dimensions) const
    {
        return tmp<GeometricField<Value, fvsPatchField, surfaceMesh>>::New(
            scratchObject(name + '(' + vf_.name() + ')', vf_.mesh()),
            vf_.mesh(), dimensions);
    }

    //- Set a face field's coupled patches from a list of the coupled faces, and
    //  its other patches to one value
    template<class Value>
    void setPatches(
        GeometricField<Value, fvsPatchField, surfaceMesh>& sf,
        const UList<Value>& coupled, const Value& others) const
    {
        forAll(stencil_.patchStart, patchi)
        {
            Field<Value>& patch = sf.boundaryFieldRef()[patchi];
            if (stencil_.roles[patchi] == PatchRole::coupled)
            {
                std::copy_n(
                    coupled.cdata() + stencil_.patchStart[patchi], patch.size(),
                    patch.data());
            }
            else
            {
                patch = others;
            }
        }
    }

    [[nodiscard]] List<Type> coupledIncrements() const
    {
        List<Type> increments(stencil_.nCoupled());
        sweeper_.outgoingIncrements(numbers(increments));
        takeUpwindSide(stencil_, flux_, increments);
        return increments;
    }

public:
    Evaluation(
        const Selection& selection, const surfaceScalarField& flux,
        const CellField& vf)
        : flux_(flux), vf_(vf),
          stencil_(Stencil::of(
              vf.mesh(), patchRoles(vf), selection.settings.uniform)),
          ghosts_(stencil_.nGhosts()),
          sweeper_(selection, stencil_, flux, filledNodes())
    {
    }

    //- For the assembly of the field's matrix only
    void relaxIfSteady() { sweeper_.relaxIfSteady(vf_.name(), false); }

    //- The face value less the upwind one
    [[nodiscard]] tmp<FaceField> increments() const
    {
        auto result = newFaceField<Type>("nvdCorrection", vf_.dimensions());

        Sweep sweep = sweeper_.internalFaces();
        sweep.increments = numbers(result.ref().primitiveFieldRef());
        sweeper_.run(sweep);

        setPatches<Type>(result.ref(), coupledIncrements(), Zero);
        return result;
    }

    [[nodiscard]] tmp<FaceField> faceValues() const
    {
        auto result = newFaceField<Type>("interpolate", vf_.dimensions());

        Sweep sweep = sweeper_.internalFaces();
        sweep.faceValues = numbers(result.ref().primitiveFieldRef());
        sweeper_.run(sweep);

        const List<Type> increments = coupledIncrements();

        forAll(vf_.boundaryField(), patchi)
        {
            Field<Type>& values = result.ref().boundaryFieldRef()[patchi];
            if (stencil_.roles[patchi] != PatchRole::coupled)
            {
                values = vf_.boundaryField()[patchi];
                continue;
            }

            const scalarField out(upwindWeights(flux_.boundaryField()[patchi]));
            forAll(values, i)
            {
                const label face = stencil_.patchStart[patchi] + i;
                values[i] = increments[face]
                            + (out[i] > 0 ? vf_[stencil_.coupled.cell[face]]
                                          : ghosts_[face]);
            }
        }
        return result;
    }

    [[nodiscard]] tmp<surfaceScalarField> limiter() const
    {
        auto result = newFaceField<scalar>("nvdLimiter", dimless);
        result.ref().setOriented(); // as OpenFOAM's own limiters are

        scalarList coupled(stencil_.nCoupled());
        sweeper_.limiters(result.ref().primitiveFieldRef(), coupled);
        takeUpwindSide(stencil_, flux_, coupled);

        setPatches<scalar>(result.ref(), coupled, 1);
        return result;
    }

    //- Fill a new matrix: upwind coefficients with the increments as a source,
    //  or in a steady run positive coefficients where they suit
    void assemble(fvMatrix<Type>& matrix)
    {
        const bool positive = sweeper_.suitsPositiveMatrix(vf_.name());
        sweeper_.relaxIfSteady(vf_.name(), positive);

        // Growing the empty arrays spares filling them with zeros first
        const label nFaces = vf_.mesh().nInternalFaces();
        scalarField& lower = matrix.lower(positive ? nFaces : 0);
        scalarField& upper = matrix.upper(positive ? nFaces : 0);
        lower.resize(nFaces);
        upper.resize(nFaces);

        Sweep sweep = sweeper_.internalFaces();
        sweep.positive = positive;
        sweep.matrix = {
            lower.data(), upper.data(), matrix.diag().data(),
            numbers(matrix.source())};
        sweeper_.run(sweep);

        List<Type> increments = coupledIncrements();

        forAll(vf_.boundaryField(), patchi)
        {
            const fvPatchField<Type>& field = vf_.boundaryField()[patchi];
            const fvsPatchScalarField& flux = flux_.boundaryField()[patchi];
            const bool coupled = stencil_.roles[patchi] == PatchRole::coupled;
            scalarField weights(upwindWeights(flux));

            for (label i = 0; coupled && i < flux.size(); ++i)
            {
                const label face = stencil_.patchStart[patchi] + i;
                const label cell = stencil_.coupled.cell[face];
                if (positive)
                {
                    weights[i] = sweeper_.makeImplicit(
                        face, flux[i], numbers(increments)[face],
                        sweep.matrix.diag[cell], sweep.matrix.source[cell]);
                }
                matrix.source()[cell] -= flux[i] * increments[face];
            }

            matrix.internalCoeffs()[patchi] =
                flux * field.valueInternalCoeffs(weights);
            matrix.boundaryCoeffs()[patchi] =
                -flux * field.valueBoundaryCoeffs(weights);
        }
    }
};

} // namespace Foam::nvd

#endif
