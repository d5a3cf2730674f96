// A field's values at the nodes behind the patches.

#ifndef nvd_ghosts_H
#define nvd_ghosts_H

#include "stencil/Stencil.H"

#include "transform.H"

namespace Foam::nvd
{

template<class Type>
void fillBoundaryGhosts(
    const Stencil& stencil,
    const GeometricField<Type, fvPatchField, volMesh>& vf, UList<Type>& ghosts)
{
    forAll(vf.boundaryField(), patchi)
    {
        const fvPatchField<Type>& field = vf.boundaryField()[patchi];
        Type* to = ghosts.data() + stencil.patchStart[patchi];

        switch (stencil.roles[patchi])
        {
        case PatchRole::coupled:
        {
            const tmp<Field<Type>> behind = field.patchNeighbourField();
            std::copy_n(behind().cdata(), field.size(), to);
            break;
        }
        case PatchRole::mirror:
        {
            const vectorField normals(field.patch().nf());
            const labelUList& cells = field.patch().faceCells();
            forAll(cells, i)
            {
                const tensor reflection =
                    tensor::I - 2 * normals[i] * normals[i];
                to[i] = transform(reflection, vf[cells[i]]);
            }
            break;
        }
        case PatchRole::value:
            std::copy_n(field.cdata(), field.size(), to);
            break;
        case PatchRole::none:
            break;
        }
    }

    for (const labelPair& shut : stencil.shut)
    {
        ghosts[shut.first()] = ghosts[shut.second()];
    }
}

} // namespace Foam::nvd

#endif
