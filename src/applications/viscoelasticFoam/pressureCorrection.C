#include "pressureCorrection.H"

#include "adjustPhi.H"
#include "findRefCell.H"
#include "fvcGrad.H"

namespace Foam::nvd
{

namespace
{

//- Improve the mobility K, the solution of drag K - V div(nu grad K) = V
void solveMobility(
    scalarField& mobility, const faceGraph& faces, const scalarField& viscosity,
    const scalarField& drag, const dictionary& controls)
{
    const scalarField& V = faces.mesh.V();
    const scalarField diffusion(viscosity * faces.conductance);

    // The size of the domain bounds the mobility where no wall does
    const scalarField diagonal(drag + V * gMin(viscosity) / sqr(faces.length));
    mobility.resize(faces.nCells);
    correctionSolver(
        faces, correctionSolver::unknown::invariant, diagonal, diffusion,
        scalarField(), controls)
        .improve(mobility, V);

    // An inexact solution must not fall below what a cell has by itself
    const scalarField neighbours(faces.sumOverFaces(diffusion));
    forAll(V, cell)
    {
        mobility[cell] =
            max(mobility[cell], V[cell] / (diagonal[cell] + neighbours[cell]));
    }
    mobility.resize(faces.nNodes());
    faces.fillGhosts(mobility);
}

//- Per node, the mobility at unit viscosity: a squared distance from the walls
scalarField permeability(const faceGraph& faces, const volVectorField& U)
{
    scalarField drag(faces.nCells, Zero);
    forAll(faces.start, patchi)
    {
        const fvPatchVectorField& patch = U.boundaryField()[patchi];
        if (patch.fixesValue() && !patch.assignable())
        {
            forAll(patch, i)
            {
                const label face = faces.start[patchi] + i;
                drag[faces.owner[face]] += faces.conductance[face];
            }
        }
    }

    // It enters the discrete equations, so it must not depend on the solver
    dictionary exact;
    exact.add("solver", word("PCG"));
    exact.add("preconditioner", word("DIC"));
    exact.add("tolerance", max(scalar(1e-10), 100 * SMALL));
    exact.add("maxIter", 10000);

    scalarField result(faces.nCells, Zero);
    solveMobility(result, faces, scalarField(faces.nFaces, 1), drag, exact);
    return result;
}

} // namespace

pressureCorrection::pressureCorrection(flowState& flow)
    : flow_(flow), needsReference_(flow.p.needReference()),
      permeability_(permeability(flow.faces, flow.U)),
      mobility_(flow.faces.nNodes(), Zero), smoothing_(flow.faces.nFaces),
      defect_(flow.faces.nFaces),
      resistance_(flow.memory<scalar>("pressureMemory"))
{
    setRefCell(flow_.p, flow_.controls.dict, referenceCell_, referenceValue_);
}

void pressureCorrection::prepare(const checkerboardViscosity& viscosity)
{
    const faceGraph& faces = flow_.faces;
    const timeDerivative& ddt = flow_.ddt;
    const bool inertial = !flow_.controls.creeping;
    const scalarField p(faces.values(flow_.p));
    gradient_ = faces.values(fvc::grad(flow_.p)());

    // The roughness of p drives a flux through a face. The walls hold it back,
    // and so does viscosity along the normal. Viscosity across the normal has
    // no part, or long cells would hardly be smoothed along their length.
    constexpr scalar normalDrag = 12;
    constexpr scalar wallDrag = 2;

    scalarField meanPolymer(
        faces.sumOverFaces(viscosity.polymer * faces.conductance)
        / faces.sumOverFaces(faces.conductance));
    faces.fillGhosts(meanPolymer);

    const scalarField oldDefect(defectHistory());
    const scalarField oldResistance(
        resistance_ && !ddt.steady() ? ddt.history(*resistance_, faces)
                                     : scalarField(faces.nFaces, Zero));

    scalarField resistance(faces.nFaces);
    forAll(defect_, face)
    {
        const scalar along = normalDrag * sqr(faces.conductance[face])
                             / magSqr(faces.area[face]);
        const scalar walls = wallDrag / faces.interpolate(permeability_, face);
        const scalar lag = viscosity.relaxationTime[face];
        const scalar fading = 1 / (1 + lag * ddt.rate);

        const scalar polymer =
            fading
            * (along * viscosity.polymer[face]
               + walls * faces.interpolate(meanPolymer, face));
        const scalar remembered = fading * lag * oldResistance[face];
        const scalar inertia =
            inertial ? faces.interpolate(flow_.transitRate, face) + ddt.rate
                     : 0;
        const scalar driving =
            -faces.conductance[face]
            * faces.roughness(p, faces.interpolate(gradient_, face), face);

        smoothing_[face] =
            faces.inner[face]
            / (polymer + (along + walls) * viscosity.solvent + inertia);
        defect_[face] =
            smoothing_[face] * (driving + oldDefect[face] - remembered);
        resistance[face] = polymer * defect_[face] + remembered;
    }
    if (resistance_)
    {
        faces.assign(*resistance_, resistance);
    }
}

scalarField pressureCorrection::defectHistory() const
{
    const faceGraph& faces = flow_.faces;
    if (flow_.ddt.steady() || flow_.controls.creeping)
    {
        return scalarField(faces.nFaces, Zero);
    }

    scalarField defect(flow_.ddt.history(flow_.phi, faces));
    const vectorField U(flow_.ddt.history(flow_.U, faces));
    forAll(defect, face)
    {
        defect[face] -= faces.area[face] & faces.interpolate(U, face);
    }
    return defect;
}

void pressureCorrection::makeSolver(
    const scalarField& viscosity, const scalarField& drag)
{
    const faceGraph& faces = flow_.faces;
    viscosity_ = viscosity;

    dictionary rough(flow_.mesh.solverDict("p"));
    rough.set("tolerance", scalar(1e-4));
    rough.set("relTol", scalar(0.05));
    solveMobility(mobility_, faces, viscosity, drag, rough);

    permeance_.resize(faces.nFaces);
    forAll(permeance_, face)
    {
        permeance_[face] =
            faces.inner[face] * faces.conductance[face]
            * (faces.interpolate(mobility_, face) + smoothing_[face]);
    }

    scalarField diagonal(faces.nCells, Zero);
    forAll(faces.start, patchi)
    {
        const fvPatchScalarField& patch = flow_.p.boundaryField()[patchi];
        if (patch.fixesValue())
        {
            forAll(patch, i)
            {
                const label face = faces.start[patchi] + i;
                const label cell = faces.owner[face];
                permeance_[face] = faces.conductance[face] * mobility_[cell];
                diagonal[cell] += permeance_[face];
            }
        }
    }
    if (needsReference_ && referenceCell_ >= 0)
    {
        diagonal[referenceCell_] =
            faces.sumOverFaces(permeance_)[referenceCell_];
    }

    solver_.reset(new correctionSolver(
        faces, correctionSolver::unknown::invariant, diagonal, permeance_,
        scalarField(), flow_.mesh.solverDict("p")));
}

scalarField pressureCorrection::predictedFlux() const
{
    const faceGraph& faces = flow_.faces;
    const vectorField U(faces.values(flow_.U));
    scalarField flux(defect_);
    forAll(flux, face)
    {
        flux[face] += faces.area[face] & faces.interpolate(U, face);
    }
    return flux;
}

void pressureCorrection::applyCorrection(
    const scalarField& flux, const scalarField& potential)
{
    const faceGraph& faces = flow_.faces;
    const scalarField& V = flow_.mesh.V();
    const vectorField& C = flow_.mesh.cellCentres();
    const scalarField smoothed(
        faces.sumOverFaces(smoothing_ * faces.conductance));
    const vectorField Cf(faces.values(flow_.mesh.Cf()));

    // Each face with each of its cells, and the sign that points out of it
    const auto forCellFaces = [&faces](const auto& visit)
    {
        forAll(faces.owner, face)
        {
            visit(faces.owner[face], face, 1);
            if (face < faces.nInternalFaces)
            {
                visit(faces.neighbour[face], face, -1);
            }
        }
    };

    vectorField velocity(faces.nCells, Zero);
    forCellFaces(
        [&](label cell, label face, scalar sign)
        { velocity[cell] += sign * flux[face] * (Cf[face] - C[cell]); });
    forAll(V, cell)
    {
        velocity[cell] = flow_.solvedPart(velocity[cell]) / V[cell];
    }

    // A checkerboard of pressure drives a flux by the smoothing alone, so more
    // than this viscosity would overshoot
    scalarField most(
        0.5 * V / (SubField<scalar>(smoothed, V.size()) + ROOTVSMALL));

    // So would the stiff direction of a stretched polymer, in the soft one.
    // Only the opposite faces of a hexahedron keep the two somewhat apart.
    const cellList& cells = flow_.mesh.cells();
    forCellFaces(
        [&](label cell, label face, scalar)
        {
            const scalar anisotropy = cells[cell].size() == 6 ? 10 : 1;
            most[cell] = min(most[cell], anisotropy * viscosity_[face]);
        });

    scalarField stress(faces.nCells, Zero);
    forCellFaces(
        [&](label cell, label face, scalar sign)
        {
            stress[cell] +=
                sign * min(viscosity_[face], most[cell])
                * (flux[face] - (velocity[cell] & faces.area[face]));
        });

    flow_.U.primitiveFieldRef() += velocity;
    scalarField& p = flow_.p.primitiveFieldRef();
    forAll(p, cell)
    {
        p[cell] += potential[cell] + stress[cell] / V[cell];
    }
    if (needsReference_)
    {
        p += returnReduce(
            referenceCell_ < 0 ? 0 : referenceValue_ - p[referenceCell_],
            sumOp<scalar>());
    }
    flow_.U.correctBoundaryConditions();
    correctBoundaries(flow_.p);
}

scalar pressureCorrection::solve()
{
    const faceGraph& faces = flow_.faces;
    scalarField flux(predictedFlux());
    if (needsReference_)
    {
        faces.assign(flow_.phi, flux);
        adjustPhi(flow_.phi, flow_.U, flow_.p);
        flux = faces.values(flow_.phi);
    }

    scalarField excess(-faces.netOutflow(flux));
    excess.resize(faces.nCells);
    scalarField potential(faces.nCells);
    const scalar residual =
        solver_->solve("p", potential, excess, flow_.totalStrainRate);

    potential.resize(faces.nNodes());
    faces.fillGhosts(potential);
    scalarField change(faces.nFaces);
    forAll(change, face)
    {
        change[face] =
            permeance_[face]
            * (potential[faces.owner[face]]
               - faces.inner[face] * potential[faces.neighbour[face]]);
    }

    flux += change;
    faces.assign(flow_.phi, flux);
    applyCorrection(change, potential);
    return residual;
}

} // namespace Foam::nvd
