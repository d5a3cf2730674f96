// Face values where U, C and D do not lie in a row.
//
// The gradient of C gives the rise to the face's centre, G = grad.(xf - xC),
// and the curvature along the link to D, e = phiD - phiC - grad.(xD - xC). The
// correction to upwind is G + kappa e, which is exact for a linear field on any
// mesh. Each curve brings its own kappa: QUICK has 1/4, Fromm's scheme 0.
//
// A bounded curve then keeps the correction within multiples of the distances
// from phiC to the least and the greatest value around C, as in Park, Yoon and
// Kim, J. Comput. Phys. 229 (2010). It is zero at an extremum and never reaches
// one, which is all that a bounded solution needs. The range stands in for phiU
// and phiD, and is wide enough for a linear field to pass unclipped.
//
// The result is stored as the value phiU = phiC - 2 (phif - phiC).

#ifndef nvd_reconstruct_H
#define nvd_reconstruct_H

#include "kernels/packs.H"

namespace Foam::nvd
{

//- The share of a wide cell's gradient that is the mean of its neighbours'.
//  With their own gradients alone, even linear upwind diverges on tetrahedra.
constexpr Real smoothing = 0.75;

//- A face value may leave the interval from phiC to phiD by so many times the
//  correction for skewness. A linear field needs 1, which converges slowly.
constexpr Real skewAllowance = 3;

//- A vector with one limiter has only the range of the nearest cells, and
//  reaches so much further in return
constexpr Real oneLimiterReach = 1.5;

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

//- What a face's correction is made of
template<class V>
struct Rise
{
    V toFace;     // G
    V toDownwind; // phiD - phiC
    V curvature;  // e
    V skew;       // the part of G that is off the line from C to D
};

//- A face as its upwind cell sees it
struct Outflow
{
    Index node;
    Real w;
    Real toFace[3];
    Real toDownwind[3];
};

template<class V>
NVD_INLINE Rise<V>
riseOf(const Fit<V>& fit, const Outflow& out, V toDownwind) noexcept
{
    const auto over = [&fit](const Real* r) NVD_LAMBDA
    {
        return r[0] * fit.gradient[0] + r[1] * fit.gradient[1]
               + r[2] * fit.gradient[2];
    };

    const V toFace = over(out.toFace);
    const V alongLink = over(out.toDownwind);
    return {
        toFace, toDownwind, toDownwind - alongLink, toFace - out.w * alongLink};
}

template<class V>
NVD_INLINE V clamped(V x, V least, V greatest) noexcept
{
    return greater(least, lesser(x, greatest));
}

//- A bounded correction, given how far the range reaches below and above phiC
template<class V>
NVD_INLINE V boundedCorrection(
    const Tangents& curve, const Rise<V>& rise, V below, V above) noexcept
{
    const V one = curve.order * rise.toFace + curve.kappa[0] * rise.curvature;
    const V two = curve.order * rise.toFace + curve.kappa[1] * rise.curvature;
    const V minmod = clamped(V{}, lesser(one, two), greater(one, two));
    const V line =
        curve.kappa[0] > curve.kappa[1] ? one + two - minmod : minmod;

    const V slack = skewAllowance * magnitude(rise.skew);
    const V down = lesser<V>(
        lesser<V>(curve.last * below, curve.first * above),
        slack - lesser(rise.toDownwind, V{}));
    const V up = lesser<V>(
        lesser<V>(curve.last * above, curve.first * below),
        slack + greater(rise.toDownwind, V{}));
    return clamped<V>(line, -down, up);
}

//- The line of SGSD or hybrid on a face, from theirs at a Peclet number of 0
NVD_INLINE Tangents atPeclet(Tangents line, Form form, Real beta) noexcept
{
    if (form == Form::sgsd)
    {
        line.kappa[0] = lesser<Real>(beta - Real(0.5), line.kappa[0]);
    }
    else if (beta <= Real(0.5))
    {
        line.order = line.kappa[0] = 0;
    }
    return line;
}

//- A vector's correction with one limiter, which is found along the unlimited
//  correction and so does not depend on the axes
NVD_INLINE void limitAsOne(
    const Reconstruction& job, Index i, const Rise<Real>* rise,
    Real* phiU) noexcept
{
    const Tangents& curve = job.wide[i] ? job.inWideCells : job.inOthers;
    const Real* phiC = valueOf<3>(job.nodes, job.cell[i]);

    Real line[3];
    Real largest = 0;
    for (int k = 0; k < 3; ++k)
    {
        line[k] = curve.order * rise[k].toFace
                  + (curve.kappa[0] + curve.kappa[1]) / 2 * rise[k].curvature;
        largest = greater(largest, magnitude(line[k]));
    }

    // A direction of order 1, so that no square overflows or vanishes
    Real direction[3];
    Real length = 0;
    Rise<Real> along{};
    for (int k = 0; k < 3; ++k)
    {
        direction[k] = ratio(line[k], largest);
        length += direction[k] * line[k];
        along.toFace += direction[k] * rise[k].toFace;
        along.toDownwind += direction[k] * rise[k].toDownwind;
        along.curvature += direction[k] * rise[k].curvature;
        along.skew += direction[k] * rise[k].skew;
    }

    Real below = 0;
    Real above = 0;
    for (Index link = job.start[i]; link < job.start[i + 1]; ++link)
    {
        const Real* phi = valueOf<3>(job.nodes, job.node[link]);
        const Real difference = direction[0] * (phi[0] - phiC[0])
                                + direction[1] * (phi[1] - phiC[1])
                                + direction[2] * (phi[2] - phiC[2]);
        below = greater(below, -difference);
        above = greater(above, difference);
    }

    Tangents further = curve;
    further.first *= oneLimiterReach;
    const Real share =
        ratio(boundedCorrection(further, along, below, above), length);
    for (int k = 0; k < 3; ++k)
    {
        phiU[k] = phiC[k] - 2 * share * line[k];
    }
}

//- Call action(link, outflow) for the reconstructed faces of which the i-th
//  cell is upwind, or on a coupled patch may be
template<class Action>
NVD_INLINE void
forOutflows(const Reconstruction& job, Index i, const Action& action) noexcept
{
    const std::ptrdiff_t cell = job.cell[i];
    const Real* centre = job.cellCentres + 3 * cell;

    for (Index link = job.start[i]; link < job.start[i + 1]; ++link)
    {
        const std::ptrdiff_t to = job.node[link];
        const std::ptrdiff_t face = job.face[link];
        const bool owns = to > cell;
        if (job.ghost[link] < 0 || (to >= 0 && (job.flux[face] >= 0) != owns))
        {
            continue;
        }

        Outflow out;
        out.node = to;
        out.w =
            to < 0 ? job.coupledW[~to] : magnitude(Real(!owns) - job.w[face]);
        for (int k = 0; k < 3; ++k)
        {
            out.toDownwind[k] = to < 0
                                    ? job.ghostLinks[3 * ~to + k]
                                    : job.cellCentres[3 * to + k] - centre[k];
            out.toFace[k] = job.atFaceCentres
                                ? job.faceCentres[3 * face + k] - centre[k]
                                : out.w * out.toDownwind[k];
        }
        action(link, out);
    }
}

template<int N, int n>
NVD_INLINE void reconstructRun(const CellRun<N, n>& run) noexcept
{
    using V = Lanes<n>;
    const Reconstruction& job = run.job;
    const Tangents& curve = job.wide[run.i] ? job.inWideCells : job.inOthers;
    const V phiC = run.value(job.cell[run.i]);
    const Fit<V> fit = run.widened();

    forOutflows(
        job, run.i,
        [&](Index link, const Outflow& out) NVD_LAMBDA
        {
            const Rise<V> rise = riseOf(fit, out, run.value(out.node) - phiC);

            V correction;
            if (job.bounded)
            {
                correction = boundedCorrection<V>(
                    curve, rise, phiC - fit.least, fit.greatest - phiC);
            }
            else
            {
                const Index face = out.node < 0 ? job.nInternalFaces + ~out.node
                                                : job.face[link];
                const Tangents line =
                    job.beta ? atPeclet(curve, job.form, job.beta[face])
                             : curve;
                correction =
                    line.order * rise.toFace + line.kappa[0] * rise.curvature;
            }

            storeLanes<n>(
                job.nodes.ghosts + std::ptrdiff_t{N} * job.ghost[link]
                    + run.first,
                phiC - 2 * correction);
        });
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

    forOutflows(
        job, i,
        [&](Index link, const Outflow& out) NVD_LAMBDA
        {
            Rise<Real> rise[3];
            for (int k = 0; k < 3; ++k)
            {
                rise[k] = riseOf(
                    fits[k], out,
                    runs[k].value(out.node) - runs[k].value(job.cell[i]));
            }
            limitAsOne(
                job, i, rise,
                job.nodes.ghosts + std::ptrdiff_t{3} * job.ghost[link]);
        });
}

//- Call action with each run of at most Most components of each irregular cell
template<int N, int Most, class Action>
NVD_INLINE void
forCellRuns(const Reconstruction& shared, const Action& action) noexcept
{
    const Reconstruction job = shared; // a copy that no store can alias

    for (Index i = 0; i < job.nCells; ++i)
    {
        forRuns<N, Most>(
            [&](int first, auto count) NVD_LAMBDA {
                action(CellRun<N, decltype(count)::value>{job, i, first});
            });
    }
}

template<int Bytes>
constexpr int longestRun = std::min(lanesIn<Bytes>, 4);

template<int Bytes>
void fit(const Reconstruction& job)
{
    const auto keep = [](const auto& run) NVD_LAMBDA
    {
        if (run.job.ownFit[run.i] >= 0)
        {
            run.keep(run.fitted());
        }
    };

    if (job.nodes.oneLimiter)
    {
        forCellRuns<3, 1>(job, keep);
        return;
    }

    withComponents(
        job.nodes.nComponents, [&](auto n) NVD_LAMBDA
        { forCellRuns<decltype(n)::value, longestRun<Bytes>>(job, keep); });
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
        job.nodes.nComponents,
        [&](auto n) NVD_LAMBDA
        {
            forCellRuns<decltype(n)::value, longestRun<Bytes>>(
                job, [](const auto& run) NVD_LAMBDA { reconstructRun(run); });
        });
}

} // namespace Foam::nvd

#endif
