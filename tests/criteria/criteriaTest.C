// The criteria against what the papers say of their own schemes. Where a paper
// gives no figure, the comment shows the algebra.

#include "curves/catalogue.H"
#include "curves/criteria.H"
#include "curves/piecewise.H"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>
#include <random>

using namespace Foam::nvd;

namespace
{

constexpr double infinite = std::numeric_limits<double>::infinity();

Criteria of(const char* name, double parameter = 0, double peclet = 0)
{
    return Criteria(findScheme(name)->curve(parameter), {}, peclet);
}

Criteria through(const std::vector<Knot>& knots)
{
    return Criteria(piecewise(knots));
}

Criteria upwind()
{
    return through({{0, 0}, {1, 1}});
}

bool same(double found, double expected)
{
    return found == expected || std::abs(found - expected) < 1e-6;
}

testing::AssertionResult are(const Ranges& found, const Ranges& expected)
{
    const auto sameRange = [](const Range& a, const Range& b)
    { return same(a.from, b.from) && same(a.to, b.to); };

    if (std::equal(
            found.begin(), found.end(), expected.begin(), expected.end(),
            sameRange))
    {
        return testing::AssertionSuccess();
    }
    auto failure = testing::AssertionFailure() << "found";
    for (const Range& range : found)
    {
        failure << " (" << range.from << ", " << range.to << ')';
    }
    return failure;
}

TEST(GaskellAndLau, TableIGivesSensitivityAndCriticalPeclet)
{
    const struct
    {
        Criteria scheme;
        double sensitivity;
        double peclet;
    } rows[] = {
        {of("nvdQUICK"), -3.0 / 8, 8.0 / 3},
        {of("TUD"), -1.0 / 2, 3},
        {of("SUD"), -3.0 / 2, infinite},
        {of("CCCT", -1.0 / 8), 0, 2},
        {upwind(), -1, infinite}};

    for (const auto& row : rows)
    {
        EXPECT_PRED2(same, row.scheme.sensitivity(), row.sensitivity);
        EXPECT_PRED2(same, row.scheme.criticalPeclet(), row.peclet);
        EXPECT_TRUE(are(row.scheme.unstable(), {}));
        EXPECT_EQ(row.scheme.neutral().empty(), row.sensitivity < 0);
    }
}

TEST(GaskellAndLau, OfTableIOnlyUpwindIsBounded)
{
    EXPECT_TRUE(are(upwind().outsideCBC(), {}));
    for (const double alpha : {0.0, 1.0 / 24, 3.0 / 8, -1.0 / 8})
    {
        EXPECT_FALSE(of("CCCT", alpha).outsideCBC().empty()) << alpha;
    }
}

TEST(GaskellAndLau, QuickPassesOneAtFiveSixths)
{
    EXPECT_TRUE(are(
        of("nvdQUICK").outsideCBC(), {{-infinite, 0}, {5.0 / 6, infinite}}));
}

TEST(GaskellAndLau, SmartIsBoundedStableAndThirdOrder)
{
    for (const char* name : {"SMART", "modifiedSMART"})
    {
        EXPECT_TRUE(are(of(name).outsideCBC(), {}));
        EXPECT_TRUE(are(of(name).falling(), {}));
        EXPECT_TRUE(are(of(name).unstable(), {}));
        EXPECT_TRUE(are(of(name).neutral(), {}));
        EXPECT_EQ(of(name).faceOrder(), 3);
    }
}

TEST(GaskellAndLau, StabilityEndsAtAlphaOfMinusOneEighth)
{
    // Eq. 15 with one alpha on both faces: -3/8 - 3 alpha
    EXPECT_TRUE(are(of("CCCT", -0.12).unstable(), {}));
    EXPECT_TRUE(are(of("CCCT", -0.13).unstable(), {{-infinite, infinite}}));
    EXPECT_PRED2(same, of("CCCT", -0.13).sensitivity(), 0.015);

    // pf = 3.5 p crosses central at 1/6, and the knot lies above central
    EXPECT_TRUE(
        are(through({{0, 0}, {0.2, 0.7}, {0.5, 0.75}, {0.75, 1}, {1, 1}})
                .unstable(),
            {{1.0 / 6, 0.5}}));
}

TEST(Yu, SbecbcMeetsTheExtendedCriterionButNotGaskellAndLaus)
{
    for (const char* name : {"SBECBC1", "SBECBC2", "SBECBC3"})
    {
        EXPECT_TRUE(are(of(name).outsideECBC(), {}));
        EXPECT_TRUE(
            are(of(name).outsideCBC(), {{-infinite, 0}, {1, infinite}}));
        EXPECT_EQ(of(name).criticalPeclet(), infinite);
    }
}

TEST(Yu, Equation9ShutsOutWhatLiesAboveCentral)
{
    EXPECT_TRUE(are(of("SCSD", 1).outsideECBC(), {{-infinite, 0}}));
    EXPECT_TRUE(are(of("SMART").outsideECBC(), {{0.5, 1}}));
    EXPECT_TRUE(are(of("MINMOD").outsideECBC(), {}));
}

TEST(Yu, TheSchemesThatHeListsMeetTheCbc)
{
    for (const char* name :
         {"nvdMUSCL", "CLAM", "OSHER", "MINMOD", "SMART", "STOIC", "WACEB"})
    {
        EXPECT_TRUE(are(of(name).outsideCBC(), {})) << name;
    }
}

TEST(Yu, Table2GivesFrommACriticalPecletOfFour)
{
    EXPECT_PRED2(same, of("Fromm").criticalPeclet(), 4);
}

TEST(Wei, HoabAndTheSchemesOfTable2LieInBair)
{
    for (const char* name :
         {"HOAB", "MINMOD", "CLAM", "OSHER", "SMART", "STOIC"})
    {
        EXPECT_TRUE(are(of(name).outsideBAIR(), {})) << name;
        EXPECT_GE(of(name).faceOrder(), 2) << name;
        EXPECT_EQ(of(name).criticalPeclet(), infinite) << name;
    }
}

TEST(Wei, BairAsksForMoreThanTheCbc)
{
    EXPECT_TRUE(are(upwind().outsideBAIR(), {{0, 1}}));
    EXPECT_EQ(upwind().faceOrder(), 1);

    // Steeper than linear upwind after Q, up to where that reaches 1
    const Criteria steep = through({{0, 0}, {0.5, 0.75}, {0.6, 1}, {1, 1}});
    EXPECT_TRUE(are(steep.outsideCBC(), {}));
    EXPECT_TRUE(are(steep.outsideBAIR(), {{0.5, 2.0 / 3}}));

    // Eq. 16
    const Criteria dip =
        through({{0, 0}, {0.2, 0.55}, {0.3, 0.5}, {0.5, 0.75}, {1, 1}});
    EXPECT_TRUE(are(dip.falling(), {{0.2, 0.3}}));
    EXPECT_TRUE(are(dip.outsideBAIR(), {{0.2, 0.3}}));
}

TEST(Alves, TheTvdLimitIsTheParameterOfTheFamily)
{
    EXPECT_PRED2(same, of("CUBISTA").tvdCourant().value(), 0.25);
    EXPECT_PRED2(same, of("WACEB").tvdCourant().value(), 0);
    EXPECT_PRED2(same, of("MINMOD").tvdCourant().value(), 0.5);
    for (const double c : {0.0, 0.1, 0.37, 0.5})
    {
        EXPECT_PRED2(same, of("tvdQUICK", c).tvdCourant().value(), c);
    }
}

TEST(Alves, SmartIsBoundedButNotTvd)
{
    // QUICK meets pf = 2 p at WACEB's first knot
    EXPECT_FALSE(of("SMART").tvdCourant());
    EXPECT_TRUE(are(of("SMART").outsideTVD(), {{0, 0.3}}));
}

TEST(Alves, TheUniversalLimiterAllowsOneOverTheFirstSlope)
{
    EXPECT_PRED2(same, of("SMART").explicitCourant().value(), 1.0 / 3);
    EXPECT_PRED2(same, of("CUBISTA").explicitCourant().value(), 4.0 / 7);
    EXPECT_PRED2(same, upwind().explicitCourant().value(), 1);
    EXPECT_FALSE(of("nvdQUICK").explicitCourant());
}

TEST(Alves, OfTableIOnlySmartAndWacebAreThirdOrder)
{
    for (const char* name : {"SMART", "WACEB", "CUBISTA"})
    {
        EXPECT_EQ(of(name).faceOrder(), 3) << name;
    }
    for (const char* name : {"MINMOD", "CLAM", "GAMMA"})
    {
        EXPECT_EQ(of(name, 0.1).faceOrder(), 2) << name;
    }
}

TEST(Alves, MinmodHasAKinkInTheSmoothRegion)
{
    EXPECT_TRUE(are({of("MINMOD").smoothSlopes()}, {{1.5, 0.5}}));
    EXPECT_TRUE(are({of("CUBISTA").smoothSlopes()}, {{0.75, 0.75}}));
}

TEST(Alves, CubistaIsSymmetricButForItsQuickLine)
{
    // The QUICK line ends at p = 3/4, whose mirror image is 1/4
    EXPECT_TRUE(are(of("CUBISTA").asymmetric(), {{0.25, 0.75}}));
    for (const char* name : {"MINMOD", "CLAM", "nvdMUSCL", "Fromm"})
    {
        EXPECT_TRUE(are(of(name).asymmetric(), {})) << name;
    }
}

TEST(Alves, TheLimiterIsEquation13)
{
    for (const double r : {-2.0, 0.0, 0.3, 1.0, 2.5, 7.0})
    {
        EXPECT_NEAR(
            of("CUBISTA").limiter(r),
            std::max(0.0, std::min({1.5 * r, 0.75 + r / 4, 1.5})), 1e-14);
    }
}

TEST(JinAndTao, TheCriticalPecletIsEquation19)
{
    for (const double a : {-10.0, -2.0, -0.6, -0.5, 0.0, 0.25, 1.1, 1.499})
    {
        const double expected = a < -0.5 ? 4 / (1 - 6 * a) : 4 / (3 - 2 * a);
        EXPECT_NEAR(of("secondOrder", a).criticalPeclet() / expected, 1, 1e-9);
    }
    for (const double a : {1.5, 2.0, 10.0})
    {
        EXPECT_EQ(of("secondOrder", a).criticalPeclet(), infinite);
    }
}

TEST(JinAndTao, SgsdIsStableAtAnyPeclet)
{
    EXPECT_EQ(of("SGSD").criticalPeclet(), infinite);
    EXPECT_EQ(of("hybrid").criticalPeclet(), infinite);
    EXPECT_PRED2(same, of("SCSD", 0.1).criticalPeclet(), 20);
}

TEST(JinAndTao, OnlyTudHasAThirdOrderDerivative)
{
    EXPECT_EQ(of("TUD").derivativeOrder(), 3);
    for (const double a : {-2.0, 0.5, 0.75, 0.83, 1.0, 10.0})
    {
        EXPECT_EQ(of("secondOrder", a).derivativeOrder(), 2) << a;
    }
}

TEST(Criteria, AGradedMeshKeepsBoundednessAndOrder)
{
    for (const Spacing spacing :
         {Spacing::at(1.0 / 3, 5.0 / 9), Spacing::at(2.0 / 3, 8.0 / 9)})
    {
        const Criteria cubista(papers::cubista(), spacing);
        EXPECT_TRUE(are(cubista.outsideCBC(), {}));
        EXPECT_EQ(cubista.faceOrder(), 3);
        EXPECT_EQ(Criteria(papers::clam(), spacing).faceOrder(), 2);
    }
}

TEST(Criteria, NoSpikeIsTooNarrowToBeFound)
{
    std::mt19937 random(1);
    std::uniform_real_distribution<double> position(0.01, 0.99);

    for (int trial = 0; trial < 50; ++trial)
    {
        const double p = position(random);
        const Ranges found =
            through({{0, 0}, {p - 2e-6, p}, {p, 1.5}, {p + 2e-6, 1}, {1, 1}})
                .outsideCBC();

        ASSERT_EQ(found.size(), 1U) << p;
        EXPECT_NEAR(found[0].from, p - 2e-6 * 0.5 / (1.5 - p), 1e-9);
        EXPECT_NEAR(found[0].to, p + 2e-6, 1e-9);
    }
}

} // namespace
