// Eigenvalues and eigenvectors of a symmetric tensor by Jacobi rotations.
// Unlike OpenFOAM's eigenVectors(), which works from the roots of the cubic,
// they stay orthonormal to round-off where eigenvalues nearly coincide, as they
// do in every fluid at rest. A planar tensor takes one rotation.

#ifndef nvd_principalAxes_H
#define nvd_principalAxes_H

#include "symmTensor.H"
#include "tensor.H"
#include "vector.H"

#include <cmath>
#include <limits>

namespace Foam::nvd
{

class principalAxes
{
    //- Zero the entry pq; rp and rq are the two other off-diagonal entries
    bool rotate(direction p, direction q, scalar& pq, scalar& rp, scalar& rq)
    {
        constexpr scalar epsilon = std::numeric_limits<scalar>::epsilon();
        if (!(mag(pq)
              > epsilon * (mag(values[p]) + mag(values[q])) + ROOTVSMALL))
        {
            return false;
        }

        const scalar gap = 0.5 * (values[q] - values[p]);
        const scalar t =
            pq / (gap + std::copysign(std::sqrt(gap * gap + pq * pq), gap));
        const scalar c = 1 / std::sqrt(1 + t * t);
        const scalar s = t * c;
        const auto turn = [c, s](scalar& a, scalar& b)
        {
            const scalar turned = c * a - s * b;
            b = s * a + c * b;
            a = turned;
        };

        values[p] -= t * pq;
        values[q] += t * pq;
        pq = 0;
        turn(rp, rq);
        for (direction i = 0; i < 3; ++i)
        {
            turn(axes(i, p), axes(i, q));
        }
        return true;
    }

public:
    vector values;

    //- The eigenvectors, as columns
    tensor axes;

    explicit principalAxes(const symmTensor& t)
        : values(t.xx(), t.yy(), t.zz()), axes(1, 0, 0, 0, 1, 0, 0, 0, 1)
    {
        scalar xy = t.xy();
        scalar xz = t.xz();
        scalar yz = t.yz();

        constexpr int mostSweeps = 12;
        bool turned = true;
        for (int sweep = 0; turned && sweep < mostSweeps; ++sweep)
        {
            turned = rotate(0, 1, xy, xz, yz);
            turned = rotate(0, 2, xz, xy, yz) || turned;
            turned = rotate(1, 2, yz, xy, xz) || turned;
        }
    }

    //- From the mesh's axes to the principal ones
    tensor toPrincipal(const tensor& t) const { return axes.T() & t & axes; }

    //- From the principal axes to the mesh's
    symmTensor toMesh(const symmTensor& t) const
    {
        return symm(axes & t & axes.T());
    }

    //- The tensor with these axes and other eigenvalues
    symmTensor withValues(const vector& v) const
    {
        return v.x() * sqr(vector(axes.xx(), axes.yx(), axes.zx()))
               + v.y() * sqr(vector(axes.xy(), axes.yy(), axes.zy()))
               + v.z() * sqr(vector(axes.xz(), axes.yz(), axes.zz()));
    }
};

} // namespace Foam::nvd

#endif
