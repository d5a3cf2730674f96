#include "viscoelastic/equations/stressCoupling.H"

namespace Foam::nvd
{

stressCoupling::stressCoupling(
    const flowState& flow, const polymerStress& stress)
    : flow_(flow), stress_(stress),
      memory_(flow.memory<vector>("velocityMemory")),
      force(flow.faces.nFaces, Zero),
      stepViscosity(
          force.size(), flow.fluid.newtonianViscosity() / flow.fluid.rho()),
      checkerboard{
          flow.fluid.newtonianViscosity() / flow.fluid.rho(),
          scalarField(force.size(), Zero), scalarField(force.size(), Zero)}
{
}

// A mode that is stretched along the normal n is that much stiffer, and one
// that is carried off at the rate r has that much less time to answer:
//
//     nu = (etaP + lambda max(n . tau . n, 0))/rho,    mu = nu/(k + lambda r),
//
// where k is the mode's thinning. The force F on a face is a Maxwell element's,
//
//     F + T dF/dt = stabilisation sum(mu) (|S|/d) (U_N - U_P - d . grad U),
//
// with T = lambda/(k + lambda r). Several modes share one force, and a mean T
// that is weighted by their answers.
void stressCoupling::update()
{
    if (stress_.modes.empty())
    {
        return;
    }

    const faceGraph& faces = flow_.faces;
    const vectorField history(
        flow_.ddt.steady() ? vectorField()
                           : flow_.ddt.history(*memory_, faces));
    const scalar perDensity = 1 / flow_.fluid.rho();
    const scalar stabilisation = flow_.controls.stabilisation;
    const scalar rate = flow_.ddt.rate;

    forAll(force, face)
    {
        const vector& S = faces.area[face];
        const scalar perArea2 = 1 / magSqr(S);
        const scalar transit = faces.interpolate(flow_.transitRate, face);

        // A checkerboard of pressure across the streamlines stays where it is,
        // so for it only the flow through this face counts
        const scalar crossing =
            mag(flow_.flux[face]) * faces.conductance[face] * perArea2;

        scalar answer = 0;
        scalar lag = 0;
        scalar elastic = 0;
        scalar polymer = 0;
        scalar polymerLag = 0;
        for (const stressEquation& mode : stress_.modes)
        {
            const scalar lambda = mode.model.lambda();
            const symmTensor tau = faces.interpolate(mode.stress, face);
            const vector traction = S & tau;
            const scalar normalStress = (traction & S) * perArea2;
            const scalar nu =
                (mode.model.etaP() + lambda * max(normalStress, scalar(0)))
                * perDensity;
            const scalar k = faces.interpolate(mode.thinning, face);

            const scalar fading = 1 / (k + lambda * (transit + rate));
            answer += nu * fading;
            lag += nu * fading * lambda * fading;

            // The answer to a smooth change of U, within one step of the stress
            const scalar s = faces.interpolate(mode.stiffening, face);
            elastic +=
                nu * s
                / (k * s + lambda * faces.interpolate(mode.stepRate, face));

            const scalar staying = 1 / (k + lambda * crossing);
            polymer += nu * staying;
            polymerLag += nu * staying * lambda * staying;
        }

        force[face] =
            stabilisation * answer * faces.conductance[face]
            * faces.roughness(
                flow_.velocity, faces.interpolate(flow_.gradU, face), face);
        if (!history.empty())
        {
            force[face] += lag / answer * history[face];
            checkerboard.relaxationTime[face] = polymerLag / polymer;
        }
        stepViscosity[face] =
            checkerboard.solvent
            + flow_.pace.margin * max(elastic, stabilisation * answer);
        checkerboard.polymer[face] = stabilisation * polymer;
    }

    faces.assign(*memory_, force);
}

} // namespace Foam::nvd
