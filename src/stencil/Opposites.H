// Which face of a cell lies opposite which: the only one that it does not
// touch.

#ifndef nvd_Opposites_H
#define nvd_Opposites_H

#include "faceList.H"

#include <cstdint>

namespace Foam::nvd
{

class Opposites
{
    const faceList& faces_;

    //- For each quadrilateral, the sum of a hash of its vertices
    List<std::uint64_t> sums_;

    //- Any hash will do that is far from linear
    static std::uint64_t mix(label value)
    {
        std::uint64_t hash = (2ULL * value + 1) * 0x9E3779B97F4A7C15ULL;
        hash *= hash >> 32U | 1U;
        return hash ^ hash >> 29U;
    }

    [[nodiscard]] bool touch(label facei, label facej) const
    {
        for (const label vertex : faces_[facei])
        {
            for (const label other : faces_[facej])
            {
                if (vertex == other)
                {
                    return true;
                }
            }
        }
        return false;
    }

public:
    explicit Opposites(const faceList& faces)
        : faces_(faces), sums_(faces.size())
    {
        forAll(faces, facei)
        {
            const face& f = faces[facei];
            sums_[facei] = f.size() == 4
                               ? mix(f[0]) + mix(f[1]) + mix(f[2]) + mix(f[3])
                               : mix(~facei);
        }
    }

    //- If the cell is a hexahedron, set the place in cell of each face's
    //  opposite. Its faces hold each vertex three times, an opposite pair once.
    bool inHexahedron(const labelUList& cell, label* opposite) const
    {
        if (cell.size() != 6)
        {
            return false;
        }

        std::uint64_t thrice[6];
        std::uint64_t total = 0;
        for (label i = 0; i < 6; ++i)
        {
            thrice[i] = 3 * sums_[cell[i]];
            total += sums_[cell[i]];
        }

        label nPairs = 0;
        for (label i = 0; i < 6; ++i)
        {
            for (label j = 0; j < i; ++j)
            {
                if (thrice[i] + thrice[j] == total)
                {
                    opposite[i] = j;
                    opposite[j] = i;
                    ++nPairs;
                }
            }
        }
        return nPairs == 3;
    }

    //- The place in any cell of the face opposite its i-th, or -1
    [[nodiscard]] label inCell(const labelUList& cell, label i) const
    {
        label found = -1;

        // The faces of a tetrahedron all touch
        for (label j = 0; j < cell.size() && cell.size() > 4; ++j)
        {
            if (j != i && !touch(cell[i], cell[j]))
            {
                if (found >= 0)
                {
                    return -1;
                }
                found = j;
            }
        }
        return found;
    }
};

} // namespace Foam::nvd

#endif
