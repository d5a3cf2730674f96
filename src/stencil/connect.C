// The part of a stencil that depends on the topology alone: which node is U.

#include "stencil/Opposites.H"
#include "stencil/exchange.H"

#include <map>
#include <numeric>

namespace Foam::nvd
{
namespace
{

//- A cell with fewer faces has too few neighbours for a stable gradient, and
//  for a range that holds a linear field. It borrows from its neighbours'.
constexpr label wideBelow = 6;

class Connector
{
    const fvMesh& mesh_;
    Stencil& stencil_;
    const labelList& owner_;
    const labelList& neighbour_;
    const label nInternal_;

    //- Each boundary face's ghost, or -1
    labelList ghost_;

    //- The faces of all cells in one array, and where each cell's start
    labelList faces_;
    labelList start_;

    //- For the owner's and the neighbour's side of each face: the number of
    //  faces of that cell if one of them lies opposite, else 0. Cells form a
    //  row where these agree.
    List<labelPair> shape_;

    //- The coupled ones among the stencil's covers, by their cell
    std::multimap<label, Stencil::Cover> covers_;

    [[nodiscard]] labelUList facesOf(label cell)
    {
        return {faces_.data() + start_[cell], start_[cell + 1] - start_[cell]};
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

    [[nodiscard]] label node(label facei, label cell) const
    {
        return facei < nInternal_ ? owner_[facei] + neighbour_[facei] - cell
                                  : ~ghost_[facei - nInternal_];
    }

    //- The stencil's lists for a face with the cell upwind, and its place there
    [[nodiscard]] std::pair<Stencil::Behind&, label>
    behind(label facei, label cell) const
    {
        if (facei >= nInternal_)
        {
            return {stencil_.coupled.behind, ghost_[facei - nInternal_]};
        }
        return {
            owner_[facei] == cell ? stencil_.owner : stencil_.neighbour, facei};
    }

    //- Call action with each cover of a cell that is coupled
    template<class Action>
    void forCovers(label cell, const Action& action) const
    {
        const auto [first, last] = covers_.equal_range(cell);
        std::for_each(
            first, last, [&](const auto& each) { action(each.second); });
    }

    //- The place among a cell's faces of that opposite its i-th, or -1
    [[nodiscard]] label oppositeIn(
        const Opposites& opposites, const labelUList& faces, label i) const
    {
        // A hexahedron beside finer cells has more points on its edges
        return faces.size() == 6
                       || faces.size() == mesh_.faces()[faces[i]].size() + 2
                   ? opposites.inCell(faces, i)
                   : -1;
    }

    void numberGhosts();
    void listCovers();
    void listFaces();
    void findOpposites();
    void fetchShapes();
    void findFarNodes();
    void numberReconstructed();
    void linkIrregularCells();
    void numberFits();

public:
    Connector(const fvMesh& mesh, Stencil& stencil)
        : mesh_(mesh), stencil_(stencil), owner_(mesh.faceOwner()),
          neighbour_(mesh.faceNeighbour()), nInternal_(mesh.nInternalFaces()),
          ghost_(mesh.nFaces() - nInternal_, -1),
          shape_(mesh.nFaces(), labelPair(0, 0))
    {
    }

    void connect()
    {
        numberGhosts();
        listCovers();
        listFaces();
        findOpposites();
        fetchShapes();
        findFarNodes();
        numberReconstructed();
        linkIrregularCells();
        numberFits();
    }
};

void Connector::numberGhosts()
{
    stencil_.patchStart.resize(mesh_.boundary().size(), 0);
    DynamicList<label> coupledCells;

    label n = 0;
    for (const auto role :
         {PatchRole::coupled, PatchRole::mirror, PatchRole::value})
    {
        for (const fvPatch& patch : mesh_.boundary())
        {
            if (stencil_.roles[patch.index()] != role)
            {
                continue;
            }

            stencil_.patchStart[patch.index()] = n;
            if (hasMeshFaces(patch))
            {
                label* first = ghost_.data() + (patch.start() - nInternal_);
                std::iota(first, first + patch.size(), n);
            }
            n += patch.size();
            if (role == PatchRole::coupled)
            {
                coupledCells.append(patch.faceCells());
            }
        }
    }
    stencil_.nBoundaryGhosts = n;
    stencil_.coupled.cell.transfer(coupledCells);

    const auto sized = [](label size) {
        return Stencil::Behind{
            labelList(size), scalarList(size), labelList(size)};
    };
    stencil_.owner = sized(nInternal_);
    stencil_.neighbour = sized(nInternal_);
    stencil_.coupled.behind = sized(stencil_.nCoupled());
}

void Connector::listCovers()
{
    for (const fvPatch& patch : mesh_.boundary())
    {
        label ghost = stencil_.patchStart[patch.index()];
        for (const label facei : coveredFaces(patch))
        {
            const Stencil::Cover cover{
                ghost++, facei, ghost_[facei - nInternal_], 0};
            stencil_.covers.push_back(cover);
            if (cover.ghost < stencil_.nCoupled())
            {
                covers_.emplace(owner_[facei], cover);
            }
        }
    }
}

// At a fraction of the cost of mesh.cells()
void Connector::listFaces()
{
    // A cyclicACMI lays a wall on each of its faces. The two count as one.
    std::vector<bool> twin(mesh_.nFaces());
    for (const fvPatch& patch : mesh_.boundary())
    {
        if (const label patchi = acmiWallOf(patch); patchi >= 0)
        {
            const polyPatch& wall = polyPatchOf(mesh_.boundary()[patchi]);
            std::fill_n(twin.begin() + wall.start(), wall.size(), true);
        }
    }

    const auto forSides = [&](const auto& action)
    {
        forAll(owner_, facei)
        {
            if (facei < nInternal_)
            {
                action(neighbour_[facei], facei);
            }
            if (facei < nInternal_ || !twin[facei])
            {
                action(owner_[facei], facei);
            }
        }
    };

    start_.resize(mesh_.nCells() + 2, 0);
    forSides([this](label cell, label) { ++start_[cell + 2]; });
    std::partial_sum(start_.begin(), start_.end(), start_.begin());

    faces_.resize(start_.last());
    forSides([this](label cell, label facei)
             { faces_[start_[cell + 1]++] = facei; });
}

void Connector::findOpposites()
{
    const Opposites opposites(mesh_.faces());
    label inHexahedron[6];

    for (label cell = 0; cell < mesh_.nCells(); ++cell)
    {
        const labelUList faces = facesOf(cell);
        const bool hexahedron = opposites.inHexahedron(faces, inHexahedron);

        forAll(faces, i)
        {
            const label facei = faces[i];
            if (!isInterpolated(facei))
            {
                continue;
            }

            const label j =
                hexahedron ? inHexahedron[i] : oppositeIn(opposites, faces, i);

            const auto [side, place] = behind(facei, cell);
            side.farFace[place] = j < 0 ? -1 : faces[j];
            shape_[facei][owner_[facei] != cell] = j < 0 ? 0 : faces.size();
        }
    }

    for (const auto& [cell, cover] : covers_)
    {
        const labelUList faces = facesOf(cell);
        const label j = oppositeIn(
            opposites, faces,
            label(
                std::find(faces.begin(), faces.end(), cover.face)
                - faces.begin()));
        stencil_.coupled.behind.farFace[cover.ghost] = j < 0 ? -1 : faces[j];
    }
}

// An AMI's partners change as it slides, so it is taken to continue any row.
// So is a non-conformal patch.
void Connector::fetchShapes()
{
    const auto forCoupled = [this](const auto& action)
    {
        for (label facei = nInternal_; facei < mesh_.nFaces(); ++facei)
        {
            if (isInterpolated(facei))
            {
                action(shape_[facei], ghost_[facei - nInternal_]);
            }
        }
    };

    scalarList shapes(stencil_.nCoupled(), scalar(0));
    forCoupled([&](const labelPair& shape, label i) { shapes[i] = shape[0]; });
    swapRows(stencil_, mesh_, shapes.data(), 1);
    forCoupled([&](labelPair& shape, label i) { shape[1] = label(shapes[i]); });
}

void Connector::findFarNodes()
{
    const auto inRow = [this](label facei)
    { return !isInterpolated(facei) || shape_[facei][0] == shape_[facei][1]; };

    for (label cell = 0; cell < mesh_.nCells(); ++cell)
    {
        bool irregular = false;
        const auto find = [&](label facei, Stencil::Behind& side, label place)
        {
            label& farFace = side.farFace[place];
            if (farFace >= 0 && hasNode(farFace) && inRow(facei)
                && inRow(farFace))
            {
                side.far[place] = node(farFace, cell);
            }
            else
            {
                farFace = -1;
                irregular = true;
            }
        };

        for (const label facei : facesOf(cell))
        {
            if (isInterpolated(facei))
            {
                const auto [side, place] = behind(facei, cell);
                find(facei, side, place);
            }
        }
        forCovers(
            cell, [&](const Stencil::Cover& cover)
            { find(cover.face, stencil_.coupled.behind, cover.ghost); });

        if (irregular)
        {
            stencil_.irregular.cell.append(cell);
        }
    }
}

// Only one side of a face is upwind at a time, so the two share a ghost
void Connector::numberReconstructed()
{
    const auto number = [this](Stencil::Behind& one, Stencil::Behind& other)
    {
        forAll(one.far, i)
        {
            for (Stencil::Behind* side : {&one, &other})
            {
                if (side->farFace[i] < 0)
                {
                    side->far[i] = ~stencil_.nGhosts();
                }
            }
            stencil_.nReconstructed +=
                one.farFace[i] < 0 || other.farFace[i] < 0;
        }
    };

    number(stencil_.owner, stencil_.neighbour);
    number(stencil_.coupled.behind, stencil_.coupled.behind);
}

void Connector::linkIrregularCells()
{
    auto& irregular = stencil_.irregular;
    irregular.cell.shrink();

    label most = 0;
    for (const label cell : irregular.cell)
    {
        most += facesOf(cell).size();
    }
    for (auto* list : {&irregular.node, &irregular.face, &irregular.ghost})
    {
        list->setCapacity(most);
    }

    irregular.start.append(0);
    for (const label cell : irregular.cell)
    {
        for (const label facei : facesOf(cell))
        {
            if (!hasNode(facei))
            {
                continue;
            }

            label ghost = -1;
            if (isInterpolated(facei))
            {
                const auto [side, place] = behind(facei, cell);
                ghost = side.farFace[place] < 0 ? ~side.far[place] : -1;
            }
            irregular.node.append(node(facei, cell));
            irregular.face.append(facei);
            irregular.ghost.append(ghost);
        }
        forCovers(
            cell,
            [&](const Stencil::Cover& cover)
            {
                const Stencil::Behind& side = stencil_.coupled.behind;
                irregular.node.append(~cover.ghost);
                irregular.face.append(cover.face);
                irregular.ghost.append(
                    side.farFace[cover.ghost] < 0 ? ~side.far[cover.ghost]
                                                  : -1);
            });
        irregular.start.append(irregular.node.size());
        irregular.wide.append(facesOf(cell).size() < wideBelow);
    }
}

// A fit is stored if a wide cell may read it
void Connector::numberFits()
{
    auto& irregular = stencil_.irregular;
    const auto forLinks = [&irregular](const auto& action)
    {
        forAll(irregular.cell, i)
        {
            for (label link = irregular.start[i]; link < irregular.start[i + 1];
                 ++link)
            {
                action(i, link, irregular.node[link]);
            }
        }
    };

    // 1 on the coupled faces of irregular cells
    scalarList hasFit(stencil_.nCoupled(), scalar(0));
    std::vector<bool> read(mesh_.nCells());
    bool shares = false;
    forLinks(
        [&](label i, label, label to)
        {
            if (to >= 0 && irregular.wide[i])
            {
                read[to] = true;
            }
            else if (to < 0 && ~to < stencil_.nCoupled())
            {
                read[irregular.cell[i]] = true;
                hasFit[~to] = 1;
                shares = shares || irregular.wide[i];
            }
        });
    irregular.sharesFits = returnReduce(shares, orOp<bool>());

    // A fit is of no use across a rotation or an AMI
    swapRows(stencil_, mesh_, hasFit.data(), 1);
    for (const fvPatch& patch : mesh_.boundary())
    {
        if (stencil_.roles[patch.index()] == PatchRole::coupled
            && (isRotated(patch) || amiPartnerOf(patch) >= 0))
        {
            std::fill_n(
                hasFit.data() + stencil_.patchStart[patch.index()],
                patch.size(), 0);
        }
    }

    labelList fitOf(irregular.cell.empty() ? 0 : mesh_.nCells(), -1);
    irregular.nFits = irregular.sharesFits ? stencil_.nCoupled() : 0;
    forAll(irregular.cell, i)
    {
        const label cell = irregular.cell[i];
        if (irregular.wide[i] || read[cell])
        {
            fitOf[cell] = irregular.nFits++;
        }
        irregular.ownFit.append(fitOf[cell]);
    }

    irregular.fit.resize(irregular.node.size());
    forLinks(
        [&](label i, label link, label to)
        {
            const bool coupled = to < 0 && ~to < stencil_.nCoupled();
            if (coupled)
            {
                irregular.sentFits.append(labelPair(~to, irregular.ownFit[i]));
            }

            const bool behindPatch = coupled && hasFit[~to] > 0;
            const label fit = to >= 0 ? fitOf[to] : behindPatch ? ~to : -1;
            irregular.fit[link] = fit >= 0 ? fit : irregular.ownFit[i];
        });
}

} // namespace

void Stencil::connect(const fvMesh& mesh)
{
    Connector(mesh, *this).connect();
}

} // namespace Foam::nvd
