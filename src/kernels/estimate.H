// Kernels::estimate, for programs that call it. The library's own schemes use
// reconstruct.H.
//
// A least-squares fit over the cell's links gives the difference along link j
// that a linear field would have, fit_j. The value one link's length behind the
// cell is then phiD - 2 fit_j, so a = 2 fit_j - b. Unclipped, that estimate
// makes new extrema. Clipped to a multiple of the differences to the real
// neighbours, it is 0 at an extremum, which is all that boundedness needs.

#ifndef nvd_estimate_H
#define nvd_estimate_H

#include "kernels/packs.H"

namespace Foam::nvd
{

//- n of the N components of one cell, from the component first on
template<int N, int n>
NVD_INLINE void
estimateRun(const Estimation& job, Index i, int first, Real reach) noexcept
{
    using V = Pack<n>;
    const std::ptrdiff_t begin = job.start[i];
    const std::ptrdiff_t end = job.start[i + 1];
    const V phiC = load<n>(valueOf<N>(job.nodes, job.cell[i]) + first);

    const auto difference = [&](std::ptrdiff_t link) NVD_LAMBDA
    { return load<n>(valueOf<N>(job.nodes, job.node[link]) + first) - phiC; };

    V fit[3] = {};
    V lowest{};
    V highest{};
    for (auto link = begin; link < end; ++link)
    {
        const V b = difference(link);
        lowest = lesser(lowest, b);
        highest = greater(highest, b);
        for (int k = 0; k < 3; ++k)
        {
            fit[k] += job.basis[3 * link + k] * b;
        }
    }

    Real* ghosts = job.nodes.ghosts + std::ptrdiff_t{N} * job.firstGhost;
    for (auto link = begin; link < end; ++link)
    {
        const Real* e = job.basis + 3 * link;
        V behind = difference(link)
                   - 2 * (e[0] * fit[0] + e[1] * fit[1] + e[2] * fit[2]);
        if (reach > 0)
        {
            behind =
                greater<V>(reach * lowest, lesser<V>(behind, reach * highest));
        }
        store<n>(ghosts + N * link + first, phiC + behind);
    }
}

//- Clip a cell's estimates of a vector along each link's own difference, which
//  is all that one limiter looks at, and does not depend on the axes
template<int Bytes>
void clipAlongLinks(const Estimation& job, Index i) noexcept
{
    const Real* phiC = valueOf<3>(job.nodes, job.cell[i]);

    for (Index link = job.start[i]; link < job.start[i + 1]; ++link)
    {
        const Real* phiD = valueOf<3>(job.nodes, job.node[link]);
        Real* phiU =
            job.nodes.ghosts + std::ptrdiff_t{3} * (job.firstGhost + link);

        Real direction[3];
        Real largest = 0;
        for (int k = 0; k < 3; ++k)
        {
            direction[k] = phiD[k] - phiC[k];
            largest = greater(largest, magnitude(direction[k]));
        }
        for (Real& component : direction)
        {
            component = ratio(component, largest);
        }

        const auto below = [&](const Real* phi) NVD_LAMBDA
        {
            return direction[0] * (phiC[0] - phi[0])
                   + direction[1] * (phiC[1] - phi[1])
                   + direction[2] * (phiC[2] - phi[2]);
        };

        Real most = 0;
        for (Index other = job.start[i]; other < job.start[i + 1]; ++other)
        {
            most = greater(
                most, Real(estimateReach)
                          * below(valueOf<3>(job.nodes, job.node[other])));
        }

        const Real a = below(phiU);
        if (a > most)
        {
            for (int k = 0; k < 3; ++k)
            {
                phiU[k] = phiC[k] + most / a * (phiU[k] - phiC[k]);
            }
        }
    }
}

template<int Bytes, int N>
void estimateComponents(const Estimation& shared) noexcept
{
    const Estimation job = shared; // a copy that no store can alias
    const bool alongLinks = N == 3 && job.nodes.oneLimiter;
    const Real reach = job.clip && !alongLinks ? estimateReach : 0;

    for (Index i = 0; i < job.nCells; ++i)
    {
        forRuns<N, std::min(lanesIn<Bytes>, lanesIn<32>)>(
            [&](int first, auto count) NVD_LAMBDA
            { estimateRun<N, decltype(count)::value>(job, i, first, reach); });

        if (alongLinks)
        {
            clipAlongLinks<Bytes>(shared, i);
        }
    }
}

template<int Bytes>
void estimate(const Estimation& job)
{
    withComponents(
        job.nodes.nComponents, [&job](auto n) NVD_LAMBDA
        { estimateComponents<Bytes, decltype(n)::value>(job); });
}

} // namespace Foam::nvd

#endif
