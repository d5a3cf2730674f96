// Face values, limiters and matrices on hexahedra.

#include "schemes/compare.H"
#include "stencil/Stencil.H"
#include "support/Traps.H"

using namespace Foam;
using namespace Foam::nvd;
using namespace Foam::nvd::test;

namespace
{

class Hexahedra : public testing::Test
{
protected:
    const Case box{Box::cube(6).graded(5)};
    const fvMesh& mesh = box.mesh();
    const surfaceScalarField flux{fluxOf(mesh, swirl)};
};

Box row(label n)
{
    Box box;
    box.cells = {n, 1, 1};
    return box;
}

} // namespace

// The nodes are picked here by their place in the row
TEST(Row, UIsTheRealCellOrBoundaryValue)
{
    const label n = 12;
    const Case line(row(n).graded(8));
    const fvMesh& mesh = line.mesh();
    const auto formula = [](const point& p) { return std::sin(9 * p.x()); };
    const volScalarField field(fieldOf<scalar>(mesh, formula));

    const auto x = [&](label i) {
        return i < 0 ? 0 : i < n ? mesh.cellCentres()[i].x() : 1;
    };
    const auto phi = [&](label i) { return formula(point(x(i), 0, 0)); };

    for (const bool uniform : {false, true})
    {
        setSchemes(mesh, uniform ? "nvd { spacing uniform; }" : "nvd {}");
        for (const label step : {1, -1})
        {
            const surfaceScalarField flux(fluxOf(mesh, vector(step, 0, 0)));
            for (const Entry& entry : allEntries())
            {
                const surfaceScalarField found(
                    faceValues(flux, field, entry.text()));

                forAll(found, f)
                {
                    const label c = step > 0 ? f : f + 1;
                    const label u = c - step;
                    const label d = c + step;
                    const scalar span = x(d) - x(u);
                    const Spacing spacing = Spacing::at(
                        (x(c) - x(u)) / span,
                        (mesh.faceCentres()[f].x() - x(u)) / span);
                    const scalar pf = entry.curve.faceValue(
                        (phi(c) - phi(u)) / (phi(d) - phi(u)),
                        uniform ? Spacing() : spacing, (x(d) - x(c)) / 1e-5);

                    ASSERT_NEAR(
                        found[f], phi(u) + pf * (phi(d) - phi(u)), roundOff)
                        << entry.text() << ", face " << f;
                }
            }
        }
    }
}

TEST(Row, ASpikeLeavesItsCellUpwindInEveryComponent)
{
    const Case line(row(7));
    const surfaceScalarField flux(fluxOf(line.mesh(), vector(1, 0, 0)));

    // The trace is constant, so a limiter of the trace would miss the spike
    const volSymmTensorField stress(fieldOf<symmTensor>(
        line.mesh(), [](const point& p)
        { return symmTensor(1, mag(p.x() - 0.5) < 0.01, 0, 1, 0, 1); }));

    for (const char* scheme : {"CUBISTA", "SMART", "HOAB", "CLAM"})
    {
        const surfaceSymmTensorField found(faceValues(flux, stress, scheme));
        forAll(found, f)
        {
            EXPECT_EQ(found[f].xy(), f == 3 ? 1 : 0) << scheme;
        }
    }
}

TEST(Row, AFormFor01IsUpwindWhereACellIsOutside)
{
    const Case line(row(12));
    const surfaceScalarField flux(fluxOf(line.mesh(), vector(1, 0, 0)));
    const volScalarField field(fieldOf<scalar>(
        line.mesh(), [](const point& p) { return 2 * p.x() - 0.5; }));

    for (const char* scheme : {"CUBISTA01", "GAMMA01 0.1", "SBECBC101"})
    {
        const surfaceScalarField found(faceValues(flux, field, scheme));
        forAll(found, f)
        {
            const bool inside = field[f] > 0 && field[f + 1] < 1;
            EXPECT_NEAR(found[f], field[f] + (inside ? 1.0 / 12 : 0), roundOff);
        }
        expectRoutesAgree(flux, field, scheme);
    }
}

TEST(Row, HybridTakesItsDiffusivityFromAField)
{
    const Case line(row(10));
    const fvMesh& mesh = line.mesh();
    const surfaceScalarField flux(fluxOf(mesh, vector(1, 0, 0)));
    const auto ramp = [](const point& p) { return p.x(); };
    const volScalarField field(fieldOf<scalar>(mesh, ramp));

    // Pe = 0.1/D passes 2 at x = 0.45
    volScalarField diffusivity("D", field / 9);
    diffusivity.dimensions().reset(dimArea / dimTime);

    const surfaceScalarField found(faceValues(flux, field, "hybrid D"));
    forAll(found, f)
    {
        EXPECT_NEAR(found[f], 0.1 * (f + 1) - (f < 4 ? 0.05 : 0), roundOff);
    }
}

TEST_F(Hexahedra, ALinearFieldIsExactUpToTheWalls)
{
    const auto linear = [](const point& p)
    { return 1 + (p & vector(2, -3, 5)); };
    const volScalarField field(fieldOf<scalar>(mesh, linear));

    scalarList exact(mesh.nFaces());
    std::transform(
        mesh.faceCentres().begin(), mesh.faceCentres().end(), exact.begin(),
        linear);

    for (const Entry& entry : allEntries())
    {
        const std::string scheme =
            entry.name == "hybrid" ? "hybrid 100" : entry.text();
        EXPECT_LT(
            greatestDifference(
                onAllFaces(faceValues(flux, field, scheme)()), exact),
            roundOff)
            << scheme;
    }
}

