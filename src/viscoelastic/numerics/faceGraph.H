// The faces of a mesh as one flat list: the internal faces, then each patch's.
// Every boundary face has a ghost cell for a neighbour, which holds the value
// beyond a coupled patch or the value on any other. So one loop serves all
// faces, and serial and parallel runs do the same arithmetic.

#ifndef nvd_faceGraph_H
#define nvd_faceGraph_H

#include "surfaceFields.H"
#include "volFields.H"

namespace Foam::nvd
{

template<class Type>
using volField = GeometricField<Type, fvPatchField, volMesh>;

template<class Type>
using surfaceField = GeometricField<Type, fvsPatchField, surfaceMesh>;

class faceGraph
{
    //- Carries cell values across coupled patches
    mutable volScalarField carrier_;

    //- Whether any rank has a coupled patch
    bool anyCoupled_ = false;

    template<class Type>
    void fillGhostsBy(volField<Type>* carrier, Field<Type>& nodes) const;

public:
    const fvMesh& mesh;
    label nCells;
    label nInternalFaces;
    label nFaces = 0;

    //- For each patch, its first face in the list and whether it is coupled
    labelList start;
    boolList coupled;

    labelList owner;
    labelList neighbour;

    //- The owner's share of the face value
    scalarField weight;

    vectorField area;

    //- From the owner's centre to the neighbour's
    vectorField delta;

    //- Area over normal distance
    scalarField conductance;

    //- 1 between two cells, 0 on the boundary of the domain
    scalarField inner;

    //- The diagonal of the domain's bounding box, in the solved directions
    scalar length;

    //- Patches count as coupled where U is
    explicit faceGraph(const volVectorField& U);

    //- For linear solvers, the coupled patches of a scalar field
    lduInterfaceFieldPtrsList interfaces() const
    {
        return carrier_.boundaryField().scalarInterfaces();
    }

    //- The number of cells and ghosts
    label nNodes() const { return nCells + nFaces - nInternalFaces; }

    //- Stop unless the field is coupled on the same patches as U
    template<class Type>
    void requireSameCoupling(const volField<Type>& field) const
    {
        forAll(coupled, patchi)
        {
            if (field.boundaryField()[patchi].coupled() != coupled[patchi])
            {
                FatalErrorInFunction
                    << "Patch " << mesh.boundary()[patchi].name() << " of "
                    << field.objectPath() << " must be coupled if and only if"
                    << " it is coupled in U" << exit(FatalError);
            }
        }
    }

    //- The values in cells and ghosts
    template<class Type>
    Field<Type> values(const volField<Type>& field) const
    {
        Field<Type> flat(nNodes());
        std::copy_n(field.cdata(), nCells, flat.data());
        forAll(start, patchi)
        {
            const auto& patch = field.boundaryField()[patchi];
            Type* ghosts =
                flat.data() + nCells + start[patchi] - nInternalFaces;
            if (coupled[patchi])
            {
                const Field<Type> beyond(patch.patchNeighbourField());
                std::copy(beyond.begin(), beyond.end(), ghosts);
            }
            else
            {
                std::copy(patch.begin(), patch.end(), ghosts);
            }
        }
        return flat;
    }

    //- Fill in the ghosts of node values, with no gradient on the boundary
    void fillGhosts(scalarField& nodes) const;

    //- The same for a vector, symmTensor or tensor, turned at rotational
    //  patches
    template<class Type>
    void fillGhosts(Field<Type>& nodes) const;

    template<class Type>
    Field<Type> values(const surfaceField<Type>& field) const
    {
        Field<Type> flat(nFaces);
        std::copy_n(field.cdata(), nInternalFaces, flat.data());
        forAll(start, patchi)
        {
            const auto& patch = field.boundaryField()[patchi];
            std::copy(patch.begin(), patch.end(), flat.data() + start[patchi]);
        }
        return flat;
    }

    template<class Type>
    void assign(surfaceField<Type>& field, const Field<Type>& values) const
    {
        std::copy_n(
            values.cdata(), nInternalFaces, field.primitiveFieldRef().data());
        auto& patches = field.boundaryFieldRef();
        forAll(start, patchi)
        {
            std::copy_n(
                values.cdata() + start[patchi], patches[patchi].size(),
                patches[patchi].data());
        }
    }

    template<class Type>
    [[gnu::always_inline]] Type
    interpolate(const Field<Type>& nodes, label face) const
    {
        return weight[face] * nodes[owner[face]]
               + (1 - weight[face]) * nodes[neighbour[face]];
    }

    //- Rhie and Chow's difference, x_N - x_P - d . (grad x)_f: the compact
    //  difference across a face less the interpolated one. It is of third order
    //  in a smooth field and large in a checkerboard.
    template<class Type, class Gradient>
    Type roughness(
        const Field<Type>& nodes, const Gradient& faceGradient,
        label face) const
    {
        return inner[face]
               * (nodes[neighbour[face]] - nodes[owner[face]]
                  - (delta[face] & faceGradient));
    }

    //- What leaves each node through its faces
    template<class Type>
    Field<Type> netOutflow(const Field<Type>& faceFlux) const
    {
        Field<Type> sum(nNodes(), Zero);
        forAll(owner, face)
        {
            sum[owner[face]] += faceFlux[face];
            sum[neighbour[face]] -= faceFlux[face];
        }
        return sum;
    }

    //- The sum of a face quantity over the faces of each node
    scalarField sumOverFaces(const scalarField& faceValues) const;
};

//- Evaluate the boundary conditions, of which some look across coupled patches
template<class Type>
void correctBoundaries(volField<Type>& field)
{
    field.correctBoundaryConditions();
    if (Pstream::parRun())
    {
        field.correctBoundaryConditions();
    }
}

} // namespace Foam::nvd

#endif
