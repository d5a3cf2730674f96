#include "schemes/TransientAid.H"

namespace Foam::nvd
{
namespace
{

const volScalarField* densityOf(const surfaceScalarField& flux)
{
    const auto* rho = lookUp<volScalarField>(meshOf(flux), "rho");
    return rho && flux.dimensions() == rho->dimensions() * dimVolume / dimTime
               ? rho
               : nullptr;
}

//- What turns a flux into a cell's Courant number
scalarField courantPerFlux(const surfaceScalarField& flux)
{
    const fvMesh& mesh = meshOf(flux);
    const scalarField& volumes = mesh.V();
    const scalar deltaT = mesh.time().deltaTValue();
    const volScalarField* rho =
        flux.dimensions() == dimVolume / dimTime ? nullptr : densityOf(flux);

    scalarField result(volumes.size());
    forAll(result, i)
    {
        result[i] =
            deltaT / max(volumes[i] * (rho ? (*rho)[i] : 1), ROOTVSMALL);
    }
    return result;
}

//- As OpenFOAM's solvers print them
scalarField
courantNumbers(const surfaceScalarField& flux, const scalarField& perFlux)
{
    const labelUList& owner = meshOf(flux).owner();
    const labelUList& neighbour = meshOf(flux).neighbour();

    scalarField result(perFlux.size(), Zero);
    forAll(owner, i)
    {
        result[owner[i]] += mag(flux[i]);
        result[neighbour[i]] += mag(flux[i]);
    }
    for (const fvsPatchScalarField& patch : flux.boundaryField())
    {
        const labelUList& cells = patch.patch().faceCells();
        forAll(patch, i)
        {
            result[cells[i]] += mag(patch[i]);
        }
    }

    forAll(result, i)
    {
        result[i] *= perFlux[i] / 2;
    }
    return result;
}

//- 0 at from and 1 at to, and level beyond them
scalar ramp(scalar x, scalar from, scalar to)
{
    return std::clamp<scalar>((x - from) / (to - from), 0, 1);
}

//- Set the sum over each cell's inflows of the flux times the difference from
//  the cell upwind
void sumInflows(
    const surfaceScalarField& flux, const Stencil& stencil, const Nodes& nodes,
    scalar* sum)
{
    const std::ptrdiff_t n = nodes.nComponents;
    std::fill_n(sum, n * meshOf(flux).nCells(), 0);

    const auto add = [&](label cell, const scalar* from, scalar inflow)
    {
        for (int k = 0; k < n; ++k)
        {
            sum[n * cell + k] += inflow * (nodes.cells[n * cell + k] - from[k]);
        }
    };

    const labelUList& owner = meshOf(flux).owner();
    const labelUList& neighbour = meshOf(flux).neighbour();
    forAll(owner, i)
    {
        const label to = flux[i] >= 0 ? neighbour[i] : owner[i];
        add(to, nodes.cells + n * (owner[i] + neighbour[i] - to), mag(flux[i]));
    }

    forAll(stencil.patchStart, patchi)
    {
        const scalarField& patch = flux.boundaryField()[patchi];
        for (label i = 0;
             i < patch.size() && stencil.roles[patchi] == PatchRole::coupled;
             ++i)
        {
            const label face = stencil.patchStart[patchi] + i;
            add(stencil.coupled.cell[face], nodes.ghosts + n * face,
                max(-patch[i], scalar(0)));
        }
    }
}

} // namespace

bool hasCourantNumber(const surfaceScalarField& flux, const word& field)
{
    // A phase's flux would need its volume fraction as well
    return flux.dimensions() == dimVolume / dimTime
           || (densityOf(flux) && IOobject::group(field).empty());
}

// A vote among the values that changed in the last step, since a wall function
// sets some cells before the field is solved for
bool awaitsSolution(const fvMesh& mesh, const History& history)
{
    const std::ptrdiff_t size =
        std::ptrdiff_t{history.nComponents} * mesh.nCells();

    scalar votes = 0;
    for (std::ptrdiff_t i = 0; i < size; ++i)
    {
        const int vote = history.now[i] == history.old[i] ? 1 : -1;
        votes += history.old[i] != history.older[i] ? vote : 0;
    }
    return returnReduce(votes, sumOp<scalar>()) > 0;
}

// The change over this step is that over the last, carried one step downstream
void predictChange(
    const surfaceScalarField& flux, const Stencil& stencil, const Curve& curve,
    const History& history, const Nodes& lastChange, scalar* change)
{
    // It stays within these multiples of the last change, or the foot of a
    // front would overshoot. A parabola leaves less room there than lines do.
    constexpr scalar slowest = 0.4;
    const scalar fastest = curve.form == Form::clam ? 1.1 : 1.25;

    const Time& time = flux.time();
    const scalar stretch = time.deltaTValue() / time.deltaT0Value();
    const scalarField perFlux(courantPerFlux(flux));
    const scalarField courant(courantNumbers(flux, perFlux));
    const std::ptrdiff_t n = history.nComponents;

    sumInflows(flux, stencil, lastChange, change);

    forAll(courant, cell)
    {
        // With small steps the lag is small too, and steep curves stay bounded
        // only with it. With large ones an extrapolation is unstable.
        const scalar share = stretch * ramp(courant[cell], 0.05, 0.1)
                             * ramp(courant[cell], 1.2, 0.6);

        for (std::ptrdiff_t i = n * cell; i < n * (cell + 1); ++i)
        {
            const scalar last = lastChange.cells[i];
            const scalar carried = std::clamp(
                last - perFlux[cell] * change[i],
                min(slowest * last, fastest * last),
                max(slowest * last, fastest * last));
            change[i] = history.now[i] == history.old[i] ? share * carried : 0;
        }
    }
}

Damping dampingOf(const Curve& curve)
{
    if (!curve.limited())
    {
        return {};
    }

    // The first piece returns an error in phiC times minus its slope, so a long
    // step amplifies it beyond the TVD region. A quarter of the slope damps the
    // shortest wave; HOAB's is the steepest that needs it.
    const scalar slope = curve.firstSlope();
    if (slope > 1.001)
    {
        return {1, min(slope, scalar(2.5)) / 4};
    }

    // A curve that is steeper than CUBISTA and does not end in downwind
    // amplifies noise along the flow, though only in far longer steps
    constexpr double gap = 1e-3;
    const double last = curve.correction(1 - gap, gap) / gap;
    return slope + last > 1.501 && last < 0.9999 ? Damping{5, 0.3} : Damping{};
}

scalarList dampingWeights(
    const surfaceScalarField& flux, const Stencil& stencil, const Curve& curve)
{
    const fvMesh& mesh = meshOf(flux);
    const Damping damping = dampingOf(curve);

    scalarField inCells(courantNumbers(flux, courantPerFlux(flux)));
    for (scalar& value : inCells)
    {
        value = value > damping.fromCourant
                    ? damping.most * (damping.fromCourant / value - 1)
                    : 0;
    }

    const labelUList& owner = mesh.owner();
    const labelUList& neighbour = mesh.neighbour();

    scalarList result(flux.size() + stencil.nCoupled(), Zero);
    forAll(flux, i)
    {
        result[i] = inCells[flux[i] >= 0 ? owner[i] : neighbour[i]];
    }

    // Diffusion across an AMI would not conserve
    for (const fvPatch& patch : mesh.boundary())
    {
        if (stencil.roles[patch.index()] == PatchRole::coupled
            && amiPartnerOf(patch) < 0)
        {
            label i = flux.size() + stencil.patchStart[patch.index()];
            for (const label cell : patch.faceCells())
            {
                result[i++] = inCells[cell];
            }
        }
    }
    return result;
}

void addDamping(
    const Faces& faces, const scalarList& downwindWeights, const Sweep& sweep)
{
    const std::ptrdiff_t n = faces.nComponents();

    for (label i = 0; i < sweep.nFaces; ++i)
    {
        if (downwindWeights[i] == 0)
        {
            continue;
        }

        const scalar diffusion = -downwindWeights[i] * mag(sweep.flux[i]);
        const label own = sweep.owner.cell[i];
        const label nei = sweep.neighbour.cell[i];

        sweep.matrix.lower[i] -= diffusion;
        sweep.matrix.upper[i] -= diffusion;
        sweep.matrix.diag[own] += diffusion;
        sweep.matrix.diag[nei] += diffusion;

        for (int k = 0; k < n; ++k)
        {
            const scalar lost =
                diffusion * (faces.valueOf(own)[k] - faces.valueOf(nei)[k]);
            sweep.matrix.source[n * own + k] += lost;
            sweep.matrix.source[n * nei + k] -= lost;
        }
    }
}

} // namespace Foam::nvd
