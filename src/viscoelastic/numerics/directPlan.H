// Whether the matrices of a mesh are solved directly, and in which order

#ifndef nvd_directPlan_H
#define nvd_directPlan_H

#include "viscoelastic/numerics/faceGraph.H"
#include "viscoelastic/numerics/sparseLU.H"

#include <memory>

namespace Foam::nvd
{

struct directPlan
{
    //- For each edge of the graph, the face in the faceGraph as either of its
    //  cells sees it. The two differ on a cyclic patch.
    std::vector<std::pair<label, label>> edgeFaces;

    dissection order;

    //- Nothing in parallel, with coupled patches other than cyclic ones, or
    //  where the factors would cost more than they save, as in most 3-D meshes
    static std::unique_ptr<directPlan> New(const faceGraph& faces);
};

} // namespace Foam::nvd

#endif
