// Bounds, convergence and accuracy on other cells than hexahedra, and on meshes
// that change.

#include "schemes/compare.H"
#include "support/carry.H"

#include "hexRef8.H"
#include "mapPolyMesh.H"
#include "polyTopoChange.H"

using namespace Foam;
using namespace Foam::nvd;
using namespace Foam::nvd::test;

namespace
{

void expectBoundedStep(const fvMesh& mesh, const vector& velocity)
{
    const scalar upwind = carry(mesh, velocity, step, "Gauss upwind").error;

    for (const std::string route : {"Gauss ", "nvdGauss "})
    {
        for (const std::string scheme :
             {"CUBISTA", "SMART", "HOAB", "CLAM", "MINMOD", "SBECBC1"})
        {
            SCOPED_TRACE(route + scheme);
            const Outcome outcome = carry(mesh, velocity, step, route + scheme);
            EXPECT_LT(outcome.reached.residual, 1e-6);
            EXPECT_LT(outcome.error, 0.9 * upwind);
            EXPECT_LT(outcome.overshoot, 1e-6);
        }
    }
}

const vector oblique(1, 0.6, 0.3);

scalarList faceValuesOn(const fvMesh& mesh)
{
    return onAllFaces(faceValues<scalar>(
        fluxOf(mesh, swirl), fieldOf<scalar>(mesh, waves<scalar>),
        "CUBISTA")());
}

} // namespace

TEST(BoundedStep, On6000JitteredTetrahedra)
{
    const Case box(Box::cube(10, Shape::tetrahedra, 0.25));
    ASSERT_EQ(box.mesh().nCells(), 6000);
    expectBoundedStep(box.mesh(), oblique);

    // The case is a fair test only if it does trouble OpenFOAM's own
    EXPECT_GT(
        carry(box.mesh(), oblique, step, "Gauss limitedLinear 1", 0.7)
            .overshoot,
        1e-3);
}

TEST(BoundedStep, OnPrismsOneCellThick)
{
    const Case box(Box::square(20, Shape::prisms, 0.25));
    expectBoundedStep(box.mesh(), vector(1, -0.6, 0));
}

TEST(BoundedStep, OnHexahedraPyramidsAndTetrahedra)
{
    const Case box(Box::cube(6, Shape::mixed, 0.15));
    expectBoundedStep(box.mesh(), oblique);
}

TEST(BoundedStep, OnPolyhedra)
{
    Case box(Box::cube(8, Shape::tetrahedra, 0.15));
    box.remesh("polyDualMesh 60 -overwrite");
    ASSERT_GT(box.mesh().nInternalFaces(), 5 * box.mesh().nCells());
    expectBoundedStep(box.mesh(), oblique);
}

