// Steady convection of a profile with no diffusion, against the exact answer.

#ifndef nvd_tests_carry_H
#define nvd_tests_carry_H

#include "support/fields.H"
#include "support/meshes.H"

namespace Foam::nvd::test
{

inline const vector directions[] = {
    {1, 0.6, 0.3}, {1, -0.6, 0.3}, {1, 0.2, -0.8}};

//- The most accurate of OpenFOAM's nearly bounded schemes on unstructured
// meshes
inline const std::string limitedLinearUpwind = "linearUpwind limited";

struct Outcome
{
    Convergence reached;
    scalar overshoot;
    scalar error;
};

//- Carry a profile, a function of the height across the flow, from the inlets
inline Outcome carry(
    const fvMesh& mesh, const vector& velocity, scalar (*profile)(scalar),
    const std::string& scheme, scalar relaxation = 1, scalar tolerance = 1e-8,
    label most = 500)
{
    const surfaceScalarField flux(fluxOf(mesh, velocity));
    volScalarField field(fieldOf<scalar>(
        mesh,
        [&](const point& p)
        { return profile(p.y() - 0.5 - velocity.y() * (p.x() - 0.5)); },
        &flux));
    const scalarField exact(field.primitiveField());
    field.primitiveFieldRef() = 0;
    field.correctBoundaryConditions();

    // A name of its own, so that the run starts with no memory
    field.rename("T" + Foam::name(flux.time().timeIndex()));

    const Convergence reached =
        solveSteady(flux, field, scheme, tolerance, most, relaxation);
    const scalarField& found = field;
    const scalarField& volumes = mesh.V();
    return {
        reached, max(max(found) - 1, -min(found)),
        sum(mag(found - exact) * volumes) / sum(volumes)};
}

inline scalar step(scalar height)
{
    return height > 0.013 ? 1 : 0;
}

inline scalar wave(scalar height)
{
    return sqr(std::cos(M_PI * height));
}

//- The wave on two jittered meshes, of triangles or of tetrahedra
class Refinement
{
    const vector velocity_;
    const Case coarse_;
    const Case fine_;

    static Box box(bool triangles, label factor)
    {
        return triangles ? Box::square(20 * factor, Shape::prisms, 0.2)
                         : Box::cube(6 * factor, Shape::tetrahedra, 0.2);
    }

public:
    explicit Refinement(bool triangles)
        : velocity_(1, -0.6, triangles ? 0 : 0.3), coarse_(box(triangles, 1)),
          fine_(box(triangles, 2))
    {
    }

    [[nodiscard]] std::pair<scalar, scalar>
    errorAndOrder(const std::string& scheme, scalar relaxation = 1) const
    {
        const auto error = [&](const Case& on)
        {
            return carry(
                       on.mesh(), velocity_, wave, "Gauss " + scheme,
                       relaxation)
                .error;
        };
        const scalar found = error(fine_);
        return {found, std::log2(error(coarse_) / found)};
    }
};

} // namespace Foam::nvd::test

#endif
