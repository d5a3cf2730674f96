// nvdMeasure's mathematics, against functions whose answers are known.

#include "applications/nvdMeasure/maths/norms.H"
#include "applications/nvdMeasure/maths/refinement.H"
#include "applications/nvdMeasure/maths/rows.H"

#include <gtest/gtest.h>

#include <random>

using namespace nvd::measure;

namespace
{

// On [0, 1], closer together near 0
template<class Function>
Profile graded(int intervals, Function f)
{
    Profile profile;
    for (int i = 0; i <= intervals; ++i)
    {
        const double t = static_cast<double>(i) / intervals;
        const double x = t * (1 + t) / 2;
        profile.push_back({x, f(x)});
    }
    return profile;
}

double cubic(double x)
{
    return 1 - 2 * x + 7 * x * x - 5 * x * x * x;
}

} // namespace

TEST(Interpolation, IsExactForACubicUpToTheEnds)
{
    const Profile profile = graded(7, cubic);
    for (int i = 0; i <= 100; ++i)
    {
        EXPECT_NEAR(interpolate(profile, i / 100.0), cubic(i / 100.0), 1e-13);
    }
}

TEST(Interpolation, UsesTwoSamplesOnEitherSide)
{
    const Profile profile{{0, 99}, {1, 1}, {2, 1}, {3, 1}, {4, 1}, {5, -99}};
    EXPECT_NEAR(interpolate(profile, 2.1), 1, 1e-14);
    EXPECT_NEAR(interpolate(profile, 2.9), 1, 1e-14);
}

TEST(Interpolation, MakesDoWithFewSamplesAndNeverExtrapolates)
{
    EXPECT_DOUBLE_EQ(interpolate({{0, 1}, {2, 5}}, 0.5), 2);
    EXPECT_DOUBLE_EQ(interpolate({{3, 4}}, 3), 4);
    EXPECT_THROW(interpolate({{0, 1}, {2, 5}}, 2.1), std::domain_error);
    EXPECT_THROW(interpolate({}, 0), std::domain_error);
}

TEST(Extrema, FindTheVertexOfAParabolaBetweenSamples)
{
    const auto bowl = [](double x) { return 3 * (x - 0.37) * (x - 0.37) - 2; };
    const Sample least = minimum(graded(6, bowl));
    EXPECT_NEAR(least.position, 0.37, 1e-13);
    EXPECT_NEAR(least.value, -2, 1e-13);
    EXPECT_NEAR(
        maximum(graded(6, [&](double x) { return -bowl(x); })).value, 2, 1e-13);
}

TEST(Extrema, StandAtAnEndAndOnAPlateau)
{
    const Profile step{{0, 0}, {1, 1}, {2, 5}, {3, 5}};
    EXPECT_EQ(minimum(step).value, 0);
    EXPECT_EQ(maximum(step).value, 5);
    EXPECT_THROW(minimum({}), std::domain_error);
}

TEST(Bubbles, TheLongestIsFoundToSecondOrder)
{
    // Negative before 0.05, between 0.2 and 0.7, and after 0.9
    const auto shear = [](double x)
    { return -(x - 0.05) * (x - 0.2) * (x - 0.7) * (x - 0.9); };
    for (const int n : {40, 160, 640})
    {
        const Bubble bubble = longestBubble(graded(n, shear));
        EXPECT_NEAR(bubble.start.value_or(-1), 0.2, 2.0 / (n * n));
        EXPECT_NEAR(bubble.end.value_or(-1), 0.7, 2.0 / (n * n));
    }
}

TEST(Bubbles, HaveNoEndThatIsNotOnTheWall)
{
    const Bubble fromStart = longestBubble({{0, -1}, {1, -1}, {2, 3}});
    EXPECT_FALSE(fromStart.start);
    EXPECT_EQ(fromStart.end, 1.25);

    const Bubble toEnd = longestBubble({{0, 1}, {1, -1}, {2, -3}});
    EXPECT_EQ(toEnd.start, 0.5);
    EXPECT_FALSE(toEnd.end);

    const Bubble none = longestBubble({{0, 1}, {1, 0}, {2, 3}});
    EXPECT_FALSE(none.start || none.end);
}

