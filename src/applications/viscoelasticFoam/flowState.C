#include "flowState.H"

#include "fixedFluxPressureFvPatchScalarField.H"
#include "fvcFlux.H"
#include "fvcGrad.H"

namespace Foam::nvd
{

namespace
{

//- The file of a field that the user must give
template<class GeoField>
IOobject required(const flowState& flow, const word& name, const char* meaning)
{
    IOobject io(flow.file(name, IOobject::MUST_READ));
    if (!io.typeHeaderOk<GeoField>(true))
    {
        FatalErrorInFunction << "Cannot read the field " << name << " from "
                             << io.objectPath() << ". It must be a "
                             << GeoField::typeName << ": " << meaning
                             << exit(FatalError);
    }
    return io;
}

template<class GeoField>
void requireDimensions(const GeoField& field, const dimensionSet& dimensions)
{
    if (field.dimensions() != dimensions)
    {
        FatalErrorInFunction << "Entry 'dimensions' of " << field.objectPath()
                             << " is " << field.dimensions() << ", but must be "
                             << dimensions << exit(FatalError);
    }
}

//- That condition and its kin wait for a gradient that this solver does not set
void refuseFixedFluxPressure(const volScalarField& p)
{
    for (const fvPatchScalarField& patch : p.boundaryField())
    {
        if (isA<fixedFluxPressureFvPatchScalarField>(patch))
        {
            FatalErrorInFunction << "Patch " << patch.patch().name() << " of "
                                 << p.objectPath() << " has the type "
                                 << patch.type()
                                 << ", which this solver does not support. Use "
                                    "linearExtrapolation or zeroGradient."
                                 << exit(FatalError);
        }
    }
}

} // namespace

flowState::flowState(
    const fvMesh& grid, const viscoelasticModel& model,
    const solutionControls& settings)
    : mesh(grid), fluid(model), controls(settings),
      U(required<volVectorField>(*this, "U", "the velocity"), mesh),
      p(required<volScalarField>(*this, "p", "pressure over density"), mesh),
      tau(required<volSymmTensorField>(*this, "tau", "the polymer stress"),
          mesh),
      phi(file("phi", IOobject::READ_IF_PRESENT), fvc::flux(U)), faces(U)
{
    requireDimensions(U, dimVelocity);
    requireDimensions(p, dimPressure / dimDensity);
    requireDimensions(tau, dimPressure);
    requireDimensions(phi, dimVolume / dimTime);
    refuseFixedFluxPressure(p);
    faces.requireSameCoupling(p);
    faces.requireSameCoupling(tau);

    correctBoundaries(U);
    correctBoundaries(p);
    correctBoundaries(tau);
    update();
}

IOobject flowState::file(const word& name, IOobject::readOption read) const
{
    return {name, mesh.time().timeName(), mesh, read, IOobject::AUTO_WRITE};
}

void flowState::update()
{
    flux = faces.values(phi);
    gradU = faces.values(fvc::grad(U)());
    transitRate = faces.sumOverFaces(mag(flux));

    const scalarField& V = mesh.V();
    totalStrainRate = 0;
    forAll(V, cell)
    {
        transitRate[cell] /= 2 * V[cell];
        totalStrainRate +=
            V[cell] * (mag(gradU[cell]) + mag(U[cell]) / faces.length);
    }
    reduce(totalStrainRate, sumOp<scalar>());

    // A flow that comes to rest must not be measured against its own round-off
    leastStrainRate_ = max(leastStrainRate_, scalar(1e-4) * totalStrainRate);
    totalStrainRate = max(totalStrainRate, leastStrainRate_);

    faces.fillGhosts(transitRate);
}

} // namespace Foam::nvd
