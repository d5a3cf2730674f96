#include "stencil/Stencil.H"
#include "stencil/Opposites.H"
#include "stencil/exchange.H"
#include "stencil/orthonormalise.H"

#include "MeshObject.H"
#include "surfaceFields.H"

#include <algorithm>
#include <list>
#include <numeric>

namespace Foam::nvd
{
namespace
{

//- Keeps the spacing of a degenerate cell away from 0, and w away from 1
constexpr scalar margin = 100 * std::numeric_limits<scalar>::epsilon();

//- In a cell that is no hexahedron, a node counts as the far-upwind one only if
//  the cosine between the links U-C and C-D is above this
constexpr scalar leastAlignment = 0.8;

//- A boundary face this much smaller than its cell's largest is shut: it is the
//  idle one of the two that cyclicACMI lays on each other
constexpr scalar shutArea = 1e-6;

class Builder
{
    const fvMesh& mesh_;
    Stencil& stencil_;
    const labelList& owner_;
    const labelList& neighbour_;
    const vectorField& centres_;
    const label nInternal_;
    const label nDimensions_;
    const Opposites opposites_;

    //- Each boundary face's ghost, or -1
    labelList ghost_;

    //- From the cell to each boundary ghost
    vectorField ghostLink_;

    //- The length of the link through each face
    scalarList length_;

    // For the cell in hand
    label cell_ = 0;
    DynamicList<label> open_;
    DynamicList<label> opposite_;

    void numberGhosts();
    void measureInternalFaces();
    void measurePatch(label patchi);
    void addCell(const labelUList& faces);
    void addEstimates(const labelUList& faces);
    [[nodiscard]] const labelUList& withoutShut(const labelUList& faces);

    [[nodiscard]] scalar spacingW(scalar ownerWeight) const
    {
        return stencil_.uniform
                   ? 0.5
                   : std::clamp<scalar>(1 - ownerWeight, margin, 1 - margin);
    }

    [[nodiscard]] bool hasNode(label facei) const
    {
        return facei < nInternal_ || ghost_[facei - nInternal_] >= 0;
    }

    //- Whether there are cells on both sides, so that the face needs a U
    [[nodiscard]] bool isInterpolated(label facei) const
    {
        return facei < nInternal_
               || (hasNode(facei)
                   && ghost_[facei - nInternal_] < stencil_.nCoupled());
    }

    [[nodiscard]] label node(label facei) const
    {
        return facei < nInternal_ ? owner_[facei] + neighbour_[facei] - cell_
                                  : ~ghost_[facei - nInternal_];
    }

    [[nodiscard]] vector link(label facei) const
    {
        const label to = node(facei);
        return to < 0 ? ghostLink_[~to] : centres_[to] - centres_[cell_];
    }

    [[nodiscard]] bool inLine(label facei, label behind) const
    {
        return hasNode(facei) && hasNode(behind)
               && -(link(facei) & link(behind))
                      > leastAlignment * length_[facei] * length_[behind];
    }

    //- Record a face's U; stretch is Spacing::g over Spacing::w
    void setFar(label facei, label far, label farFace, scalar stretch);

public:
    Builder(const fvMesh& mesh, Stencil& stencil);

