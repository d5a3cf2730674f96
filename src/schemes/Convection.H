// The schemes as a convection scheme of their own: the route "nvdGauss
// CUBISTA". It gives the answers of the Gauss route from one pass over the
// faces.

#ifndef nvd_Convection_H
#define nvd_Convection_H

#include "schemes/Evaluation.H"

#include "convectionScheme.H"
#include "fvMatrices.H"
#include "fvcSurfaceIntegrate.H"

namespace Foam::nvd
{

template<class Type>
class Convection : public fv::convectionScheme<Type>
{
    using CellField = typename Evaluation<Type>::CellField;
    using FaceField = typename Evaluation<Type>::FaceField;

    Selection selection_;

public:
    Convection(const fvMesh& mesh, const surfaceScalarField& flux, Istream& is)
        : fv::convectionScheme<Type>(mesh, flux),
          selection_(
              Name::read(is, std::is_same_v<Type, vector>, false), flux, is)
    {
    }

    [[nodiscard]] const word& type() const override
    {
        static const word name("nvdGauss");
        return name;
    }

    [[nodiscard]] tmp<FaceField> interpolate(
        const surfaceScalarField& faceFlux, const CellField& vf) const override
    {
        return Evaluation<Type>(selection_, faceFlux, vf).faceValues();
    }

    [[nodiscard]] tmp<FaceField>
    flux(const surfaceScalarField& faceFlux, const CellField& vf) const override
    {
        return faceFlux * interpolate(faceFlux, vf);
    }

    [[nodiscard]] tmp<fvMatrix<Type>> fvmDiv(
        const surfaceScalarField& faceFlux, const CellField& vf) const override
    {
        // The matrix comes first, since it updates the boundary values
        auto matrix = tmp<fvMatrix<Type>>::New(
            vf, faceFlux.dimensions() * vf.dimensions());

        Evaluation<Type>(selection_, faceFlux, vf).assemble(matrix.ref());
        return matrix;
    }

    [[nodiscard]] tmp<CellField> fvcDiv(
        const surfaceScalarField& faceFlux, const CellField& vf) const override
    {
        tmp<CellField> result = fvc::surfaceIntegrate(flux(faceFlux, vf));
        result.ref().rename(
            "convection(" + faceFlux.name() + ',' + vf.name() + ')');
        return result;
    }
};

} // namespace Foam::nvd

#endif
