// The curves against the papers' formulas, written here in the papers' own
// terms.

#include "support/entries.H"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <map>

using namespace Foam::nvd;

namespace
{

using Formula = std::function<double(double)>;

Curve named(const std::string& name, double parameter = 0)
{
    return findScheme(name)->curve(parameter);
}

void expectCurve(
    const Curve& curve, const Formula& pf, Spacing spacing = {},
    double from = 0, double to = 1)
{
    for (int i = 0; i <= 240; ++i)
    {
        const double p = from + (to - from) * i / 240;
        ASSERT_NEAR(curve.faceValue(p, spacing), pf(p), 1e-13) << "p = " << p;
    }
}

//- Straight lines from (0, 0) through the knots to (1, 1); pf = p outside
Formula through(std::vector<Knot> knots)
{
    knots.push_back({1, 1});
    return [knots](double p)
    {
        Knot from{0, 0};
        for (const Knot& to : knots)
        {
            if (from.p <= p && p <= to.p)
            {
                return from.pf
                       + (to.pf - from.pf) * (p - from.p) / (to.p - from.p);
            }
            from = to;
        }
        return p;
    };
}

double quick(double p)
{
    return 0.375 + 0.75 * p;
}

} // namespace

TEST(UniformMesh, BoundedCurvesRunThroughThePapersKnots)
{
    const std::map<std::string, std::vector<Knot>> knots{
        {"SMART", {{1. / 6, 0.5}, {5. / 6, 1}}},
        {"modifiedSMART", {{1. / 6, 0.5}, {23. / 30, 0.95}}},
        {"CUBISTA", {{3. / 8, 21. / 32}, {0.75, 15. / 16}}},
        {"HOAB", {{1. / 6, 7. / 12}, {0.5, 0.75}, {0.75, 1}}},
        {"STOIC", {{0.2, 0.6}, {0.5, 0.75}, {5. / 6, 1}}},
        {"WACEB", {{0.3, 0.6}, {5. / 6, 1}}},
        {"MINMOD", {{0.5, 0.75}}},
        {"OSHER", {{2. / 3, 1}}},
        {"SUPERBEE", {{1. / 3, 2. / 3}, {0.5, 0.75}, {2. / 3, 1}}},
        {"nvdMUSCL", {{0.25, 0.5}, {0.75, 1}}}};

    for (const auto& [name, inner] : knots)
    {
        SCOPED_TRACE(name);
        expectCurve(named(name), through(inner), {}, -1, 2);

        std::vector<Knot> all = inner;
        all.insert(all.begin(), {0, 0});
        all.push_back({1, 1});
        ASSERT_EQ(knotsProblem(all), "");
        expectCurve(piecewise(all), through(inner), {}, -1, 2);
    }
}

TEST(UniformMesh, SbecbcHasItsSlopeOutside)
{
    for (const auto& [name, slope] : std::map<std::string, double>{
             {"SBECBC1", 0.5}, {"SBECBC2", 0.75}, {"SBECBC3", 0.875}})
    {
        const double k = slope;
        expectCurve(named(name), through({{0.2, 0.6}}));
        expectCurve(
            named(name), [k](double p) { return k * p; }, {}, -5, 0);
        expectCurve(
            named(name), [k](double p) { return 1 + k * (p - 1); }, {}, 1, 5);
    }
}

TEST(UniformMesh, TvdQuickIsAlvesEquation13)
{
    for (const double c : {0.0, 0.1, 0.25, 0.4, 0.5})
    {
        expectCurve(
            named("tvdQUICK", c),
            [c](double p) {
                return std::min({(2 - c) * p, quick(p), 1 - c * (1 - p)});
            });
    }
}

TEST(UniformMesh, ClamAndGammaAreParabolas)
{
    expectCurve(named("CLAM"), [](double p) { return p * (2 - p); });

    for (const double beta : {0.01, 0.1, 0.5})
    {
        expectCurve(
            named("GAMMA", beta),
            [beta](double p) {
                return p < beta ? p * (1 + (1 - p) / (2 * beta)) : (1 + p) / 2;
            });
    }
}