TEST_F(Hexahedra, EachComponentIsLimitedAsAScalarAndTheRoutesAgree)
{
    forTypes(
        [this](auto type)
        {
            using Type = decltype(type);
            const CellField<Type> field(
                fieldOf<Type>(mesh, waves<Type>, &flux));
            const direction last = pTraits<Type>::nComponents - 1;
            const volScalarField part(fieldOf<scalar>(
                mesh,
                [](const point& p) { return component(waves<Type>(p), last); },
                &flux));

            for (const Entry& entry : allEntries())
            {
                const std::string scheme = entry.text();
                EXPECT_LT(
                    greatestDifference<scalar>(
                        faceValues(flux, field, scheme)()
                            .primitiveField()
                            .component(last)(),
                        faceValues(flux, part, scheme)()),
                    roundOff)
                    << scheme << ' ' << pTraits<Type>::typeName;
                expectRoutesAgree(flux, field, scheme);
            }
        });
}

TEST_F(Hexahedra, TheLimiterGivesTheFaceValue)
{
    const auto expectTrueLimiter =
        [this](const auto& field, const std::string& scheme)
    {
        const surfaceScalarField limiter(limiterOf(flux, field, scheme));
        const auto found = faceValues(flux, field, scheme);
        const auto low = faceValues(flux, field, "upwind");
        const auto high = faceValues(flux, field, "linear");

        forAll(limiter, f)
        {
            ASSERT_LT(
                mag(low()[f] + limiter[f] * (high()[f] - low()[f])
                    - found()[f]),
                roundOff)
                << scheme;
        }
    };

    setSchemes(mesh, "nvd { spacing uniform; }");
    for (const Entry& entry : boundedEntries())
    {
        expectTrueLimiter(fieldOf<scalar>(mesh, waves<scalar>)(), entry.text());
        expectTrueLimiter(
            fieldOf<vector>(mesh, waves<vector>)(), entry.textV());
    }
}

TEST_F(Hexahedra, TheStencilStaysWithin48BytesAFace)
{
    const Case larger(Box::cube(12));
    const volScalarField field(fieldOf<scalar>(larger.mesh(), waves<scalar>));
    const Stencil& stencil =
        Stencil::of(larger.mesh(), patchRoles(field), false);

    EXPECT_EQ(stencil.irregular.cell.size(), 0);
    EXPECT_LE(stencil.bytes(), 48U * larger.mesh().nInternalFaces());
    EXPECT_EQ(&stencil, &Stencil::of(larger.mesh(), patchRoles(field), false));
}

class AnyCells : public testing::TestWithParam<Shape>
{
protected:
    const Case box{Box::cube(4, GetParam(), 0.2)};
    const fvMesh& mesh = box.mesh();
};

TEST_P(AnyCells, TheVFormsDoNotDependOnTheAxes)
{
    const tensor turn = rotationTensor(vector(1, 0, 0), vector(2, 3, 6) / 7);
    const surfaceScalarField flux(fluxOf(mesh, swirl));
    const volVectorField field(fieldOf<vector>(mesh, waves<vector>));
    const volVectorField turned(fieldOf<vector>(
        mesh, [&](const point& p) { return turn & waves<vector>(p); }));

    const auto dependence = [&](const std::string& scheme)
    {
        return greatestDifference<vector>(
            (turn & faceValues(flux, field, scheme)().primitiveField())(),
            faceValues(flux, turned, scheme)());
    };

    for (const Entry& entry : boundedEntries())
    {
        EXPECT_LT(dependence(entry.textV()), roundOff) << entry.textV();
        EXPECT_GT(dependence(entry.text()), 1e-3) << entry.text();
        expectRoutesAgree(flux, field, entry.textV());
    }
}

TEST_P(AnyCells, ExtremeFieldsRaiseNoTrapAndScaleTheFaceValues)
{
    for (const scalar speed : {1, 0})
    {
        const surfaceScalarField flux(speed * fluxOf(mesh, swirl));
        const volVectorField field(fieldOf<vector>(mesh, waves<vector>));

        for (const Entry& entry : allEntries())
        {
            const bool limited = entry.curve.limited();
            for (const std::string& scheme :
                 {entry.text(), limited ? entry.textV() : "SGSD 0"})
            {
                const vectorField plain(faceValues(flux, field, scheme)());

                for (const scalar scale : {1e-100, 1e100, 0.0})
                {
                    const volVectorField scaled(scale * field);
                    const Traps traps;
                    const vectorField found(faceValues(flux, scaled, scheme)());
                    matrixOf(
                        flux,
                        fieldOf<vector>(
                            mesh, [scale](const point&)
                            { return vector(scale, 0, 1); })(),
                        "nvdGauss " + scheme);
                    if (limited)
                    {
                        limiterOf(flux, scaled, scheme);
                    }
                    ASSERT_FALSE(traps.raised()) << scheme << ' ' << scale;
                    ASSERT_LE(
                        greatestDifference<vector>(found, (scale * plain)()),
                        scale * roundOff)
                        << scheme << ' ' << scale;
                }
            }
        }
    }
}

INSTANTIATE_TEST_SUITE_P(
    HexahedraAndMixed, AnyCells,
    testing::Values(Shape::hexahedra, Shape::mixed));
