// What only the tests need of the differences between the forks.

#ifndef nvd_tests_fork_H
#define nvd_tests_fork_H

#include "compatibility.H"

namespace Foam::nvd::test
{

#ifdef OPENFOAM
constexpr bool onFoundation = false;
#else
constexpr bool onFoundation = true;
#endif

//- The entries of a patch whose other side lies one unit further along x, or
//  back. The forks differ in the sign of the vector.
inline std::string translatedTo(int way)
{
    return "transform translational; separationVector ("
           + std::to_string(onFoundation ? -way : way) + " 0 0);";
}

#if __has_include("volMesh.H")
inline const polyBoundaryMesh& patchesOf(const polyMesh& mesh)
{
    return mesh.boundaryMesh();
}

inline bool isConstraint(const fvPatch& patch)
{
    return polyPatch::constraintType(patch.type());
}
#else
inline const polyBoundaryMesh& patchesOf(const polyMesh& mesh)
{
    return mesh.boundary();
}

inline bool isConstraint(const fvPatch& patch)
{
    return patch.constraint();
}
#endif

} // namespace Foam::nvd::test

#endif
