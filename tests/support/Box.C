#include "support/Box.H"

#include "Time.H"

#include <algorithm>
#include <random>
#include <tuple>
#include <vector>

namespace Foam::nvd::test
{
namespace
{

const std::array<const char*, 6> sideNames{"xMin", "xMax", "yMin",
                                           "yMax", "zMin", "zMax"};

//- A triangle has -1 as its fourth vertex
using Vertices = std::array<label, 4>;

//- A face as one cell sees it
struct HalfFace
{
    Vertices sorted;
    Vertices outwards;
    label cell;
};

struct WholeFace
{
    label side; // -1 for an internal face
    label owner;
    label neighbour;
    Vertices outwards;
};

//- The cells of a box, on points at whole-numbered positions
class Lattice
{
    const Box& box_;
    std::vector<HalfFace> halves_;
    label nCells_ = 0;

    [[nodiscard]] point middle(const Vertices& face) const
    {
        const label n = face[3] < 0 ? 3 : 4;
        point sum = Zero;
        for (label i = 0; i < n; ++i)
        {
            sum += points[face[i]];
        }
        return sum / n;
    }

    void addCell(std::initializer_list<Vertices> faces)
    {
        point centre = Zero;
        for (const Vertices& face : faces)
        {
            centre += middle(face) / scalar(faces.size());
        }

        for (Vertices face : faces)
        {
            const point& first = points[face[0]];
            const vector normal =
                (points[face[1]] - first) ^ (points[face[2]] - first);
            if ((normal & (first - centre)) < 0)
            {
                std::swap(face[1], face[face[3] < 0 ? 2 : 3]);
            }

            Vertices sorted = face;
            std::sort(sorted.begin(), sorted.end());
            halves_.push_back({sorted, face, nCells_});
        }
        ++nCells_;
    }

    void addTetrahedron(label a, label b, label c, label d)
    {
        addCell({{a, b, c, -1}, {a, b, d, -1}, {a, c, d, -1}, {b, c, d, -1}});
    }

    //- A pyramid on each side; on the sides beyond x = split two tetrahedra
    void addPyramids(const std::array<Vertices, 6>& sides, scalar split)
    {
        const label apex = points.size();
        points.append((middle(sides[0]) + middle(sides[1])) / 2);

        for (const auto& [a, b, c, d] : sides)
        {
            if (middle({a, b, c, d}).x() > split)
            {
                addTetrahedron(a, b, c, apex);
                addTetrahedron(a, c, d, apex);
                continue;
            }
            addCell(
                {{a, b, c, d},
                 {a, b, apex, -1},
                 {b, c, apex, -1},
                 {c, d, apex, -1},
                 {d, a, apex, -1}});
        }
    }

    //- Fill the hexahedron whose lowest corner is the point o
    void addBlock(label o, label x, label y, label z)
    {
        const auto quad = [](label from, label u, label v) -> Vertices {
            return {from, from + u, from + u + v, from + v};
        };
        const std::array<Vertices, 6> s{quad(o, y, z), quad(o + x, y, z),
                                        quad(o, x, z), quad(o + y, x, z),
                                        quad(o, x, y), quad(o + z, x, y)};
        const label half = box_.cells[0] / 2;

        if (box_.shape == Shape::prisms)
        {
            for (const label u : {x, y})
            {
                addCell(
                    {{o, o + u, o + x + y, -1},
                     {o + z, o + u + z, o + x + y + z, -1},
                     quad(o, u, z),
                     quad(o + u, x + y - u, z),
                     quad(o, x + y, z)});
            }
        }
        else if (box_.shape == Shape::tetrahedra)
        {
            // One for each path along the edges to the far corner
            for (const label u : {x, y, z})
            {
                for (const label v : {x, y, z})
                {
                    if (u != v)
                    {
                        addTetrahedron(o, o + u, o + u + v, o + x + y + z);
                    }
                }
            }
        }
        else if (box_.shape == Shape::mixed && points[o].x() >= half)
        {
            addPyramids(s, half + 0.75);
        }
        else
        {
            addCell({s[0], s[1], s[2], s[3], s[4], s[5]});
        }
    }

    [[nodiscard]] label sideOf(const Vertices& face) const
    {
        const point at = middle(face);
        label side = 0;
        while (at[side / 2] != (side % 2 == 0 ? 0 : box_.cells[side / 2]))
        {
            ++side;
        }
        return side;
    }

public:
    DynamicList<point> points;

    explicit Lattice(const Box& box) : box_(box)
    {
        const auto [nx, ny, nz] = box.cells;
        const label y = nx + 1;
        const label z = y * (ny + 1);

        for (label i = 0; i < z * (nz + 1); ++i)
        {
            const label row = i % z / y;
            const label layer = i / z;
            points.append(point(i % y, row, layer));
        }
        for (label i = 0; i < z * nz; ++i)
        {
            if (i % y < nx && i % z / y < ny)
            {
                addBlock(i, 1, y, z);
            }
        }
    }

