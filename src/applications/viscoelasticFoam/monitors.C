#include "monitors.H"

#include "wallFvPatch.H"

#include <cmath>

namespace Foam::nvd
{

namespace
{

//- Stop, and say where, unless all sizes are below limit
void requireBelow(
    const flowState& flow, const char* name, const scalarField& sizes,
    scalar limit)
{
    // What is not a number counts as the largest
    label worst = -1;
    scalar largest = 0;
    forAll(sizes, cell)
    {
        const scalar size = std::isfinite(sizes[cell]) ? sizes[cell] : VGREAT;
        if (size > largest)
        {
            largest = size;
            worst = cell;
        }
    }
    const scalar overall = returnReduce(largest, maxOp<scalar>());
    if (overall < limit)
    {
        return;
    }

    const label rank = returnReduce(
        label(largest == overall ? Pstream::myProcNo() : -1), maxOp<label>());
    const vector where = returnReduce(
        rank == Pstream::myProcNo() ? flow.mesh.cellCentres()[worst]
                                    : vector(Zero),
        sumOp<vector>());

    const bool steady = flow.controls.steady();
    FatalErrorInFunction
        << "The run diverged at " << (steady ? "iteration " : "time ")
        << flow.mesh.time().timeName() << ": " << name
        << " has grown without bound in the cell at " << where << '.' << nl
        << "Nothing of this step is written, and earlier times are whole. Try"
        << nl << "  - 'form logConformation;' in viscoelasticProperties" << nl
        << "  - a bounded scheme for div(phi,tau), such as CUBISTA or upwind"
        << nl
        << (steady ? "  - starting from the result for a lower lambda"
                   : "  - a smaller deltaT, or more nOuterCorrectors")
        << nl << "  - more 'nCorrectors' in fvSolution" << nl
        << "  - a better mesh around that cell" << exit(FatalError);
}

} // namespace

void requireBoundedStress(const flowState& flow)
{
    // No polymer extends to a hundred thousand times its length at rest
    constexpr scalar mostStretch = 1e10;

    const viscoelasticModel& fluid = flow.fluid;
    if (fluid.elastic())
    {
        requireBelow(
            flow, "tau", mag(flow.tau.primitiveField()),
            mostStretch * fluid.etaP() / fluid.lambda());
    }
}

void requireBoundedFlow(const flowState& flow)
{
    constexpr scalar beyondLight = 1e9;

    requireBelow(flow, "U", mag(flow.U.primitiveField()), beyondLight);
    requireBelow(flow, "p", mag(flow.p.primitiveField()), VGREAT);
}

void logCourantNumber(const flowState& flow)
{
    const scalarField& V = flow.mesh.V();
    const scalarField courant(
        flow.mesh.time().deltaTValue()
        * SubField<scalar>(flow.transitRate, V.size()));
    Info << "Courant Number mean: " << gSumProd(courant, V) / gSum(V)
         << " max: " << gMax(courant) << nl;
}

void logWallForces(const flowState& flow, const vectorField& faceForces)
{
    const faceGraph& faces = flow.faces;
    forAll(faces.start, patchi)
    {
        const fvPatchScalarField& p = flow.p.boundaryField()[patchi];
        if (isA<wallFvPatch>(p.patch()))
        {
            const vector force = gSum(
                p * p.patch().Sf()
                - SubField<vector>(faceForces, p.size(), faces.start[patchi]));
            Info << "Force on " << p.patch().name() << " = "
                 << flow.fluid.rho() * force << nl;
        }
    }
}

} // namespace Foam::nvd
