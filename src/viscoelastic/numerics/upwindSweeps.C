#include "viscoelastic/numerics/upwindSweeps.H"

#include <numeric>

namespace Foam::nvd
{

upwindSweeps::upwindSweeps(const faceGraph& faces, const scalarField& flux)
    : faces_(faces), start_(faces.nNodes() + 2, Zero), upwind_(faces.nFaces),
      inflow_(faces.nFaces)
{
    const auto downwind = [&](label face)
    { return flux[face] > 0 ? faces.neighbour[face] : faces.owner[face]; };

    forAll(flux, face)
    {
        ++start_[downwind(face) + 2];
    }
    std::partial_sum(start_.begin(), start_.end(), start_.begin());
    forAll(flux, face)
    {
        const label node = downwind(face);
        const label slot = start_[node + 1]++;
        upwind_[slot] = faces.owner[face] + faces.neighbour[face] - node;
        inflow_[slot] = faces.inner[face] * mag(flux[face]);
    }
}

upwindSweeps::result
upwindSweeps::solve(scalarField diagonal, const symmTensorField& residual) const
{
    // The outer iteration gains nothing from more
    constexpr scalar reduction = 0.1;
    constexpr label mostSweeps = 100;

    const label nCells = faces_.nCells;
    scalarField inverse(nCells);
    forAll(inverse, cell)
    {
        for (label slot = start_[cell]; slot < start_[cell + 1]; ++slot)
        {
            diagonal[cell] += inflow_[slot];
        }
        inverse[cell] = 1 / diagonal[cell];
    }

    result solution{symmTensorField(faces_.nNodes(), Zero), Zero, 0};
    symmTensorField& x = solution.correction;
    scalar first = 0;
    do
    {
        const bool forward = solution.sweeps % 2 == 0;
        symmTensor met(Zero);
        for (label i = 0; i < nCells; ++i)
        {
            const label cell = forward ? i : nCells - 1 - i;
            symmTensor sum = residual[cell];
            for (label slot = start_[cell]; slot < start_[cell + 1]; ++slot)
            {
                sum += inflow_[slot] * x[upwind_[slot]];
            }
            met += cmptMag(sum - diagonal[cell] * x[cell]);
            x[cell] = inverse[cell] * sum;
        }
        faces_.fillGhosts(x);
        solution.remainder = returnReduce(met, sumOp<symmTensor>());
        first = solution.sweeps == 0 ? cmptSum(solution.remainder) : first;
    } while (++solution.sweeps < mostSweeps
             && cmptSum(solution.remainder) > reduction * first);
    return solution;
}

} // namespace Foam::nvd
