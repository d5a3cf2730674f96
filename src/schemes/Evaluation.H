// One evaluation of a selected scheme on one field, in OpenFOAM's types. Both
// Gauss and nvdGauss get all their numbers from here.

#ifndef nvd_Evaluation_H
#define nvd_Evaluation_H

#include "schemes/SteadyAid.H"
#include "schemes/limiters.H"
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
    Faces faces_;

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

    [[nodiscard]] List<Type> coupledCorrections() const
    {
        List<Type> corrections(stencil_.nCoupled());
        faces_.outgoingCorrections(numbers(corrections));
        takeUpwindSide(stencil_, flux_, corrections);
        return corrections;
    }

public:
    Evaluation(
        const Selection& selection, const surfaceScalarField& flux,
        const CellField& vf, bool atFaceCentres = true)
        : flux_(flux), vf_(vf),
          stencil_(Stencil::of(
              vf.mesh(), patchRoles(vf), selection.settings.uniform)),
          ghosts_(stencil_.nGhosts()),
          faces_(
              selection, stencil_, flux, filledNodes(),
              atFaceCentres && !selection.skewCorrected)
    {
    }

    //- For the assembly of the field's matrix only
    void relaxIfSteady()
    {
        faces_.relaxWith(SteadyAid(faces_, vf_.name()).memory(false));
    }

    //- The face value less the upwind one
    [[nodiscard]] tmp<FaceField> corrections() const
    {
        auto result = newFaceField<Type>("nvdCorrection", vf_.dimensions());

        Sweep sweep = faces_.internalFaces();
        sweep.increments = numbers(result.ref().primitiveFieldRef());
        faces_.run(sweep);

        setPatches<Type>(result.ref(), coupledCorrections(), Zero);
        return result;
    }

    //- Another name of corrections()
    [[nodiscard]] tmp<FaceField> increments() const { return corrections(); }

    [[nodiscard]] tmp<FaceField> faceValues() const
    {
        auto result = newFaceField<Type>("interpolate", vf_.dimensions());

        Sweep sweep = faces_.internalFaces();
        sweep.faceValues = numbers(result.ref().primitiveFieldRef());
        faces_.run(sweep);

        const List<Type> corrections = coupledCorrections();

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
                values[i] = corrections[face]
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

        scalarList all = limiters(faces_);
        std::copy_n(
            all.cdata(), flux_.size(), result.ref().primitiveFieldRef().data());

        scalarUList coupled(all.data() + flux_.size(), stencil_.nCoupled());
        takeUpwindSide(stencil_, flux_, coupled);

        setPatches<scalar>(result.ref(), coupled, 1);
        return result;
    }

    //- Fill a new matrix: upwind coefficients with the corrections as a source,
    //  or in a steady run positive coefficients where they suit
    void assemble(fvMatrix<Type>& matrix)
    {
        const SteadyAid aid(faces_, vf_.name());
        const bool positive = aid.suitsPositiveMatrix();
        faces_.relaxWith(aid.memory(positive));

        // Growing the empty arrays spares filling them with zeros first
        const label nFaces = vf_.mesh().nInternalFaces();
        scalarField& lower = matrix.lower(positive ? nFaces : 0);
        scalarField& upper = matrix.upper(positive ? nFaces : 0);
        lower.resize(nFaces);
        upper.resize(nFaces);

        Sweep sweep = faces_.internalFaces();
        sweep.positive = positive;
        sweep.inertia = positiveRelaxation(faces_);
        sweep.matrix = {
            lower.data(), upper.data(), matrix.diag().data(),
            numbers(matrix.source())};
        faces_.run(sweep);

        List<Type> corrections = coupledCorrections();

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
                    weights[i] = positiveCoupledFace(
                        faces_, face, flux[i], numbers(corrections)[face],
                        sweep.matrix.diag[cell], sweep.matrix.source[cell]);
                }
                matrix.source()[cell] -= flux[i] * corrections[face];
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
