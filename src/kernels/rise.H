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

#ifndef nvd_rise_H
#define nvd_rise_H

#include "kernels/fit.H"

namespace Foam::nvd
{

//- Where a face's centre lies on the line from C to D, the face value goes at
//  most this share of the way to phiD, or as far as central differences do.
//  Elsewhere a linear field may lie beyond phiD, and any such limit stalls.
constexpr Real mostOfDownwind = 0.8;

//- A vector with one limiter has only the range of the nearest cells, and
//  reaches so much further in return
constexpr Real oneLimiterReach = 1.5;

//- What a face's correction is made of
template<class V>
struct Rise
{
    V toFace;     // G
    V curvature;  // e
    V mostOnLine; // the limit that mostOfDownwind sets, with its sign
    V offLine;    // 1 if the face's centre is off the line from C to D, else 0
};

//- A face as its upwind cell sees it
struct Outflow
{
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

    Real skew = 0;
    Real length = 0;
    for (int k = 0; k < 3; ++k)
    {
        const Real off = out.toFace[k] - out.w * out.toDownwind[k];
        skew += off * off;
        length += out.toDownwind[k] * out.toDownwind[k];
    }

    return {
        over(out.toFace), toDownwind - over(out.toDownwind),
        greater(mostOfDownwind, out.w) * toDownwind,
        all<V>(skew > Real(1e-8) * length)};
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

    const V down = lesser<V>(
        lesser<V>(curve.last * below, curve.first * above),
        rise.offLine * below - lesser(rise.mostOnLine, V{}));
    const V up = lesser<V>(
        lesser<V>(curve.last * above, curve.first * below),
        rise.offLine * above + greater(rise.mostOnLine, V{}));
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
    Rise<Real> along{0, 0, 0, rise[0].offLine};
    for (int k = 0; k < 3; ++k)
    {
        direction[k] = ratio(line[k], largest);
        length += direction[k] * line[k];
        along.toFace += direction[k] * rise[k].toFace;
        along.mostOnLine += direction[k] * rise[k].mostOnLine;
        along.curvature += direction[k] * rise[k].curvature;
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

} // namespace Foam::nvd

#endif
