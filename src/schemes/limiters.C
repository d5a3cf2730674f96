#include "schemes/limiters.H"

namespace Foam::nvd
{
namespace
{

//- For each face, the weight of D in central differences
scalarList centralWeights(const Faces& faces)
{
    const surfaceScalarField& flux = faces.flux();
    const surfaceScalarField& weights = flux.mesh().weights();
    const Stencil& stencil = faces.stencil();

    scalarList result(faces.size());
    forAll(flux, i)
    {
        result[i] = flux[i] >= 0 ? 1 - weights[i] : weights[i];
    }
    forAll(stencil.patchStart, patchi)
    {
        if (stencil.roles[patchi] == PatchRole::coupled)
        {
            label i = flux.size() + stencil.patchStart[patchi];
            for (const scalar weight : weights.boundaryField()[patchi])
            {
                result[i++] = 1 - weight;
            }
        }
    }
    return result;
}

// Of n components, the least among those that vary by more than the round-off
// of the others. Where phiD = phiC any limiter gives the right face value: it
// is then 1 if the field is flat, so as not to hold back other fields that
// share the limiter, else 0.
scalar limiter(const scalar* correction, FaceNodes at, int n, scalar w)
{
    scalar largest = 0;
    for (int k = 0; k < n; ++k)
    {
        largest = max(largest, mag(at.phiD[k] - at.phiC[k]));
    }
    if (largest == 0)
    {
        return std::equal(at.phiC, at.phiC + n, at.phiU) ? 1 : 0;
    }

    scalar least = GREAT;
    for (int k = 0; k < n; ++k)
    {
        const scalar b = at.phiD[k] - at.phiC[k];
        if (mag(b) > ROOTSMALL * largest)
        {
            least = min(least, correction[k] / b / max(w, SMALL));
        }
    }
    return least;
}

} // namespace

scalarList limiters(const Faces& faces)
{
    const int n = faces.nComponents();
    const scalarList corrections = faces.corrections();

    scalarList result = centralWeights(faces);
    faces.forEach(
        [&](label i, FaceNodes at)
        { result[i] = limiter(&corrections[n * i], at, n, result[i]); });
    return result;
}

} // namespace Foam::nvd
