// The fields that the equations share, and what they all derive from them

#ifndef nvd_flowState_H
#define nvd_flowState_H

#include "solutionControls.H"
#include "timeDerivative.H"

#include "viscoelastic/models/viscoelasticModel.H"
#include "viscoelastic/numerics/faceGraph.H"

#include "convectionScheme.H"

namespace Foam::nvd
{

class flowState
{
    scalar leastStrainRate_ = 0;

public:
    const fvMesh& mesh;
    const viscoelasticModel& fluid;
    const solutionControls& controls;

    volVectorField U;

    //- Kinematic
    volScalarField p;

    //- In pascals
    volSymmTensorField tau;

    surfaceScalarField phi;

    const faceGraph faces;

    timeDerivative ddt;

    // The rest is as of the last update()

    //- Per face
    scalarField flux;

    //- Per node
    tensorField gradU;

    //- Per node, the flow through the cell over its volume
    scalarField transitRate;

    //- The scale of residuals: the integral of |grad U| + |U|/length
    scalar totalStrainRate = 0;

    flowState(
        const fvMesh& grid, const viscoelasticModel& model,
        const solutionControls& settings);

    //- Follow a change of U or phi
    void update();

    //- The name of a file of the present time
    IOobject file(const word& name, IOobject::readOption read) const;

    //- Without its components along empty directions
    vector solvedPart(const vector& v) const
    {
        const Vector<label>& solved = mesh.solutionD();
        return {
            solved.x() > 0 ? v.x() : 0, solved.y() > 0 ? v.y() : 0,
            solved.z() > 0 ? v.z() : 0};
    }

    //- A force over density that the faces carry from one time step to the
    //  next, and into a later run; nothing if the fluid is Newtonian
    template<class Type>
    autoPtr<surfaceField<Type>> memory(const word& name) const
    {
        if (!fluid.elastic())
        {
            return nullptr;
        }
        auto field = autoPtr<surfaceField<Type>>::New(
            file(name, IOobject::READ_IF_PRESENT), mesh,
            dimensioned<Type>(dimForce / dimDensity, Zero));
        field->setOriented();
        keepOldTimes(*field, controls.scheme);
        return field;
    }

    //- The integral over each cell of U.grad(field), by the named divScheme
    template<class Type>
    Field<Type>
    convection(const volField<Type>& field, const word& scheme) const
    {
        const Field<Type> onFaces(faces.values(
            fv::convectionScheme<Type>::New(mesh, phi, mesh.divScheme(scheme))()
                .interpolate(phi, field)()));

        Field<Type> sum(faces.nCells, Zero);
        forAll(flux, face)
        {
            const label own = faces.owner[face];
            sum[own] += flux[face] * (onFaces[face] - field[own]);
            if (face < faces.nInternalFaces)
            {
                const label nei = faces.neighbour[face];
                sum[nei] -= flux[face] * (onFaces[face] - field[nei]);
            }
        }
        return sum;
    }

    template<class Type>
    void subtractTimeDerivative(
        Field<Type>& residual, const volField<Type>& field) const
    {
        const Field<Type> history(ddt.history(field, faces));
        const scalarField& V = mesh.V();
        forAll(residual, cell)
        {
            residual[cell] -=
                V[cell] * (ddt.rate * field[cell] - history[cell]);
        }
    }

    //- Add to a diagonal the inflow through patches that fix the field
    template<class Type>
    void addInflow(scalarField& diagonal, const volField<Type>& field) const
    {
        forAll(faces.start, patchi)
        {
            const fvPatchField<Type>& patch = field.boundaryField()[patchi];
            if (patch.fixesValue())
            {
                forAll(patch, i)
                {
                    const label face = faces.start[patchi] + i;
                    diagonal[faces.owner[face]] += max(-flux[face], scalar(0));
                }
            }
        }
    }
};

} // namespace Foam::nvd

#endif
