// What lies behind a patch, for one field.

#ifndef nvd_PatchRole_H
#define nvd_PatchRole_H

#include "compatibility.H"
#include "symmetryFvPatch.H"
#include "symmetryPlaneFvPatch.H"
#include "volFields.H"
#include "wedgeFvPatch.H"

#include <vector>

namespace Foam::nvd
{

enum class PatchRole
{
    coupled, // cells of this or another rank
    mirror,  // the mirror image of the cells in front
    value,   // nothing: the boundary value is the last node
    none     // a direction in which nothing is convected
};

using PatchRoles = std::vector<PatchRole>;

//- The field decides, since it may put an ordinary condition on a cyclic or
//  symmetry patch (patchType)
template<class Type>
PatchRoles patchRoles(const CellField<Type>& vf)
{
    PatchRoles roles;
    for (const fvPatchField<Type>& field : vf.boundaryField())
    {
        const fvPatch& patch = field.patch();
        const bool asPatch = field.type() == patch.type();

        if (hasCellsBehind(field))
        {
            roles.push_back(PatchRole::coupled);
        }
        else if (isA<wedgeFvPatch>(patch))
        {
            roles.push_back(PatchRole::none);
        }
        else if (
            asPatch
            && (isA<symmetryFvPatch>(patch)
                || isA<symmetryPlaneFvPatch>(patch)))
        {
            roles.push_back(PatchRole::mirror);
        }
        else
        {
            roles.push_back(PatchRole::value);
        }
    }
    return roles;
}

} // namespace Foam::nvd

#endif
