// The Foundation's non-conformal coupled patches.

#ifndef OPENFOAM

#include "schemes/compare.H"
#include "support/carry.H"

using namespace Foam;
using namespace Foam::nvd;
using namespace Foam::nvd::test;

namespace
{

//- The unit square as two blocks, with 12 rows on the left and 17 on the right.
//  The right one may be raised, which leaves a piece of wall on each.
std::unique_ptr<Case> twoBlocks(scalar raised = 0)
{
    auto square = std::make_unique<Case>();
    square->write(
        "blockMeshDict",
        "lo " + name(raised) + "; hi " + name(1 + raised) + R"(;
        vertices
        (
            (0 0 0) (0.5 0 0) (0.5 1 0) (0 1 0) (0 0 1) (0.5 0 1) (0.5 1 1) (0 1 1)
            (0.5 $lo 0) (1 $lo 0) (1 $hi 0) (0.5 $hi 0)
            (0.5 $lo 1) (1 $lo 1) (1 $hi 1) (0.5 $hi 1)
        );
        blocks
        (
            hex (0 1 2 3 4 5 6 7) (6 12 1) simpleGrading (0.5 1 1)
            hex (8 9 10 11 12 13 14 15) (8 17 1) simpleGrading (1 1 1)
        );
        defaultPatch { name sides; type empty; }
        boundary
        (
            left { type patch; faces ((1 2 6 5)); }
            right { type patch; faces ((8 12 15 11)); }
            in { type patch; faces ((0 4 7 3) (0 1 5 4) (8 9 13 12)); }
            out { type patch; faces ((9 10 14 13) (3 7 6 2) (11 15 14 10)); }
        );)");
    square->remesh("blockMesh");
    square->coupleNonConformally("left right", "transform none;");
    return square;
}

template<class Type>
List<Type> outflowOf(
    const fvMesh& mesh, const Formula<vector>& velocity,
    const std::string& scheme)
{
    const surfaceScalarField flux(fluxOf(mesh, velocity));
    const CellField<Type> field(fieldOf<Type>(mesh, waves<Type>));
    expectRoutesAgree(flux, field, scheme);
    return netOutflow<Type>(flux, faceValues(flux, field, scheme));
}

//- Each face value of a coupled patch lies between the two cells', and some are
//  far from both
void expectBoundedAndNotUpwind(const fvMesh& mesh)
{
    const surfaceScalarField flux(fluxOf(mesh, vector(1, 0.3, 0)));
    const volScalarField field(fieldOf<scalar>(mesh, waves<scalar>));
    const surfaceScalarField values(faceValues(flux, field, "CUBISTA"));
    expectRoutesAgree(flux, field, "CUBISTA");

    scalar carried = 0;
    scalar inside = 0;
    for (const fvPatchScalarField& patch : field.boundaryField())
    {
        if (patch.coupled())
        {
            const label i = patch.patch().index();
            const scalarField& found = values.boundaryField()[i];
            const scalarField product(
                (found - patch.patchInternalField())
                * (patch.patchNeighbourField() - found));

            EXPECT_GT(min(product), -roundOff);
            inside = max(inside, max(product));
            carried += sum(flux.boundaryField()[i] * found);
        }
    }
    EXPECT_GT(inside, 1e-3);
    EXPECT_NEAR(carried, 0, roundOff);
}

} // namespace

TEST(NonConformal, BetweenLikeFacesItIsARotationalCyclic)
{
    // A quarter of a square
    Box quarter = Box::cube(5).graded(2);
    const std::string turn =
        "transform rotational; rotationAxis (0 0 1); rotationCentre (0 0 0);";

    Case stitched(quarter);
    stitched.coupleNonConformally("xMin yMin", turn + " rotationAngle 90;");

    quarter.patches[0] = "type cyclic; neighbourPatch yMin; " + turn;
    quarter.patches[2] = "type cyclic; neighbourPatch xMin; " + turn;
    const Case cyclic(quarter);

    const auto velocity = [](const point& p)
    { return (p.z() - 0.4) * vector(-p.y(), p.x(), 0) + vector(0, 0, 0.2); };

    for (const char* scheme : {"CUBISTA", "SBECBC1", "nvdQUICK", "SGSD 0.1"})
    {
        forTypes(
            [&](auto type)
            {
                using Type = decltype(type);
                EXPECT_LT(
                    greatestDifference(
                        outflowOf<Type>(stitched.mesh(), velocity, scheme),
                        outflowOf<Type>(cyclic.mesh(), velocity, scheme)),
                    1e-9)
                    << scheme << ' ' << pTraits<Type>::typeName;
            });
    }
}

TEST(NonConformal, AFieldThatIsLinearAcrossItIsExact)
{
    const auto square = twoBlocks();
    const fvMesh& mesh = square->mesh();
    const volScalarField field(
        fieldOf<scalar>(mesh, [](const point& p) { return p.x(); }));

    for (const scalar way : {1, -1})
    {
        const surfaceScalarField flux(fluxOf(mesh, vector(way, 0.3, 0)));
        for (const char* scheme : {"CUBISTA", "SMART", "SUD", "nvdQUICK"})
        {
            EXPECT_LT(
                max(mag(faceValues(flux, field, scheme)
                        - mesh.Cf().component(0)
                              / dimensionedScalar(dimLength, 1)))
                    .value(),
                1e-9)
                << scheme;
        }
    }
}

TEST(NonConformal, BetweenUnlikeFacesItConservesAndStaysBounded)
{
    expectBoundedAndNotUpwind(twoBlocks()->mesh());
    expectBoundedAndNotUpwind(twoBlocks(0.21)->mesh());
}

TEST(NonConformal, AStepOnTetrahedraConvergesWithinItsBounds)
{
    Case tetrahedra(Box::cube(5, Shape::tetrahedra, 0.2));
    tetrahedra.coupleNonConformally("xMin xMax", translatedTo(1));

    for (const char* scheme : {"Gauss CUBISTA", "nvdGauss SMART"})
    {
        const Outcome outcome =
            carry(tetrahedra.mesh(), directions[0], step, scheme, 1, 1e-10);
        EXPECT_LE(outcome.reached.residual, 1e-10) << scheme;
        EXPECT_LT(outcome.overshoot, 1e-8) << scheme;
    }
}

TEST(NonConformal, AStepThatCrossesItConvergesWithinItsBounds)
{
    const auto square = twoBlocks();
    const vector velocity(1, 0.6, 0);
    const scalar upwind =
        carry(square->mesh(), velocity, step, "Gauss upwind").error;

    for (const std::string route : {"Gauss ", "nvdGauss "})
    {
        for (const char* scheme : {"CUBISTA", "SMART", "CLAM"})
        {
            SCOPED_TRACE(route + scheme);
            const Outcome outcome =
                carry(square->mesh(), velocity, step, route + scheme, 1, 1e-10);
            EXPECT_LE(outcome.reached.residual, 1e-10);
            EXPECT_LT(outcome.overshoot, 1e-8);
            EXPECT_LT(outcome.error, 0.7 * upwind);
        }
    }
}

#endif
