// What differs between the releases of OpenFOAM that nvdSchemes builds with.
// All other code keeps to what they have in common.

#ifndef nvd_compatibility_H
#define nvd_compatibility_H

#if !defined(OPENFOAM) || OPENFOAM < 1912
#error "nvdSchemes needs an openfoam.com release of OpenFOAM, v1912 or later."
#include "stop here rather than fail on every template"
#endif

#include "IOobject.H"
#include "objectRegistry.H"
#include "Time.H"

namespace Foam::nvd
{

//- A field that is neither read, written nor registered. The last argument is a
//  bool up to v2212 and an enumeration, which takes a bool too, from v2306.
inline IOobject scratchObject(const word& name, const objectRegistry& db)
{
    return {
        name, db.time().timeName(), db, IOobject::NO_READ, IOobject::NO_WRITE,
        false};
}

//- Newer releases call an overset field coupled, though its patch is not and
//  its neighbour values are all zero
template<class PatchField>
bool hasCellsBehind(const PatchField& field)
{
    return field.coupled() && field.patch().coupled();
}

//- From v2112 a coupled patch can be made part of the matrix
template<class PatchField>
bool usesImplicit([[maybe_unused]] const PatchField& field)
{
#if OPENFOAM >= 2112
    return field.useImplicit();
#else
    return false;
#endif
}

//- Make a matrix add a face field to its flux(). It holds that by a
//  plain pointer in older releases, and by a std::unique_ptr in newer ones.
template<class Matrix, class FaceField>
void setFluxCorrection(Matrix& matrix, const tmp<FaceField>& correction)
{
    auto& pointer = matrix.faceFluxCorrectionPtr();
    pointer = std::decay_t<decltype(pointer)>(correction.ptr());
}

} // namespace Foam::nvd

#endif