TEST(UniformMesh, LinearSchemesAreJinAndTaosFamily)
{
    const auto expectWeight = [](const Curve& curve, double a)
    {
        expectCurve(
            curve, [a](double p) { return a * p + 0.75 - a / 2; }, {}, -2, 3);
    };

    for (const double a : {-2.0, 0.0, 0.5, 0.6, 0.9, 1.2, 2.0, 10.0})
    {
        expectWeight(named("secondOrder", a), a);
    }
    expectWeight(named("nvdQUICK"), 0.75);
    expectWeight(named("TUD"), 5. / 6);
    expectWeight(named("Fromm"), 1);
    expectWeight(named("SUD"), 1.5);
    expectWeight(named("CCCT", 0.1), 0.95);
    expectWeight(named("SCSD", 0.3), 1.2);
}

TEST(UniformMesh, SgsdAndHybridFollowThePecletNumber)
{
    for (const double peclet : {0.0, 0.7, 1.9, 2.1, -8.0, 1e6})
    {
        const double a = 1.5 - 2 / (2 + std::abs(peclet));
        EXPECT_NEAR(
            named("SGSD").faceValue(0.2, {}, peclet), 0.2 * a + 0.75 - a / 2,
            1e-14);
        EXPECT_NEAR(
            named("hybrid").faceValue(0.2, {}, peclet),
            std::abs(peclet) < 2 ? 0.6 : 0.2, 1e-14);
    }
}

class GradedMesh : public testing::TestWithParam<std::pair<double, double>>
{
};

// Darwish and Moukalled's NVSF, as in Alves's eq. 17 and Table I
TEST_P(GradedMesh, CurvesAreThePublishedNvsfForms)
{
    const double xC = GetParam().first;
    const double xf = GetParam().second;
    const Spacing spacing = Spacing::at(xC, xf);

    const auto lud = [=](double p) { return p * xf / xC; };
    const auto cd = [=](double p)
    { return p + (1 - p) * (xf - xC) / (1 - xC); };
    const auto fromm = [=](double p) { return p + xf - xC; };
    const auto parabola = [=](double p)
    { return (p * xf * (1 - xf) / xC + xf * (xf - xC)) / (1 - xC); };
    const auto steep = [=](double p)
    { return p * xf * (1 - 3 * xC + 2 * xf) / (xC * (1 - xC)); };

    const std::map<std::string, Formula> forms{
        {"MINMOD", [&](double p) { return p < xC ? lud(p) : cd(p); }},
        {"OSHER", [&](double p) { return std::min(lud(p), 1.0); }},
        {"nvdMUSCL",
         [&](double p) {
             return std::min({p * (2 * xf - xC) / xC, fromm(p), 1.0});
         }},
        {"SMART",
         [&](double p) {
             return std::min({steep(p), parabola(p), 1.0});
         }},
        {"STOIC",
         [&](double p)
         {
             return p < xC / (1 + 2 * xf) ? steep(p)
                    : p < xC              ? cd(p)
                                          : std::min(parabola(p), 1.0);
         }},
        {"WACEB",
         [&](double p) {
             return std::min({2 * p, parabola(p), 1.0});
         }},
        {"CUBISTA",
         [&](double p)
         {
             return std::min(
                 {(1 + (xf - xC) / (3 * (1 - xC))) * lud(p), parabola(p),
                  1 - (1 - p) * (1 - xf) / (2 * (1 - xC))});
         }},
        {"CLAM",
         [&](double p)
         {
             return std::min(
                 (xf - xC * xC - (xf - xC) * p) * p / (xC * (1 - xC)), 1.0);
         }},
        {"GAMMA",
         [&](double p) {
             return p < 0.1 ? p * (1 + (1 - p) * (xf - xC) / (0.1 * (1 - xC)))
                            : cd(p);
         }},
        {"nvdQUICK", parabola},
        {"Fromm", fromm},
        {"SUD", lud}};

    for (const auto& [name, formula] : forms)
    {
        SCOPED_TRACE(name);
        expectCurve(named(name, 0.1), formula, spacing);
    }

    expectCurve(named("SCSD", 1), cd, spacing);
    expectCurve(named("tvdQUICK", 0), forms.at("WACEB"), spacing);
    expectCurve(named("tvdQUICK", 0.25), forms.at("CUBISTA"), spacing);
    expectCurve(named("tvdQUICK", 0.5), forms.at("MINMOD"), spacing);
}

// Growing cells, shrinking cells, and the cell next to a wall
INSTANTIATE_TEST_SUITE_P(
    Spacings, GradedMesh,
    testing::Values(
        std::pair{0.4, 0.64}, std::pair{0.6, 0.84}, std::pair{1. / 3, 2. / 3}));