TEST(BoundedStep, OnSnappyHexMeshsSplitHexahedra)
{
    Case box(Box::cube(8));
    box.write("snappyHexMeshDict", R"(
        castellatedMesh true; snap false; addLayers false; mergeTolerance 1e-6;
        geometry { ball { type searchableSphere; centre (0.5 0.5 0.5); radius 0.3; } }
        castellatedMeshControls
        {
            maxLocalCells 100000; maxGlobalCells 100000; minRefinementCells 0;
            nCellsBetweenLevels 1; resolveFeatureAngle 30;
            allowFreeStandingZoneFaces true; locationInMesh (0.01 0.02 0.03);
            features (); refinementSurfaces {}
            refinementRegions { ball { mode inside; levels ((1 1)); } }
        }
        snapControls { nSmoothPatch 0; tolerance 1; nSolveIter 0; nRelaxIter 0; }
        addLayersControls {}
        meshQualityControls { #includeEtc "caseDicts/meshQualityDict" })");
    box.remesh("snappyHexMesh -overwrite");
    ASSERT_GT(box.mesh().nCells(), 512);
    expectBoundedStep(box.mesh(), oblique);
}

TEST(Wedge, IsExactAlongTheAxisAndBoundedAcrossIt)
{
    Case pipe;
    pipe.write("blockMeshDict", R"(
        vertices ((0 0 0) (1 0 0) (1 1 -0.04) (0 1 -0.04) (1 1 0.04) (0 1 0.04));
        blocks (hex (0 1 2 3 0 1 4 5) (10 10 1) simpleGrading (3 1 1));
        boundary
        (
            front { type wedge; faces ((0 1 4 5)); }
            back { type wedge; faces ((0 3 2 1)); }
            inlet { type patch; faces ((0 0 5 3)); }
            rest { type patch; faces ((1 2 4 1) (3 5 4 2)); }
        );)");
    pipe.remesh("blockMesh");
    const fvMesh& mesh = pipe.mesh();

    const surfaceScalarField flux(fluxOf(mesh, vector(1, 0.5, 0)));
    const surfaceScalarField along(faceValues<scalar>(
        flux, fieldOf<scalar>(mesh, [](const point& p) { return p.x(); }),
        "CUBISTA"));
    const volScalarField rough(fieldOf<scalar>(mesh, waves<scalar>));
    const surfaceScalarField across(faceValues(flux, rough, "SMART"));

    forAll(along, f)
    {
        EXPECT_NEAR(along[f], mesh.faceCentres()[f].x(), 1e-9);
        EXPECT_LE(
            (across[f] - rough[mesh.owner()[f]])
                * (across[f] - rough[mesh.neighbour()[f]]),
            roundOff);
    }
    expectRoutesAgree<vector>(
        flux, fieldOf<vector>(mesh, waves<vector>), "HOAB");
}

// On these meshes a face's centre is off the line between its cells by a fixed
// share of their size, which holds every scheme here near first order
TEST(SmoothProfile, BeatsUpwindAndLimitedLinearAndConverges)
{
    for (const bool flat : {true, false})
    {
        const Refinement meshes(flat);
        const auto upwind = meshes.errorAndOrder("upwind");
        const auto limitedLinear = meshes.errorAndOrder("limitedLinear 1", 0.7);

        for (const char* scheme :
             {"CUBISTA", "SMART", "CLAM", "nvdQUICK", "SUD"})
        {
            const auto [error, order] = meshes.errorAndOrder(scheme);
            EXPECT_LT(error, upwind.first / 2) << scheme;
            EXPECT_LT(error, limitedLinear.first) << scheme;
            EXPECT_GT(order, upwind.second) << scheme;
        }
    }
}

TEST(SmoothProfile, QuickConvergesOnDistortedTriangles)
{
    const Case box(Box::square(50, Shape::prisms, 0.3));
    EXPECT_LT(
        carry(box.mesh(), vector(1, 0.6, 0), step, "Gauss nvdQUICK")
            .reached.residual,
        1e-8);
}

TEST(ChangingMesh, TheStencilFollowsMovedPoints)
{
    const Box shape = Box::cube(4, Shape::mixed, 0.1);
    const Case moved(shape);
    const Case fresh(shape.graded(6));
    const scalarList expected = faceValuesOn(fresh.mesh());
    EXPECT_GT(greatestDifference(faceValuesOn(moved.mesh()), expected), 0.1);

    ++moved.time();
    moved.mesh().movePoints(fresh.mesh().points());
    EXPECT_LT(
        greatestDifference(faceValuesOn(moved.mesh()), expected), roundOff);
}

TEST(ChangingMesh, TheStencilAndTheSteadyMemoryFollowRefinement)
{
    Case box(Box::cube(5));
    fvMesh& mesh = box.mesh();
    carry(mesh, oblique, step, "Gauss CUBISTA");
    {
        hexRef8 cutter(mesh, false);
        polyTopoChange change(mesh);
        cutter.setRefinement(labelList{31, 62, 63}, change);
        mesh.updateMesh(change.changeMesh(mesh, false)());
    }
    ASSERT_EQ(mesh.nCells(), 125 + 3 * 7);
    EXPECT_LT(
        carry(mesh, oblique, step, "Gauss CUBISTA").reached.residual, 1e-8);

    const scalarList refined = faceValuesOn(mesh);
    box.remesh("true");
    EXPECT_LT(greatestDifference(refined, faceValuesOn(box.mesh())), roundOff);
}
