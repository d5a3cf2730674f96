// Every instruction set against a plain loop over the curve, on random faces.

#include "kernels/kernels.H"
#include "support/Traps.H"
#include "support/entries.H"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

using namespace Foam::nvd;
using namespace Foam::nvd::test;

namespace
{

using Reals = std::vector<Real>;
using Indices = std::vector<Index>;

constexpr Index nCells = 40;
constexpr Index nGhosts = 9;
constexpr Real untouched = 77;

void expectNear(const Reals& found, const Reals& expected)
{
    ASSERT_EQ(found.size(), expected.size());
    for (std::size_t i = 0; i < found.size(); ++i)
    {
        ASSERT_NEAR(found[i], expected[i], 1e-12) << "at " << i;
    }
}

struct RandomFaces
{
    std::mt19937 random{3};
    Index size;
    int n;

    //- Values in steps of a quarter, so that many differences are exactly 0
    Reals cells = reals(nCells * n, -1, 1, 4);
    Reals ghosts = reals(nGhosts * n, -1, 1, 4);
    Indices cell[2] = {indices(size, 0), indices(size, 0)};
    Indices far[2] = {indices(size, -nGhosts), indices(size, -nGhosts)};
    Reals g[2] = {reals(size, -1, 1), reals(size, -1, 1)};
    Reals w = reals(size, 0.1, 0.9);
    Reals flux = reals(size, -1, 1, 4);
    Reals beta = reals(size, 0.01, 1);

    RandomFaces(Index nFaces, int nComponents) : size(nFaces), n(nComponents) {}

    Reals reals(Index count, Real from, Real to, Real steps = 1e9)
    {
        std::uniform_real_distribution<Real> any(from, to);
        Reals values(count);
        for (Real& value : values)
        {
            value = std::round(any(random) * steps) / steps;
        }
        return values;
    }

    Indices indices(Index count, Index from)
    {
        std::uniform_int_distribution<Index> any(from, nCells - 1);
        Indices values(count);
        for (Index& value : values)
        {
            value = any(random);
        }
        return values;
    }

    Sweep sweep(const Curve& curve)
    {
        Sweep job;
        job.curve = &curve;
        job.nodes = {n, cells.data(), ghosts.data()};
        job.nFaces = size;
        job.owner = {cell[0].data(), far[0].data(), g[0].data()};
        job.neighbour = {cell[1].data(), far[1].data(), g[1].data()};
        job.w = w.data();
        job.flux = flux.data();
        job.beta = beta.data();
        return job;
    }

    //- A face's component, from the curve alone
    [[nodiscard]] std::pair<Real, Real>
    upwindAndIncrement(const Curve& curve, Index f, int k) const
    {
        const int up = flux[f] >= 0 ? 0 : 1;
        const Index u = far[up][f];
        const Real phiU = u < 0 ? ghosts[n * ~u + k] : cells[n * u + k];
        const Real phiC = cells[n * cell[up][f] + k];
        const Real phiD = cells[n * cell[1 - up][f] + k];

        return {
            phiC, curve.correction(
                      phiC - phiU, phiD - phiC,
                      {g[up][f],
                       std::copysign(up == 0 ? w[f] : 1 - w[f], g[1 - up][f])},
                      2 / beta[f] - 2)};
    }
};

void expectSweep(const Kernels& kernels, const Curve& curve, RandomFaces& faces)
{
    const int n = faces.n;

    // increments, face values, lower, upper, diag, source; each face array has
    // room at its end that must stay as it is
    const std::vector<Reals> blank{
        Reals(n * faces.size + 16, untouched),
        Reals(n * faces.size + 16, untouched),
        Reals(faces.size + 16, untouched),
        Reals(faces.size + 16, untouched),
        Reals(nCells, 1),
        Reals(n * nCells, 1)};

    std::vector<Reals> expected = blank;
    for (Index f = 0; f < faces.size; ++f)
    {
        const Real flux = faces.flux[f];
        expected[2][f] = -std::max<Real>(flux, 0);
        expected[3][f] = std::min<Real>(flux, 0);
        expected[4][faces.cell[0][f]] -= expected[2][f];
        expected[4][faces.cell[1][f]] -= expected[3][f];

        for (int k = 0; k < n; ++k)
        {
            const auto [phiC, increment] =
                faces.upwindAndIncrement(curve, f, k);
            expected[0][n * f + k] = increment;
            expected[1][n * f + k] = phiC + increment;
            expected[5][n * faces.cell[0][f] + k] -= flux * increment;
            expected[5][n * faces.cell[1][f] + k] += flux * increment;
        }
    }

    std::vector<Reals> found = blank;
    std::vector<Sweep> jobs(3, faces.sweep(curve));
    jobs[0].increments = found[0].data();
    jobs[1].faceValues = found[1].data();
    jobs[2].matrix = {
        found[2].data(), found[3].data(), found[4].data(), found[5].data()};

    const Traps traps;
    for (const Sweep& job : jobs)
    {
        kernels.sweep(job);
    }
    EXPECT_FALSE(traps.raised());

    for (std::size_t i = 0; i < found.size(); ++i)
    {
        expectNear(found[i], expected[i]);
    }
}

//- What a job gives with each instruction set must be what the portable one
//  gives
template<class Job>
void expectAllAgree(const Job& job)
{
    const Reals portable = job(availableKernels().front());
    for (const Kernels& kernels : availableKernels())
    {
        SCOPED_TRACE(kernels.name);
        const Traps traps;
        const Reals found = job(kernels);
        EXPECT_FALSE(traps.raised());
        expectNear(found, portable);
    }
}

} // namespace

