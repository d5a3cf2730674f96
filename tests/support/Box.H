// Meshes of the unit cube, or of its image under a map, built in memory.

#ifndef nvd_tests_Box_H
#define nvd_tests_Box_H

#include "support/fork.H"

#include <array>
#include <functional>
#include <memory>

namespace Foam::nvd::test
{

enum class Shape
{
    hexahedra,
    prisms,     // two to a hexahedron, along z
    tetrahedra, // six to a hexahedron
    mixed       // hexahedra up to x = 1/2, then pyramids, then tetrahedra
};

struct Box
{
    std::array<label, 3> cells{1, 1, 1};
    Shape shape = Shape::hexahedra;

    //- How far inner points move at random, as a share of the spacing. Prisms
    //  stay prisms.
    scalar jitter = 0;
    unsigned seed = 1;

    std::function<point(const point&)> map = [](const point& p) { return p; };

    //- The entries of the patches xMin, xMax, yMin, yMax, zMin and zMax, if
    //  other than "type patch;"
    std::array<std::string, 6> patches{};

    //- n by n cells, one thick
    static Box
    square(label n, Shape shape = Shape::hexahedra, scalar jitter = 0);

    static Box cube(label n, Shape shape = Shape::hexahedra, scalar jitter = 0);

    //- The same with cells that grow along each axis, the last about ratio
    //  times the first
    [[nodiscard]] Box graded(scalar ratio) const;

    //- The same with the two patches of a direction coupled
    [[nodiscard]] Box periodic(
        direction d, const std::string& type = "cyclic",
        const std::string& first = "", const std::string& second = "") const;

    [[nodiscard]] std::unique_ptr<fvMesh> build(const Time& time) const;
};

} // namespace Foam::nvd::test

#endif
