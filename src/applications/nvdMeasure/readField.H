// The field that an entry of measureDict names, and its values as plain C++.

#ifndef nvd_measure_readField_H
#define nvd_measure_readField_H

#include "applications/nvdMeasure/maths/rows.H"

#include "Time.H"
#include "volFields.H"
#include "volumeExprDriver.H"

namespace nvd::measure
{

// One component of a field: at the cells, then at the boundary faces
struct FieldValues
{
    std::vector<double> values;
    std::vector<Foam::point> positions;

    // The cell next to each boundary face
    std::vector<std::size_t> faceCells;
};

// The index among the choices of the word under the key
inline Foam::label choice(
    const Foam::dictionary& dict, const Foam::word& key,
    const Foam::wordList& choices)
{
    const auto chosen = dict.get<Foam::word>(key);
    const Foam::label index = choices.find(chosen);
    if (index < 0)
    {
        FatalIOErrorInFunction(dict)
            << "The entry " << key << " is " << chosen << "; give one of "
            << Foam::flatOutput(choices) << Foam::exit(Foam::FatalIOError);
    }
    return index;
}

// Adds the field's values if it is of this type
template<class Type>
bool readAs(
    const Foam::fvMesh& mesh, const Foam::dictionary& dict, FieldValues& read)
{
    using namespace Foam;
    using VolField = GeometricField<Type, fvPatchField, volMesh>;

    IOobject file(
        dict.get<word>("field"), mesh.time().timeName(), mesh,
        IOobject::MUST_READ);
    if (!file.typeHeaderOk<VolField>(true, true, false))
    {
        return false;
    }

    wordList names(pTraits<Type>::nComponents);
    forAll(names, i)
    {
        names[i] = pTraits<Type>::componentNames[i];
    }
    const auto index = static_cast<direction>(
        names.size() > 1 ? choice(dict, "component", names) : 0);

    const auto add = [&](const Field<Type>& values, const vectorField& centres)
    {
        forAll(values, i)
        {
            read.values.push_back(component(values[i], index));
            read.positions.push_back(centres[i]);
        }
    };

    const VolField field(file, mesh);
    add(field.primitiveField(), mesh.cellCentres());
    for (const fvPatch& patch : mesh.boundary())
    {
        add(field.boundaryField()[patch.index()], patch.Cf());
        const labelUList& cells = patch.faceCells();
        read.faceCells.insert(read.faceCells.end(), cells.begin(), cells.end());
    }
    return true;
}

inline FieldValues
readField(const Foam::fvMesh& mesh, const Foam::dictionary& dict)
{
    FieldValues read;
    if (!readAs<Foam::scalar>(mesh, dict, read)
        && !readAs<Foam::vector>(mesh, dict, read)
        && !readAs<Foam::symmTensor>(mesh, dict, read))
    {
        FatalIOErrorInFunction(dict)
            << "The entry field is " << dict.get<Foam::word>("field")
            << ", but " << mesh.time().timePath()
            << " has no scalar, vector or symmTensor field of that name"
            << Foam::exit(Foam::FatalIOError);
    }
    return read;
}

// The expression under the key exact, at the cell centres
inline std::vector<double>
readExact(const Foam::fvMesh& mesh, const Foam::dictionary& dict)
{
    using namespace Foam;

    // The expression mixes lengths and plain numbers, as at a patch it may
    dimensionSet::debug = 0;

    // In two steps, since exprString(string, dict) takes the string for the
    // expression in v1912, and for its key in later releases
    auto expression =
        expressions::exprString::toExpr(dict.get<string>("exact"));
    expression.expand(dict);

    expressions::volumeExpr::parseDriver driver(mesh);
    const scalarField exact(driver.evaluate<scalar>(expression));
    return {exact.begin(), exact.end()};
}

// The rows along the axis (0 or 1) of the first nValues values
inline std::vector<Row> rowsAlong(
    Foam::direction axis, const Foam::fvMesh& mesh, const FieldValues& field,
    std::size_t nValues)
{
    std::vector<Point> points;
    points.reserve(nValues);
    for (std::size_t i = 0; i < nValues; ++i)
    {
        const Foam::point& position = field.positions[i];
        points.push_back({position[axis], position[1 - axis], field.values[i]});
    }

    const Foam::vectorField& centres = mesh.cellCentres();
    double spacing = mesh.bounds().mag();
    forAll(mesh.neighbour(), i)
    {
        spacing = std::min<double>(
            spacing,
            Foam::mag(centres[mesh.neighbour()[i]] - centres[mesh.owner()[i]]));
    }
    return rowsOf(points, spacing / 100);
}

} // namespace nvd::measure

#endif
