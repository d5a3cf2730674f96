#include "viscoelastic/equations/convectionTerm.H"

#include "FlatOutput.H"
#include "convectionScheme.H"

namespace Foam::nvd
{

convectionTerm::convectionTerm(
    const faceGraph& faces, const surfaceScalarField& phi, const word& name)
    : faces_(faces), phi_(phi)
{
    if (name.empty())
    {
        return;
    }

    ITstream& entry = faces.mesh.divScheme(name);
    name_ = entry.name();
    scheme_ = static_cast<const tokenList&>(entry);
    if (scheme_.size() != 2 || scheme_.first() != word("GaussDefCmpw"))
    {
        return;
    }

    const HashTable<word> ours(
        {{"cubista", "CUBISTA"},
         {"smart", "SMART"},
         {"minmod", "MINMOD"},
         {"waceb", "WACEB"},
         {"upwind", "upwind"},
         {"none", word::null}});
    const token theirs(scheme_.last());
    if (!theirs.isWord() || !ours.found(theirs.wordToken()))
    {
        FatalIOErrorInFunction(entry)
            << "Entry '" << name << "' is GaussDefCmpw " << theirs
            << ", but that takes one of " << flatOutput(ours.sortedToc())
            << ". For any other scheme, write Gauss and its name"
            << exit(FatalIOError);
    }
    scheme_.first() = word("Gauss");
    scheme_.last() = ours[theirs.wordToken()];
    if (ours[theirs.wordToken()].empty())
    {
        scheme_.clear();
    }
}

template<class Type>
Field<Type> convectionTerm::operator()(
    const volField<Type>& field, const scalarField& flux) const
{
    Field<Type> sum(faces_.nCells, Zero);
    if (!active())
    {
        return sum;
    }

#if OPENFOAM >= 2106
    ITstream entry(scheme_, IOstreamOption(), name_);
#else
    ITstream entry(name_, scheme_);
#endif
    const tmp<surfaceField<Type>> interpolated(
        fv::convectionScheme<Type>::New(faces_.mesh, phi_, entry)().interpolate(
            phi_, field));

    const Field<Type>& inside = interpolated().primitiveField();
    forAll(inside, face)
    {
        const label own = faces_.owner[face];
        const label nei = faces_.neighbour[face];
        sum[own] += flux[face] * (inside[face] - field[own]);
        sum[nei] -= flux[face] * (inside[face] - field[nei]);
    }
    forAll(faces_.start, patchi)
    {
        const Field<Type>& values = interpolated().boundaryField()[patchi];
        forAll(values, i)
        {
            const label face = faces_.start[patchi] + i;
            const label own = faces_.owner[face];
            sum[own] += flux[face] * (values[i] - field[own]);
        }
    }
    return sum;
}

template vectorField
convectionTerm::operator()(const volVectorField&, const scalarField&) const;
template symmTensorField
convectionTerm::operator()(const volSymmTensorField&, const scalarField&) const;

} // namespace Foam::nvd
