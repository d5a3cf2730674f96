// linearExtrapolation: the boundary value is the cell's, continued along the
// least-squares gradient from its neighbour cells. A linear field is exact.
//
//     walls { type linearExtrapolation; value uniform (0 0 0 0 0 0); }
//
// Neighbours on other ranks are read from the coupled patches, so these must be
// up to date: evaluate the boundaries twice, as correctBoundaries() does.

#include "viscoelastic/forms/principalAxes.H"

#include "addToRunTimeSelectionTable.H"
#include "fvPatchFieldMapper.H"
#include "volFields.H"
#include "zeroGradientFvPatchFields.H"

namespace Foam::nvd
{

//- One neighbour's share of the extrapolation to one face
struct neighbourShare
{
    label face;

    //- The coupled patch that leads to the neighbour, or -1
    label patch;

    //- The neighbour cell, or the face of that patch
    label index;

    scalar weight;
};

namespace
{

//- The solution g of moment & g = d, with no part along directions in which
//  the cell has no neighbour
vector solveWhereKnown(const symmTensor& moment, const vector& d)
{
    constexpr scalar leastCover = 0.02;

    const principalAxes cover(moment);
    vector inverse(Zero);
    for (direction i = 0; i < 3; ++i)
    {
        if (cover.values[i] > leastCover)
        {
            inverse[i] = 1 / cover.values[i];
        }
    }
    return cover.withValues(inverse) & d;
}

List<neighbourShare>
extrapolationShares(const fvPatch& patch, const boolList& coupled)
{
    const fvMesh& mesh = patch.boundaryMesh().mesh();
    const vectorField& centres = mesh.cellCentres();

    List<vectorField> deltas(coupled.size());
    forAll(coupled, patchi)
    {
        if (coupled[patchi])
        {
            deltas[patchi] = mesh.boundary()[patchi].delta();
        }
    }

    DynamicList<neighbourShare> shares;
    DynamicList<vector> offsets;
    forAll(patch, facei)
    {
        const label cell = patch.faceCells()[facei];
        const label first = shares.size();
        offsets.clear();
        for (const label face : mesh.cells()[cell])
        {
            if (mesh.isInternalFace(face))
            {
                const label other =
                    mesh.faceOwner()[face] + mesh.faceNeighbour()[face] - cell;
                shares.append({facei, -1, other, 0});
                offsets.append(centres[other] - centres[cell]);
                continue;
            }
            const label patchi = mesh.boundaryMesh().whichPatch(face);
            if (coupled[patchi])
            {
                const label index = mesh.boundaryMesh()[patchi].whichFace(face);
                shares.append({facei, patchi, index, 0});
                offsets.append(deltas[patchi][index]);
            }
        }

        symmTensor moment(Zero);
        for (const vector& offset : offsets)
        {
            moment += sqr(offset) / magSqr(offset);
        }
        const vector g =
            solveWhereKnown(moment, patch.Cf()[facei] - centres[cell]);
        forAll(offsets, i)
        {
            shares[first + i].weight = (g & offsets[i]) / magSqr(offsets[i]);
        }
    }
    return List<neighbourShare>(std::move(shares));
}

} // namespace

template<class Type>
class linearExtrapolationFvPatchField : public zeroGradientFvPatchField<Type>
{
    using base = zeroGradientFvPatchField<Type>;
    using self = linearExtrapolationFvPatchField<Type>;
    using cellField = DimensionedField<Type, volMesh>;
    using volField = GeometricField<Type, fvPatchField, volMesh>;

    List<neighbourShare> shares_;

    void extrapolate(const volField& field)
    {
        const auto& patches = field.boundaryField();
        boolList coupled(patches.size());
        List<Field<Type>> beyond(patches.size());
        forAll(patches, patchi)
        {
            coupled[patchi] = patches[patchi].coupled();
            if (coupled[patchi])
            {
                beyond[patchi] = patches[patchi].patchNeighbourField();
            }
        }
        if (shares_.empty() || field.mesh().changing())
        {
            shares_ = extrapolationShares(this->patch(), coupled);
        }

        const labelUList& cells = this->patch().faceCells();
        for (const neighbourShare& s : shares_)
        {
            const Type& other =
                s.patch < 0 ? field[s.index] : beyond[s.patch][s.index];
            (*this)[s.face] += s.weight * (other - field[cells[s.face]]);
        }
    }

public:
    TypeName("linearExtrapolation");

    linearExtrapolationFvPatchField(const fvPatch& p, const cellField& iF)
        : base(p, iF)
    {
    }

    linearExtrapolationFvPatchField(
        const fvPatch& p, const cellField& iF, const dictionary& dict)
        : base(p, iF, dict)
    {
        if (dict.found("value"))
        {
            Field<Type>::operator=(Field<Type>("value", dict, p.size()));
        }
    }

    linearExtrapolationFvPatchField(
        const self& other, const fvPatch& p, const cellField& iF,
        const fvPatchFieldMapper& mapper)
        : base(other, p, iF, mapper)
    {
    }

    linearExtrapolationFvPatchField(const self& other, const cellField& iF)
        : base(other, iF)
    {
    }

    tmp<fvPatchField<Type>> clone() const override
    {
        return clone(this->internalField());
    }

    tmp<fvPatchField<Type>> clone(const cellField& iF) const override
    {
        return tmp<fvPatchField<Type>>(new self(*this, iF));
    }

    tmp<Field<Type>> snGrad() const override
    {
        return this->patch().deltaCoeffs()
               * (*this - this->patchInternalField());
    }

    void evaluate(const Pstream::commsTypes commsType) override
    {
        base::evaluate(commsType);
        const auto* field =
            dynamic_cast<const volField*>(&this->internalField());
        if (field)
        {
            extrapolate(*field);
        }
    }

    void write(Ostream& os) const override
    {
        fvPatchField<Type>::write(os);
        this->writeEntry("value", os);
    }
};

} // namespace Foam::nvd

namespace Foam
{

using linearExtrapolationFvPatchScalarField =
    nvd::linearExtrapolationFvPatchField<scalar>;
using linearExtrapolationFvPatchSymmTensorField =
    nvd::linearExtrapolationFvPatchField<symmTensor>;

defineNamedTemplateTypeNameAndDebug(linearExtrapolationFvPatchScalarField, 0);
defineNamedTemplateTypeNameAndDebug(
    linearExtrapolationFvPatchSymmTensorField, 0);

addToPatchFieldRunTimeSelection(
    fvPatchScalarField, linearExtrapolationFvPatchScalarField);
addToPatchFieldRunTimeSelection(
    fvPatchSymmTensorField, linearExtrapolationFvPatchSymmTensorField);

} // namespace Foam
