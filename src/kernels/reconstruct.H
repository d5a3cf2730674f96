// The loops that give each reconstructed face the correction of rise.H. It is
// stored as the far-upwind value phiU = phiC - 2 (phif - phiC).

#ifndef nvd_reconstruct_H
#define nvd_reconstruct_H

#include "kernels/rise.H"

namespace Foam::nvd
{

//- Whether a link's face is reconstructed, and the cell is upwind of it or on a
//  coupled patch may be. It does not branch on the flux, which cannot be
//  foreseen.
NVD_INLINE bool
isOutflow(const Reconstruction& job, Index cell, Index link) noexcept
{
    const Index to = job.node[link];
    const bool forward = to >= 0 && job.flux[job.face[link]] >= 0;
    return (job.ghost[link] >= 0) & ((to < 0) | (forward == (to > cell)));
}

NVD_INLINE Outflow
outflowOf(const Reconstruction& job, std::ptrdiff_t cell, Index link) noexcept
{
    const std::ptrdiff_t to = job.node[link];
    const std::ptrdiff_t face = job.face[link];
    const Real* centre = job.cellCentres + 3 * cell;

    Outflow out;
    out.w =
        to < 0 ? job.coupledW[~to] : std::abs(Real(to < cell) - job.w[face]);
    for (int k = 0; k < 3; ++k)
    {
        out.toDownwind[k] = to < 0 ? job.ghostLinks[3 * ~to + k]
                                   : job.cellCentres[3 * to + k] - centre[k];
        out.toFace[k] = job.atFaceCentres
                            ? job.faceCentres[3 * face + k] - centre[k]
                            : out.w * out.toDownwind[k];
    }
    return out;
}

//- Some cells that follow each other and are all wide or all not, and some of
//  their outflows. Listing these first leaves loops with no branch to
//  mispredict.
struct Batch
{
    static constexpr int mostCells = 32;
    static constexpr int mostLinks = 128;

    Index first;
    int nCells;

    int nLinks;
    Index link[mostLinks];
    int cell[mostLinks]; // counted from first
};

//- The rises of a scalar's outflows, one face to a lane
struct Rises
{
    static constexpr int size = Batch::mostLinks + 16;