TEST(Rows, GiveTheProfileOfShuffledPointsWithRoundOff)
{
    std::mt19937 random(1988);
    std::uniform_real_distribution<double> noise(-1e-12, 1e-12);
    std::vector<Point> points;
    for (const Sample& x : graded(8, cubic))
    {
        for (const Sample& y : graded(5, cubic))
        {
            points.push_back(
                {x.position, y.position + noise(random), x.value * y.value});
        }
    }
    // A row that stops short of the line, as an inlet channel's does
    points.push_back({0.1, 2, 0});
    std::shuffle(points.begin(), points.end(), random);

    const Profile profile = profileAcross(rowsOf(points, 1e-6), 0.42);
    ASSERT_EQ(profile.size(), 6U);
    for (const Sample& sample : profile)
    {
        EXPECT_NEAR(sample.value, cubic(0.42) * cubic(sample.position), 1e-10);
    }
}

TEST(Rows, RefuseAThickMeshAndALineOutside)
{
    EXPECT_THROW(rowsOf({{0, 0, 1}, {0, 0, 2}}, 1e-6), std::domain_error);
    EXPECT_THROW(
        profileAcross(rowsOf({{0, 0, 1}, {1, 0, 2}}, 1e-6), 3),
        std::domain_error);
}

TEST(Norms, AgreeWithAHandCalculation)
{
    const Errors errors = errorsOf({4, -2, 1, 8}, {1, 2, 1, 8});
    EXPECT_DOUBLE_EQ(errors.sum, 7);
    EXPECT_DOUBLE_EQ(errors.mean, 1.75);
    EXPECT_DOUBLE_EQ(errors.rms, 2.5);
    EXPECT_DOUBLE_EQ(errors.max, 4);
    EXPECT_EQ(errors.relative, 1.25);

    EXPECT_FALSE(errorsOf({1, 1, 1}, {2, 0, 2}).relative);
    EXPECT_THROW(errorsOf({1}, {1, 2}), std::domain_error);
    EXPECT_THROW(errorsOf({}, {}), std::domain_error);
}

TEST(Norms, AWiggleIsACellOutsideItsNeighboursRange)
{
    // Three cells in a line, then the boundary values at either end
    const std::vector<Link> links{{0, 1}, {1, 2}, {0, 3}, {2, 4}};
    EXPECT_EQ(largestWiggle({1, 2, 3, 0, 9}, 3, links), 0);
    EXPECT_EQ(largestWiggle({1, 5, 3, 0, 3}, 3, links), 2);
    EXPECT_EQ(largestWiggle({1, 1, -2, 1, 9}, 3, links), 3);
    EXPECT_EQ(largestWiggle({7}, 1, {}), 0);
}

TEST(Refinement, RecoversRandomPowerLaws)
{
    std::mt19937 random(2003);
    std::uniform_real_distribution<double> draw(0.5, 3.5);
    for (int trial = 0; trial < 100; ++trial)
    {
        const double order = draw(random);
        const double coefficient = draw(random);
        const double sign = trial % 2 == 0 ? 1 : -1;
        Profile errors;
        Profile values{{50, 0}}; // Too coarse to count
        for (const double size : {0.3, 0.1, 0.3 + draw(random)})
        {
            errors.push_back({size, coefficient * std::pow(size, order)});
            values.push_back({size, 6 + sign * errors.back().value});
        }

        EXPECT_NEAR(fitPowerLaw(errors).order, order, 1e-12);
        EXPECT_NEAR(fitPowerLaw(errors).coefficient, coefficient, 1e-12);
        const PowerLaw law = extrapolate(values);
        EXPECT_NEAR(law.order, order, 1e-9);
        EXPECT_NEAR(law.coefficient, sign * coefficient, 1e-9);
        EXPECT_NEAR(law.limit, 6, 1e-9);
    }
}

// CUBISTA's column of Table II in Alves et al. (2003), and their own fit to it
TEST(Refinement, ExtrapolatesAsAlvesDid)
{
    const PowerLaw law = extrapolate(
        {{1.0 / 80, 5.8697}, {1.0 / 120, 5.8936}, {1.0 / 160, 5.9012}});
    EXPECT_NEAR(law.limit, 5.9092, 3e-4);
    EXPECT_NEAR(law.order, 2.3, 0.05);
}

TEST(Refinement, RefusesWhatHasNoLimitOrOrder)
{
    EXPECT_THROW(extrapolate({{1, 1}, {2, 2}, {4, 1.5}}), std::domain_error);
    EXPECT_THROW(extrapolate({{1, 1}, {2, 1}, {4, 1}}), std::domain_error);
    EXPECT_THROW(extrapolate({{1, 1}, {2, 4}}), std::domain_error);
    EXPECT_THROW(fitPowerLaw({{1, 1}, {1, 4}}), std::domain_error);
    EXPECT_THROW(fitPowerLaw({{1, 0}, {2, 4}}), std::domain_error);
}