    void build();
};

Builder::Builder(const fvMesh& mesh, Stencil& stencil)
    : mesh_(mesh), stencil_(stencil), owner_(mesh.faceOwner()),
      neighbour_(mesh.faceNeighbour()), centres_(mesh.cellCentres()),
      nInternal_(mesh.nInternalFaces()), nDimensions_(mesh.nGeometricD()),
      opposites_(mesh.faces()), ghost_(mesh.nFaces() - nInternal_, -1),
      length_(mesh.nFaces())
{
}

void Builder::numberGhosts()
{
    stencil_.patchStart.resize(mesh_.boundary().size(), 0);

    label n = 0;
    for (const auto role :
         {PatchRole::coupled, PatchRole::mirror, PatchRole::value})
    {
        forAll(mesh_.boundary(), patchi)
        {
            if (stencil_.roles[patchi] == role)
            {
                stencil_.patchStart[patchi] = n;
                n += mesh_.boundary()[patchi].size();
            }
        }

        if (role == PatchRole::coupled)
        {
            stencil_.coupled.cell.resize(n);
            stencil_.coupled.w.resize(n);
            stencil_.coupled.behind = {labelList(n), scalarList(n), {}};
        }
    }

    stencil_.nBoundaryGhosts = n;
    ghostLink_.resize(n);
}

void Builder::measureInternalFaces()
{
    for (Stencil::Behind* side : {&stencil_.owner, &stencil_.neighbour})
    {
        side->far.resize(nInternal_);
        side->g.resize(nInternal_);
        side->farFace.resize(nInternal_);
    }
    stencil_.w.resize(nInternal_);

    const scalarField& weights = mesh_.weights();
    for (label facei = 0; facei < nInternal_; ++facei)
    {
        stencil_.w[facei] = spacingW(weights[facei]);
        length_[facei] =
            mag(centres_[neighbour_[facei]] - centres_[owner_[facei]]);
    }
}

void Builder::measurePatch(label patchi)
{
    const fvPatch& patch = mesh_.boundary()[patchi];
    const PatchRole role = stencil_.roles[patchi];

    vectorField links(
        role == PatchRole::coupled ? patch.delta() : patch.Cf() - patch.Cn());

    if (role == PatchRole::mirror)
    {
        const vectorField normals(patch.nf());
        links = 2 * (normals & links) * normals;
    }

    forAll(patch, i)
    {
        const label ghost = stencil_.patchStart[patchi] + i;
        ghost_[patch.start() + i - nInternal_] = ghost;
        ghostLink_[ghost] = links[i];
        length_[patch.start() + i] = mag(links[i]);

        if (role == PatchRole::coupled)
        {
            auto& coupled = stencil_.coupled;
            coupled.cell[ghost] = patch.faceCells()[i];
            coupled.w[ghost] =
                spacingW(mesh_.weights().boundaryField()[patchi][i]);

            // Upwind, which stays only on a shut face
            coupled.behind.far[ghost] = coupled.cell[ghost];
            coupled.behind.g[ghost] = coupled.w[ghost];
        }
    }
}

void Builder::setFar(label facei, label far, label farFace, scalar stretch)
{
    if (facei >= nInternal_)
    {
        const label i = ghost_[facei - nInternal_];
        stencil_.coupled.behind.far[i] = far;
        stencil_.coupled.behind.g[i] = stretch * stencil_.coupled.w[i];
        return;
    }

    const bool owned = owner_[facei] == cell_;
    const scalar w = stencil_.w[facei];
    Stencil::Behind& side = owned ? stencil_.owner : stencil_.neighbour;
    side.far[facei] = far;
    side.farFace[facei] = farFace;
    side.g[facei] = stretch * (owned ? w : 1 - w);
}

const labelUList& Builder::withoutShut(const labelUList& faces)
{
    // A cell's boundary faces come last
    if (faces.size() < 2 || faces[faces.size() - 2] < nInternal_)
    {
        return faces;
    }

    const vectorField& areas = mesh_.faceAreas();
    scalar largest = 0;
    for (const label facei : faces)
    {
        largest = max(largest, magSqr(areas[facei]));
    }

    open_.clear();
    for (const label facei : faces)
    {
        const bool shut =
            facei >= nInternal_
            && magSqr(areas[facei]) < sqr(shutArea) * largest
            && std::count_if(
                   faces.begin(), faces.end(),
                   [&](label other)
                   { return mesh_.faces()[other] == mesh_.faces()[facei]; })
                   > 1;
        if (!shut)
        {
            open_.append(facei);
        }
    }
    return open_;
}

void Builder::addCell(const labelUList& faces)
{
    opposite_.resize(faces.size());
    const bool hexahedron = opposites_.inHexahedron(faces, opposite_.data());
    bool irregular = false;

    forAll(faces, i)
    {
        const label facei = faces[i];
        if (!isInterpolated(facei))
        {
            continue;
        }

        const label j = hexahedron ? opposite_[i] : opposites_.inCell(faces, i);
        const bool real =
            j >= 0
            && (hexahedron ? hasNode(faces[j]) : inLine(facei, faces[j]));

        if (real)
        {
            const scalar ahead = max(length_[facei], ROOTVSMALL);
            const scalar behind = length_[faces[j]];
            setFar(
                facei, node(faces[j]), faces[j],
                stencil_.uniform ? 1 : ahead / max(behind, margin * ahead));
        }

        opposite_[i] = real ? j : -1;
        irregular = irregular || !real;
    }

    if (irregular)
    {
        addEstimates(faces);
    }
}

void Builder::addEstimates(const labelUList& faces)
{
    auto& irregular = stencil_.irregular;
    const label start = irregular.node.size();

    forAll(faces, i)
    {
        const label facei = faces[i];
        if (isInterpolated(facei) && opposite_[i] < 0)
        {
            setFar(facei, ~stencil_.nGhosts(), -1, -1);
        }
        if (hasNode(facei))
        {
            irregular.node.append(node(facei));
            irregular.basis.append(link(facei));
        }
    }

    irregular.cell.append(cell_);
    irregular.start.append(irregular.node.size());

    UList<vector> rows(
        irregular.basis.data() + start, irregular.basis.size() - start);
    orthonormalise(rows, nDimensions_);
}

void Builder::build()
{
    numberGhosts();
    measureInternalFaces();
    forAll(mesh_.boundary(), patchi)
    {
        if (stencil_.roles[patchi] != PatchRole::none)
        {
            measurePatch(patchi);
        }
    }

    // The faces of each cell in one array, at a fraction of mesh.cells()' cost
    labelList start(mesh_.nCells() + 2, 0);
    forAll(owner_, facei)
    {
        ++start[owner_[facei] + 2];
        if (facei < nInternal_)
        {
            ++start[neighbour_[facei] + 2];
        }
    }
    std::partial_sum(start.begin(), start.end(), start.begin());

    labelList faces(start.last());
    forAll(owner_, facei)
    {
        faces[start[owner_[facei] + 1]++] = facei;
        if (facei < nInternal_)
        {
            faces[start[neighbour_[facei] + 1]++] = facei;
        }
    }

    auto& irregular = stencil_.irregular;
    irregular.start.append(0);
    irregular.node.reserve(faces.size());
    irregular.basis.reserve(faces.size());
    for (cell_ = 0; cell_ < mesh_.nCells(); ++cell_)
    {
        addCell(withoutShut(labelUList(
            faces.data() + start[cell_], start[cell_ + 1] - start[cell_])));
    }

    irregular.cell.shrink();
    irregular.start.shrink();
    irregular.node.shrink();
    irregular.basis.shrink();
}

} // namespace

//- A mesh's stencils: one, unless fields differ in the roles of their patches.
//  The mesh deletes it when its points or cells change.
class StencilCache
    : public MeshObject<fvMesh, GeometricMeshObject, StencilCache>
{
public:
    TypeName("nvdStencils");

    mutable std::list<Stencil> stencils;

    explicit StencilCache(const fvMesh& mesh)
        : MeshObject<fvMesh, GeometricMeshObject, StencilCache>(mesh)
    {
    }
};

defineTypeNameAndDebug(StencilCache, 0);

Stencil::Stencil(const fvMesh& mesh, PatchRoles patchRoles, bool uniformSpacing)
    : roles(std::move(patchRoles)), uniform(uniformSpacing)
{
    Builder(mesh, *this).build();

    // An AMI gives the share of a face's area that has estimates behind it
    scalarList estimated(nCoupled());
    forAll(estimated, i)
    {
        estimated[i] = coupled.behind.g[i] < 0 ? 1 : 0;
    }
    coupled.otherG = otherSide(*this, mesh, estimated);
    for (scalar& g : coupled.otherG)
    {
        g = g > 0.01 ? -1 : 1;
    }
}

const Stencil&
Stencil::of(const fvMesh& mesh, const PatchRoles& roles, bool uniform)
{
    std::list<Stencil>& stencils = StencilCache::New(mesh).stencils;

    for (const Stencil& stencil : stencils)
    {
        if (stencil.uniform == uniform && stencil.roles == roles)
        {
            return stencil;
        }
    }
    return stencils.emplace_back(mesh, roles, uniform);
}

std::size_t Stencil::bytes() const
{
    const auto sum = [](const auto&... list)
    { return (... + (list.size() * sizeof(*list.cdata()))); };

    return sum(
        patchStart, owner.far, owner.g, owner.farFace, neighbour.far,
        neighbour.g, neighbour.farFace, w, coupled.cell, coupled.behind.far,
        coupled.behind.g, coupled.otherG, coupled.w, irregular.cell,
        irregular.start, irregular.node, irregular.basis);
}

} // namespace Foam::nvd
