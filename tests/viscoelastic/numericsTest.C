// Anderson acceleration and the profiles of developed flow

#include <gtest/gtest.h>

#include "viscoelastic/boundaryConditions/developedProfile.H"
#include "viscoelastic/numerics/andersonMixer.H"

#include "StringStream.H"

namespace Foam::nvd
{
namespace
{

//- The error after some iterations of a map whose fixed point is all ones
scalar errorAfter(label iterations, label depth)
{
    const scalarField contraction(scalarList({0.99, 0.9, -0.95, 0.5, 0.1}));
    andersonMixer mixer(depth);
    scalarField x(contraction.size(), Zero);
    for (label i = 0; i < iterations; ++i)
    {
        scalarField result(1 + contraction * (x - 1));
        mixer.mix(result, result - x);
        x = result;
    }
    return max(mag(x - 1));
}

TEST(andersonMixer, solvesALinearMapInAboutAsManyStepsAsUnknowns)
{
    EXPECT_LT(errorAfter(10, 5), 1e-6);
}

TEST(andersonMixer, depthZeroIsThePlainIteration)
{
    EXPECT_NEAR(errorAfter(10, 0), std::pow(0.99, 10), 1e-12);
}

TEST(andersonMixer, staysAtTheSolutionWhenItsHistoryDegenerates)
{
    EXPECT_LT(errorAfter(200, 20), 1e-12);
}

developedProfile profile(const std::string& entries)
{
    return developedProfile(dictionary(IStringStream(entries)()));
}

const vector alongX(1, 0, 0);

TEST(developedProfile, channelAndPipeAreParabolas)
{
    const vector point(9, 2, 1);
    const auto channel =
        profile("shape channel; centre (0 1 0); halfWidth (0 2 0);")
            .at(point, alongX);
    EXPECT_DOUBLE_EQ(channel.speed, 0.75);
    EXPECT_EQ(channel.gradient, vector(0, -0.5, 0));

    const auto pipe =
        profile("shape pipe; centre (0 1 0); radius 2;").at(point, alongX);
    EXPECT_DOUBLE_EQ(pipe.speed, 0.5);
    EXPECT_EQ(pipe.gradient, vector(0, -0.5, -0.5));
}

TEST(developedProfile, theDuctSolvesPoissonsEquationAndRestsAtItsWalls)
{
    const developedProfile duct(profile(
        "shape duct; centre (0 0 0); halfWidth (0 3 0); halfHeight (0 0 1);"));
    const auto at = [&](scalar y, scalar z)
    { return duct.at(vector(0, y, z), alongX); };

    const scalar h = 1e-4;
    for (const scalar y : {0.0, -1.3, 2.8})
    {
        const scalar z = 0.6;
        const vector gradient(
            0, at(y + h, z).speed - at(y - h, z).speed,
            at(y, z + h).speed - at(y, z - h).speed);
        EXPECT_LT(mag(at(y, z).gradient - gradient / (2 * h)), 1e-6);

        const scalar divergence =
            at(y + h, z).gradient.y() - at(y - h, z).gradient.y()
            + at(y, z + h).gradient.z() - at(y, z - h).gradient.z();
        EXPECT_NEAR(divergence / (2 * h), -2, 1e-6);
        EXPECT_NEAR(at(y, 1 - 1e-9).speed, 0, 1e-7);
    }
    EXPECT_NEAR(at(3 - 1e-9, 0.4).speed, 0, 1e-7);
    EXPECT_FALSE(at(3.1, 0).inside);
}

} // namespace
} // namespace Foam::nvd