TEST(Kernels, SweepsMatchTheCurveForAnyNumberOfFaces)
{
    for (const int n : {1, 3, 6, 9})
    {
        for (const Index size : {0, 1, 7, 32, 33, 64, 301})
        {
            RandomFaces faces(size, n);
            for (const Kernels& kernels : availableKernels())
            {
                for (const Entry& entry : allEntries())
                {
                    SCOPED_TRACE(
                        testing::Message()
                        << kernels.name << ' ' << entry.text() << ", " << size
                        << " x " << n);
                    expectSweep(kernels, entry.curve, faces);
                    ASSERT_FALSE(HasFailure());
                }
            }
        }
    }
}

TEST(Kernels, InstructionSetsAgreeOnOneLimiter)
{
    RandomFaces faces(101, 3);
    for (const Entry& entry : boundedEntries())
    {
        expectAllAgree(
            [&](const Kernels& kernels)
            {
                Reals increments(3 * faces.size);
                Sweep job = faces.sweep(entry.curve);
                job.nodes.oneLimiter = true;
                job.increments = increments.data();
                kernels.sweep(job);
                return increments;
            });
    }
}

TEST(Kernels, InstructionSetsAgreeOnEstimates)
{
    for (const int n : {1, 3, 6, 9})
    {
        RandomFaces faces(20, n);
        const Indices start{0, 4, 9, 20};
        const Reals basis = faces.reals(60, -1, 1);

        expectAllAgree(
            [&](const Kernels& kernels)
            {
                Reals ghosts = faces.ghosts;
                ghosts.resize(n * (nGhosts + 20) + 16, untouched);
                kernels.estimate(
                    {{n, faces.cells.data(), ghosts.data()},
                     3,
                     faces.cell[0].data(),
                     start.data(),
                     faces.far[0].data(),
                     basis.data(),
                     nGhosts,
                     true});
                EXPECT_EQ(ghosts[n * (nGhosts + 20)], untouched);
                return ghosts;
            });
    }
}

TEST(Kernels, RelaxationLagsAtFirstAndEndsOnTheTrueIncrements)
{
    const Curve curve = papers::smart();

    for (const Kernels& kernels : availableKernels())
    {
        for (const int n : {1, 6})
        {
            RandomFaces faces(75, n);
            Reals exact(n * faces.size);
            Sweep job = faces.sweep(curve);
            job.increments = exact.data();
            kernels.sweep(job);

            Reals relaxed(exact.size());
            Reals last(exact.size());
            std::vector<float> rates(exact.size(), 0.5F);
            job.increments = relaxed.data();
            job.memory = {last.data(), 0.25, nullptr, true};
            kernels.sweep(job);

            Reals quarter = exact;
            for (Real& value : quarter)
            {
                value /= 4;
            }
            expectNear(relaxed, quarter);

            job.memory.rate = 1;
            job.memory.rates = rates.data();
            for (int i = 0; i < 60; ++i)
            {
                kernels.sweep(job);
            }
            expectNear(relaxed, exact);
        }
    }
}
