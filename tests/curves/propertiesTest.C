// What holds for every curve on any mesh, on seeded random cases.

#include "support/Traps.H"
#include "support/entries.H"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

using namespace Foam::nvd;
using namespace Foam::nvd::test;

namespace
{

struct Sample
{
    Spacing spacing;
    double a;
    double b;
};

//- Neighbouring cells differ in size by up to 100 times
template<class Check>
void forSamples(const std::vector<Entry>& entries, const Check& check)
{
    std::mt19937 random(2);
    std::uniform_real_distribution<double> any(-1, 1);
    const auto share = [&] { return 1 / (1 + std::pow(100, any(random))); };

    for (const Entry& entry : entries)
    {
        SCOPED_TRACE(entry.text());
        for (int i = 0; i < 2000 && !testing::Test::HasFailure(); ++i)
        {
            check(
                entry.curve,
                Sample{{share(), share()}, any(random), any(random)});
        }
    }
}

} // namespace

TEST(AnyGrading, ALinearFieldIsExact)
{
    forSamples(
        allEntries(),
        [](const Curve& curve, const Sample& s)
        {
            // The face lies 1 beyond C
            EXPECT_NEAR(
                curve.correction(
                    s.a / s.spacing.g, s.a / s.spacing.w, s.spacing),
                s.a, 1e-12);
        });
}

TEST(AnyGrading, TheFaceValueLiesBetweenItsCells)
{
    forSamples(
        boundedEntries(),
        [](const Curve& curve, const Sample& s)
        {
            const double share = curve.correction(s.a, s.b, s.spacing) / s.b;
            EXPECT_GE(share, 0);
            EXPECT_LE(share, 1);

            if (s.a * s.b < 0 && curve.form != Form::extended)
            {
                EXPECT_EQ(share, 0) << "upwind at an extremum";
            }
        });
}

TEST(AnyGrading, CurvesAreContinuous)
{
    forSamples(
        allEntries(),
        [](const Curve& curve, const Sample& s)
        {
            // Halve an interval towards its greater change, where a jump stays
            const auto at = [&](double p)
            { return curve.faceValue(p, s.spacing); };
            double from = -std::abs(s.a);
            double to = 1 + std::abs(s.b);
            while (to - from > 1e-10)
            {
                const double mid = (from + to) / 2;
                const bool left =
                    std::abs(at(mid) - at(from)) > std::abs(at(to) - at(mid));
                (left ? to : from) = mid;
            }
            EXPECT_NEAR(at(from), at(to), 1e-7);
            EXPECT_NEAR(at(-1e-10), at(1e-10), 1e-7);
            EXPECT_NEAR(at(1 - 1e-10), at(1 + 1e-10), 1e-7);
        });
}

TEST(AnyGrading, ScaleAndSignOfTheFieldDoNotMatter)
{
    forSamples(
        allEntries(),
        [](const Curve& curve, const Sample& s)
        {
            const Traps traps;
            const double plain = curve.correction(s.a, s.b, s.spacing);
            for (const double scale : {-1.0, 1e-200, -1e200})
            {
                EXPECT_NEAR(
                    curve.correction(scale * s.a, scale * s.b, s.spacing)
                        / scale,
                    plain, 1e-13);
            }
            EXPECT_EQ(curve.correction(0, 0, s.spacing), 0);
            EXPECT_FALSE(traps.raised());
        });
}

TEST(Piecewise, AnUnboundedCurveIsFollowedAsGiven)
{
    const std::vector<Knot> knots{{0, 0}, {0.2, 0.1}, {0.8, 1.3}, {1, 1}};
    EXPECT_EQ(unboundedKnot(knots), &knots[1]);

    const Curve curve = piecewise(knots);
    EXPECT_NEAR(curve.faceValue(0.2), 0.1, 1e-14);
    EXPECT_NEAR(curve.faceValue(0.9), 1.15, 1e-14);
    EXPECT_EQ(curve.faceValue(1.5), 1.5);
    EXPECT_EQ(curve.faceValue(-0.5), -0.5);
}

TEST(Piecewise, TakesItsLimitOfKnotsAndNoMore)
{
    const auto parabola = [](int n)
    {
        std::vector<Knot> knots;
        for (int i = 0; i < n; ++i)
        {
            const double p = i / (n - 1.0);
            knots.push_back({p, p * (2 - p)});
        }
        return knots;
    };

    const std::vector<Knot> most = parabola(Curve::maxKnots);
    ASSERT_EQ(knotsProblem(most), "");
    for (const Knot& knot : most)
    {
        EXPECT_NEAR(piecewise(most).faceValue(knot.p), knot.pf, 1e-14);
    }
    EXPECT_NE(knotsProblem(parabola(Curve::maxKnots + 1)), "");
}
