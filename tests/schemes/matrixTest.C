// What a scheme must know of the matrix that it is part of: that there is one,
// and whether the solver will ask for its flux.

#include "schemes/compare.H"

using namespace Foam;
using namespace Foam::nvd;
using namespace Foam::nvd::test;

namespace
{

//- How far a matrix's flux is from the one that its rows hold
template<class Type>
scalar imbalance(const fvMatrix<Type>& matrix)
{
    const fvMesh& mesh = meshOf(matrix.psi());
    const List<Type> fluxes = onAllFaces(matrix.flux()());

    List<Type> outflow(mesh.nCells(), Zero);
    forAll(fluxes, f)
    {
        outflow[mesh.faceOwner()[f]] += fluxes[f];
        if (mesh.isInternalFace(f))
        {
            outflow[mesh.faceNeighbour()[f]] -= fluxes[f];
        }
    }
    return greatestDifference(outflow, applied(matrix));
}

} // namespace

TEST(MatrixFlux, IsTheOneThatWasSolvedWith)
{
    for (const Box& shape :
         {Box::cube(5).graded(3).periodic(0), Box::cube(4, Shape::mixed, 0.1)})
    {
        const Case box(shape);
        schemesOf(box.mesh()).setFluxRequired("T");
        const surfaceScalarField flux(fluxOf(box.mesh(), swirl));

        for (const char* time : {"Euler;", "steadyState;"})
        {
            setSchemes(
                box.mesh(), "ddtSchemes { default " + std::string(time) + '}');

            for (const char* scheme :
                 {"Gauss CUBISTA", "Gauss SBECBC1",
                  "Gauss fixedBlended 0.7 SMART linear", "nvdGauss CUBISTA",
                  "nvdGauss HOAB", "nvdGauss SUD"})
            {
                volScalarField field(
                    fieldOf<scalar>(box.mesh(), waves<scalar>));
                const fvScalarMatrix matrix(matrixOf(flux, field, scheme));

                // As a solution would
                field.primitiveFieldRef() *= field.primitiveField();
                EXPECT_LT(imbalance(matrix), roundOff) << scheme << ' ' << time;
            }
        }

        const volVectorField field(fieldOf<vector>(box.mesh(), waves<vector>));
        EXPECT_LT(
            imbalance<vector>(matrixOf(flux, field, "nvdGauss SMART")),
            roundOff);
    }
}

TEST(MatrixFlux, HoldsTheSchemesFaceValues)
{
    const Case box(Box::cube(5).graded(3).periodic(0));
    schemesOf(box.mesh()).setFluxRequired("T");
    const surfaceScalarField flux(fluxOf(box.mesh(), swirl));
    const volScalarField field(fieldOf<scalar>(box.mesh(), waves<scalar>));

    for (const Entry& entry : boundedEntries())
    {
        const surfaceScalarField expected(
            flux * faceValues(flux, field, entry.text()));

        for (const std::string route : {"Gauss ", "nvdGauss "})
        {
            EXPECT_LT(
                greatestDifference(
                    onAllFaces(
                        matrixOf(flux, field, route + entry.text())().flux()()),
                    onAllFaces(expected)),
                roundOff)
                << route << entry.text();
        }
    }
}

TEST(MatrixFlux, GetsAWarningWhereGaussCannotGiveIt)
{
    const Case box(Box::square(4));
    schemesOf(box.mesh()).setFluxRequired("T");

    testing::internal::CaptureStdout();
    const surfaceScalarField flux(fluxOf(box.mesh(), swirl));
    const volScalarField field(fieldOf<scalar>(box.mesh(), waves<scalar>));
    const fvScalarMatrix matrix(matrixOf(flux, field, "Gauss CCCT 0.03"));
    const bool warned = testing::internal::GetCapturedStdout().find(
                            "write 'nvdGauss CCCT 0.03'")
                        != std::string::npos;

    EXPECT_EQ(warned, !onFoundation);
    EXPECT_EQ(warned, imbalance(matrix) > roundOff);
}

// An interpolation scheme is not told whether it serves a matrix, and finds
// that out from what OpenFOAM does around it. Only a matrix may lag.
TEST(Caller, IsToldApartInEveryWrapper)
{
    const Case box(Box::square(8));
    const fvMesh& mesh = box.mesh();
    const surfaceScalarField flux(fluxOf(mesh, swirl));

    for (const std::string scheme :
         {"SMART", "limitWith SMART vanLeer", "skewCorrected SMART",
          "fixedBlended 0.5 SMART linear", "CoBlended 1000 SMART 2000 linear",
          "outletStabilised SMART", "limiterBlended vanLeer SMART upwind"})
    {
        SCOPED_TRACE(scheme);
        volScalarField field(fieldOf<scalar>(mesh, waves<scalar>));
        field.rename(word(scheme.substr(0, scheme.find(' '))));

        setSchemes(mesh, "ddtSchemes { default steadyState; }");
        matrixOf(flux, field, "Gauss " + scheme);
        field.primitiveFieldRef() *= field.primitiveField();
        field.correctBoundaryConditions();

        // As if another term of the equation had been assembled already
        const scalarField before(faceValues(flux, field, scheme)());
        field.boundaryFieldRef().updateCoeffs();
        const scalarField after(faceValues(flux, field, scheme)());
        const scalarList steady =
            applied<scalar>(matrixOf(flux, field, "Gauss " + scheme));

        setSchemes(mesh, "ddtSchemes { default none; }");
        const scalarField exact(faceValues(flux, field, scheme)());
        EXPECT_EQ(greatestDifference<scalar>(before, exact), 0);

        // The Foundation leaves no trace of these three's explicit evaluation
        const word& wrapper = field.name();
        if (!onFoundation
            || (wrapper != "limitWith" && wrapper != "skewCorrected"
                && wrapper != "outletStabilised"))
        {
            EXPECT_EQ(greatestDifference<scalar>(after, exact), 0);
        }
        EXPECT_GT(
            greatestDifference(
                steady,
                applied<scalar>(matrixOf(flux, field, "Gauss " + scheme))),
            1e-4);
    }
}