    Real toFace[size], curvature[size], mostOnLine[size], offLine[size];
    Real below[size], above[size], correction[size];
};

template<int Bytes>
NVD_INLINE void
limitScalars(const Tangents& curve, Rises& rises, int size) noexcept
{
    constexpr int W = lanesIn<Bytes>;
    for (Real* part :
         {rises.toFace, rises.mostOnLine, rises.curvature, rises.offLine,
          rises.below, rises.above})
    {
        store<W>(part + size, Pack<W>{});
    }

    for (int i = 0; i < size; i += W)
    {
        store<W>(
            rises.correction + i,
            boundedCorrection<Pack<W>>(
                curve,
                {load<W>(rises.toFace + i), load<W>(rises.curvature + i),
                 load<W>(rises.mostOnLine + i), load<W>(rises.offLine + i)},
                load<W>(rises.below + i), load<W>(rises.above + i)));
    }
}

//- n of the N components of a batch, from the component first on
template<int Bytes, int N, int n>
NVD_INLINE void reconstructRun(
    const Reconstruction& job, const Batch& batch, int first) noexcept
{
    using V = Lanes<n>;
    const Tangents curve =
        job.wide[batch.first] ? job.inWideCells : job.inOthers;
    const CellRun<N, n> any{job, batch.first, first};

    Fit<V> fits[Batch::mostCells];
    V values[Batch::mostCells];
    for (int i = 0; i < batch.nCells; ++i)
    {
        fits[i] = CellRun<N, n>{job, batch.first + i, first}.widened();
        values[i] = any.value(job.cell[batch.first + i]);
    }

    const auto riseAt = [&](int i) NVD_LAMBDA
    {
        const int cell = batch.cell[i];
        return riseOf(
            fits[cell],
            outflowOf(job, job.cell[batch.first + cell], batch.link[i]),
            any.value(job.node[batch.link[i]]) - values[cell]);
    };
    const auto deliver = [&](int i, V correction) NVD_LAMBDA
    {
        storeLanes<n>(
            job.nodes.ghosts + std::ptrdiff_t{N} * job.ghost[batch.link[i]]
                + first,
            values[batch.cell[i]] - 2 * correction);
    };

    if (!job.bounded)
    {
        for (int i = 0; i < batch.nLinks; ++i)
        {
            const Index to = job.node[batch.link[i]];
            const Index face =
                to < 0 ? job.nInternalFaces + ~to : job.face[batch.link[i]];
            const Tangents line =
                job.beta ? atPeclet(curve, job.form, job.beta[face]) : curve;
            const Rise<V> rise = riseAt(i);
            deliver(
                i, line.order * rise.toFace + line.kappa[0] * rise.curvature);
        }
    }
    else if constexpr (n == 1)
    {
        Rises rises;
        for (int i = 0; i < batch.nLinks; ++i)
        {
            const Rise<V> rise = riseAt(i);
            rises.toFace[i] = rise.toFace;
            rises.mostOnLine[i] = rise.mostOnLine;
            rises.curvature[i] = rise.curvature;
            rises.offLine[i] = rise.offLine;
            rises.below[i] = values[batch.cell[i]] - fits[batch.cell[i]].least;
            rises.above[i] =
                fits[batch.cell[i]].greatest - values[batch.cell[i]];
        }
        limitScalars<Bytes>(curve, rises, batch.nLinks);
        for (int i = 0; i < batch.nLinks; ++i)
        {
            deliver(i, rises.correction[i]);
        }
    }
    else
    {
        for (int i = 0; i < batch.nLinks; ++i)
        {
            const int cell = batch.cell[i];
            deliver(
                i, boundedCorrection<V>(
                       curve, riseAt(i), values[cell] - fits[cell].least,
                       fits[cell].greatest - values[cell]));
        }
    }
}

template<int Bytes>
void reconstructAsOne(const Reconstruction& job, Index i) noexcept
{
    const CellRun<3, 1> runs[] = {{job, i, 0}, {job, i, 1}, {job, i, 2}};
    Fit<Real> fits[3];
    for (int k = 0; k < 3; ++k)
    {
        fits[k] = runs[k].widened();
    }

    for (Index link = job.start[i]; link < job.start[i + 1]; ++link)
    {
        if (!isOutflow(job, job.cell[i], link))
        {
            continue;
        }

        const Outflow out = outflowOf(job, job.cell[i], link);
        Rise<Real> rise[3];
        for (int k = 0; k < 3; ++k)
        {
            rise[k] = riseOf(
                fits[k], out,
                runs[k].value(job.node[link]) - runs[k].value(job.cell[i]));
        }
        limitAsOne(
            job, i, rise,
            job.nodes.ghosts + std::ptrdiff_t{3} * job.ghost[link]);
    }
}

//- Ask for what a link will read. A cell's far neighbours are not in the cache.
template<int N>
NVD_INLINE void prefetchLink(const Reconstruction& job, Index link) noexcept
{
    const std::ptrdiff_t fit = job.fit[link];
    for (int k = 0; k < fitSize(N); k += 8)
    {
        __builtin_prefetch(job.fits + fitSize(N) * fit + k);
    }
}

template<int Bytes, int N>
void reconstructComponents(const Reconstruction& shared) noexcept
{
    const Reconstruction job = shared; // a copy that no store can alias

    // A cell with more links than a batch holds goes on in the next
    Batch batch{};
    Index link = 0;
    for (Index i = 0; i < job.nCells;)
    {
        batch.first = i;
        int nLinks = 0;
        const Index last = std::min<Index>(i + Batch::mostCells, job.nCells);
        const Index lastLink = link + Batch::mostLinks;

        for (; i < last && job.wide[i] == job.wide[batch.first]; ++i)
        {
            batch.nCells = static_cast<int>(i - batch.first) + 1;
            for (const Index end = std::min(job.start[i + 1], lastLink);
                 link < end; ++link)
            {
                prefetchLink<N>(job, link);
                batch.link[nLinks] = link;
                batch.cell[nLinks] = batch.nCells - 1;
                nLinks += isOutflow(job, job.cell[i], link);
            }
            if (link < job.start[i + 1])
            {
                break;
            }
        }
        batch.nLinks = nLinks;

        forRuns<N, longestRun<Bytes>>(
            [&](int first, auto count) NVD_LAMBDA {
                reconstructRun<Bytes, N, decltype(count)::value>(
                    job, batch, first);
            });
    }
}

template<int Bytes>
void reconstruct(const Reconstruction& job)
{
    if (job.nodes.oneLimiter)
    {
        for (Index i = 0; i < job.nCells; ++i)
        {
            reconstructAsOne<Bytes>(job, i);
        }
        return;
    }

    withComponents(
        job.nodes.nComponents, [&](auto n) NVD_LAMBDA
        { reconstructComponents<Bytes, decltype(n)::value>(job); });
}

} // namespace Foam::nvd

#endif