    //- The faces in OpenFOAM's order
    std::vector<WholeFace> faces()
    {
        std::sort(
            halves_.begin(), halves_.end(),
            [](const HalfFace& a, const HalfFace& b) {
                return std::tie(a.sorted, a.cell) < std::tie(b.sorted, b.cell);
            });

        std::vector<WholeFace> faces;
        for (auto half = halves_.begin(); half != halves_.end(); ++half)
        {
            const auto next = half + 1;
            if (next != halves_.end() && next->sorted == half->sorted)
            {
                faces.push_back({-1, half->cell, next->cell, half->outwards});
                ++half;
            }
            else
            {
                faces.push_back(
                    {sideOf(half->outwards), half->cell, -1, half->outwards});
            }
        }

        std::sort(
            faces.begin(), faces.end(),
            [](const WholeFace& a, const WholeFace& b)
            {
                return std::tie(a.side, a.owner, a.neighbour)
                       < std::tie(b.side, b.owner, b.neighbour);
            });
        return faces;
    }
};

pointField placed(const Box& box, const UList<point>& lattice)
{
    std::mt19937 random(box.seed);
    const label layer = (box.cells[0] + 1) * (box.cells[1] + 1);

    pointField points(lattice.size());
    forAll(points, i)
    {
        if (box.shape == Shape::prisms && i % layer == 0)
        {
            random.seed(box.seed);
        }

        point p = lattice[i];
        for (direction d = 0; d < 3; ++d)
        {
            const scalar shift =
                box.jitter * (2.0 * random() / std::mt19937::max() - 1);
            const bool free = p[d] > 0 && p[d] < box.cells[d]
                              && p[d] == std::floor(p[d])
                              && !(d == 2 && box.shape == Shape::prisms);
            p[d] = (p[d] + (free ? shift : 0)) / box.cells[d];
        }
        points[i] = box.map(p);
    }
    return points;
}

} // namespace

Box Box::cube(label n, Shape shape, scalar jitter)
{
    Box box;
    box.cells = {n, n, n};
    box.shape = shape;
    box.jitter = jitter;
    return box;
}

Box Box::square(label n, Shape shape, scalar jitter)
{
    Box box = cube(n, shape, jitter);
    box.cells[2] = 1;
    box.patches[4] = box.patches[5] = "type empty;";
    return box;
}

Box Box::graded(scalar ratio) const
{
    Box box = *this;
    box.map = [ratio, inner = map](point p)
    {
        for (direction d = 0; d < 3; ++d)
        {
            p[d] = (std::pow(ratio, p[d]) - 1) / (ratio - 1);
        }
        return inner(p);
    };
    return box;
}

Box Box::periodic(
    direction d, const std::string& type, const std::string& first,
    const std::string& second) const
{
    const std::size_t low = 2 * std::size_t{d};
    const std::string start = "type " + type + "; neighbourPatch ";

    Box box = *this;
    box.patches.at(low) = start + sideNames.at(low + 1) + "; " + first;
    box.patches.at(low + 1) = start + sideNames.at(low) + "; " + second;
    return box;
}

std::unique_ptr<fvMesh> Box::build(const Time& time) const
{
    Lattice lattice(*this);
    const std::vector<WholeFace> whole = lattice.faces();

    faceList faces(static_cast<label>(whole.size()));
    labelList owner(faces.size());
    DynamicList<label> neighbour;
    std::array<label, 6> sizes{};

    forAll(faces, i)
    {
        const auto [a, b, c, d] = whole[i].outwards;
        faces[i] = d < 0 ? face({a, b, c}) : face({a, b, c, d});
        owner[i] = whole[i].owner;
        if (whole[i].side < 0)
        {
            neighbour.append(whole[i].neighbour);
        }
        else
        {
            ++sizes.at(whole[i].side);
        }
    }

    label start = neighbour.size();
    auto mesh = std::make_unique<fvMesh>(
        IOobject(
            polyMesh::defaultRegion, time.constant(), time,
            IOobject::READ_IF_PRESENT),
        placed(*this, lattice.points), std::move(faces), std::move(owner),
        labelList(neighbour));

    List<polyPatch*> boundary(6);
    forAll(boundary, i)
    {
        IStringStream text(
            patches.at(i).empty() ? "type patch;" : patches.at(i));
        dictionary dict(text);
        dict.add("nFaces", sizes.at(i));
        dict.add("startFace", start);
        start += sizes.at(i);
        boundary[i] =
            polyPatch::New(sideNames.at(i), dict, i, patchesOf(*mesh)).ptr();
    }
    mesh->addFvPatches(boundary);
#ifndef OPENFOAM
    // Without this its points could not move
    mesh->postConstruct(false, false, fvMesh::stitchType::none);
#endif
    return mesh;
}

} // namespace Foam::nvd::test
