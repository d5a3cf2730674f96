// The loops over faces and cells, on plain arrays. Nothing here needs
// OpenFOAM's headers. Each loop is compiled for several instruction sets, and
// the best that the processor has is chosen at run time.
//
// A field is an array of nComponents numbers per cell. A node is a cell where
// its index is 0 or more, and otherwise the entry ~index of a second array, the
// ghosts: boundary values, cells beyond coupled patches, and estimates.

#ifndef nvd_kernels_H
#define nvd_kernels_H

#include "curves/Curve.H"

#include <cstdint>
#include <vector>

namespace Foam::nvd
{

// OpenFOAM's scalar and label
#if defined(WM_SP) || defined(WM_SPDP)
using Real = float;
#else
using Real = double;
#endif

#if defined(WM_LABEL_SIZE) && WM_LABEL_SIZE == 64
using Index = std::int64_t;
#else
using Index = std::int32_t;
#endif

//- For a bounded curve, an estimate of phiC - phiU stays within so many times
//  the differences of that sign between the cell and its neighbours. Twice is
//  what a linear field needs on regular triangles.
constexpr double estimateReach = 2;

struct Nodes
{
    int nComponents = 1; // 1, 3, 6 or 9
    const Real* cells = nullptr;
    Real* ghosts = nullptr;

    //- Limit a vector as a whole, along phiD - phiC
    bool oneLimiter = false;
};

//- What a face needs when one of its two cells is upwind
struct Side
{
    const Index* cell = nullptr;
    const Index* far = nullptr; // the node U
    const Real* g = nullptr;    // Spacing::g, negated where U is an estimate

    //- Where U is a cell, the face between it and C; for the positive matrix
    const Index* farFace = nullptr;
};

//- What a steady run keeps from one iteration to the next
struct Memory
{
    //- If set, the increments of the last iteration. They move towards the new
    //  ones, and are used in their place.
    Real* increments = nullptr;

    //- The share of the way that they move
    Real rate = 1;

    //- If set, each has a share of its own, which is no more than that
    float* rates = nullptr;

    //- Do not let a scalar's increments lag beyond what is bounded now
    bool keepBounded = false;

    //- Of a scalar, relax only the faces whose U is an estimate
    bool onlyEstimates = false;
};

//- One pass of a curve over a list of faces
struct Sweep
{
    const Curve* curve = nullptr;
    Nodes nodes;

    Index nFaces = 0;
    Side owner;
    Side neighbour;
    const Real* w = nullptr;    // Spacing::w when the owner is upwind
    const Real* flux = nullptr; // the owner is upwind where it is 0 or more
    const Real* beta = nullptr; // 2/(2 + |Pe|), if the curve needs it

    Memory memory;

    // The results; set one of the three

    Real* increments = nullptr;
    Real* faceValues = nullptr;

    //- The upwind matrix, with the increments in its source. lower and upper
    //  are overwritten; diag and source are added to.
    struct
    {
        Real* lower = nullptr;
        Real* upper = nullptr;
        Real* diag = nullptr;
        Real* source = nullptr;
    } matrix;

    //- Build the matrix of positive.H instead
    bool positive = false;

    //- Under a flat top a cell may depend on no neighbour at all. The positive
    //  matrix holds it to its present value with this share of the inflow.
    Real inertia = 0;
};

//- One pass over the cells that have faces with no opposite face. For each of a
//  cell's links it estimates the value one link's length behind the cell.
struct Estimation
{
    Nodes nodes;

    Index nCells = 0;
    const Index* cell = nullptr;
    const Index* start = nullptr; // of each cell's links, and their end
    const Index* node = nullptr;  // at the end of each link

    //- Three numbers a link: its row in an orthonormal basis of the values that
    //  linear fields take over the cell's links
    const Real* basis = nullptr;

    //- The ghost that takes the first link's estimate
    Index firstGhost = 0;

    //- Keep the estimates within estimateReach
    bool clip = false;
};

struct Kernels
{
    const char* name;
    void (*sweep)(const Sweep&);
    void (*estimate)(const Estimation&);
};

//- The kernels that this processor can run, the fastest last
const std::vector<Kernels>& availableKernels();

} // namespace Foam::nvd

#endif
