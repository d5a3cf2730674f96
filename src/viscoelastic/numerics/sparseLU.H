// A direct solver for diagonally dominant matrices on a graph: multifrontal LU
// decomposition, without pivoting, in George's order of nested dissection.
// On a plane mesh a solution costs less than one multigrid cycle, and is exact
// however long the cells are. Plain C++.

#ifndef nvd_sparseLU_H
#define nvd_sparseLU_H

#include <utility>
#include <vector>

namespace Foam::nvd
{

//- The order of elimination, which all matrices on one graph share
class dissection
{
public:
    using edge = std::pair<int, int>;

    //- Unknowns that are eliminated together, in a dense matrix that also has
    //  rows for the later unknowns that they touch
    struct front
    {
        //- The range of its own unknowns, in the order of elimination
        int begin = 0;
        int end = 0;

        std::vector<int> later;

        //- It takes over what is left of so many of the fronts before it
        int children = 0;

        //- The row of each of later in the front that takes this one over
        std::vector<int> rowsInParent;

        //- The edges that enter here, and the rows of their two ends
        struct entry
        {
            int edge;
            int first;
            int second;
        };
        std::vector<entry> entries;

        int own() const { return end - begin; }
        int size() const { return own() + int(later.size()); }
    };

    //- The vertices in the order of elimination
    std::vector<int> order;

    //- Children come before their parent
    std::vector<front> fronts;

    //- Leaves no fronts if a decomposition would take more than mostWork
    //  multiplications
    dissection(int nVertices, const std::vector<edge>& edges, double mostWork);
};

class sparseLU
{
    const dissection& plan_;

    //- Front by front, each pivot's column of L and row of U over the pivot.
    //  Single precision is ample for a correction, and quicker to read.
    std::vector<float> lower_;
    std::vector<float> upper_;
    std::vector<double> inversePivots_;

public:
    //- For an edge (i, j), forward is the entry in row i and column j, and
    //  backward that in row j and column i
    sparseLU(
        const dissection& plan, const std::vector<double>& diagonal,
        const std::vector<double>& forward,
        const std::vector<double>& backward);

    //- Turn the right-hand side into the solution
    void solve(std::vector<double>& x) const;
};

} // namespace Foam::nvd

#endif
