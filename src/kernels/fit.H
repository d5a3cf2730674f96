// The gradient of an irregular cell, and the range of the values around it.

#ifndef nvd_fit_H
#define nvd_fit_H

#include "kernels/packs.H"

namespace Foam::nvd
{

//- The share of a wide cell's gradient that is the mean of its neighbours'.
//  With their own gradients alone, even linear upwind diverges on tetrahedra.
constexpr Real smoothing = 0.75;

//- Some components of a cell's gradient, and their range around the cell
template<class V>
struct Fit
{
    V gradient[3];
    V least;
    V greatest;
};

//- A cell and n of its N components
template<int N, int n>
struct CellRun
{
    using V = Lanes<n>;

    const Reconstruction& job;
    Index i;
    int first;

    [[nodiscard]] NVD_INLINE V value(Index node) const noexcept
    {
        return loadLanes<n>(valueOf<N>(job.nodes, node) + first);
    }

    [[nodiscard]] NVD_INLINE Real* place(Index fit) const noexcept
    {
        return job.fits + std::ptrdiff_t{fitSize(N)} * fit + 5 * first;
    }

    [[nodiscard]] NVD_INLINE Fit<V> stored(Index fit) const noexcept
    {
        const auto part = [from = place(fit)](int k) NVD_LAMBDA
        {
            V lanes;
            __builtin_memcpy(
                &lanes, from + k * sizeof(V) / sizeof(Real), sizeof(V));
            return lanes;
        };
        return {{part(0), part(1), part(2)}, part(3), part(4)};
    }

    NVD_INLINE void keep(const Fit<V>& fit) const noexcept
    {
        const V parts[] = {
            fit.gradient[0], fit.gradient[1], fit.gradient[2], fit.least,
            fit.greatest};
        for (int k = 0; k < 5; ++k)
        {
            __builtin_memcpy(
                place(job.ownFit[i]) + k * sizeof(V) / sizeof(Real), &parts[k],
                sizeof(V));
        }
    }

    //- From the cell and its face neighbours
    [[nodiscard]] NVD_INLINE Fit<V> fitted() const noexcept
    {
        const V phiC = value(job.cell[i]);

        Fit<V> fit{{}, phiC, phiC};
        for (std::ptrdiff_t link = job.start[i]; link < job.start[i + 1];
             ++link)
        {
            const V phi = value(job.node[link]);
            fit.least = lesser(fit.least, phi);
            fit.greatest = greater(fit.greatest, phi);
            for (int k = 0; k < 3; ++k)
            {
                fit.gradient[k] += job.basis[3 * link + k] * (phi - phiC);
            }
        }
        return fit;
    }

    //- The same; for a wide cell, from its neighbours' neighbours too
    [[nodiscard]] NVD_INLINE Fit<V> widened() const noexcept
    {
        Fit<V> fit = job.ownFit[i] < 0 ? fitted() : stored(job.ownFit[i]);
        if (!job.wide[i])
        {
            return fit;
        }

        V sum[3] = {};
        for (Index link = job.start[i]; link < job.start[i + 1]; ++link)
        {
            const Fit<V> other = stored(job.fit[link]);
            fit.least = lesser(fit.least, other.least);
            fit.greatest = greater(fit.greatest, other.greatest);
            for (int k = 0; k < 3; ++k)
            {
                sum[k] += other.gradient[k];
            }
        }

        const Real share = smoothing / Real(job.start[i + 1] - job.start[i]);
        for (int k = 0; k < 3; ++k)
        {
            fit.gradient[k] =
                (1 - smoothing) * fit.gradient[k] + share * sum[k];
        }
        return fit;
    }
};

template<int Bytes>
constexpr int longestRun = std::min(lanesIn<Bytes>, 4);

template<int N, int Most>
NVD_INLINE void fitComponents(const Reconstruction& shared) noexcept
{
    const Reconstruction job = shared;

    for (Index i = 0; i < job.nCells; ++i)
    {
        if (job.ownFit[i] >= 0)
        {
            forRuns<N, Most>(
                [&](int first, auto count) NVD_LAMBDA
                {
                    const CellRun<N, decltype(count)::value> run{job, i, first};
                    run.keep(run.fitted());
                });
        }
    }
}

template<int Bytes>
void fit(const Reconstruction& job)
{
    if (job.nodes.oneLimiter)
    {
        fitComponents<3, 1>(job);
        return;
    }

    withComponents(
        job.nodes.nComponents, [&](auto n) NVD_LAMBDA
        { fitComponents<decltype(n)::value, longestRun<Bytes>>(job); });
}

} // namespace Foam::nvd

#endif
