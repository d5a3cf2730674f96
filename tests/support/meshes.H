// Unstructured meshes of the unit cube, about n cells or edges to a side.

#ifndef nvd_tests_meshes_H
#define nvd_tests_meshes_H

#include "support/Case.H"

namespace Foam::nvd::test
{

//- Tetrahedra, or with prisms triangles
inline std::unique_ptr<Case>
jittered(label n, Shape shape, scalar jitter, unsigned seed)
{
    Box box = shape == Shape::prisms ? Box::square(n, shape, jitter)
                                     : Box::cube(n, shape, jitter);
    box.seed = seed;
    return std::make_unique<Case>(box);
}

inline std::unique_ptr<Case> polyhedra(label n, unsigned seed = 1)
{
    auto box = jittered(n, Shape::tetrahedra, 0.15, seed);
    box->remesh("polyDualMesh 60 -overwrite");
    return box;
}

//- Hexahedra that snappyHexMesh has split once within a ball
inline std::unique_ptr<Case> refinedHexahedra(label n)
{
    auto box = std::make_unique<Case>(Box::cube(n));
    box->write("snappyHexMeshDict", R"(
        castellatedMesh true; snap false; addLayers false; mergeTolerance 1e-6;
        geometry { ball { type searchableSphere; centre (0.5 0.5 0.5); radius 0.3; } }
        castellatedMeshControls
        {
            maxLocalCells 1000000; maxGlobalCells 1000000; minRefinementCells 0;
            nCellsBetweenLevels 1; resolveFeatureAngle 30;
            allowFreeStandingZoneFaces true; locationInMesh (0.01 0.02 0.03);
            features (); refinementSurfaces {}
            refinementRegions { ball { mode inside; levels ((1 1)); } }
        }
        snapControls { nSmoothPatch 0; tolerance 1; nSolveIter 0; nRelaxIter 0; }
        addLayersControls {}
        meshQualityControls { #includeEtc "caseDicts/meshQualityDict" })");
    box->remesh("snappyHexMesh -overwrite");
    return box;
}

//- It needs the program gmsh
inline std::unique_ptr<Case> gmshTetrahedra(label n)
{
    auto box = std::make_unique<Case>();
    box->remesh(
        "echo 'SetFactory(\"OpenCASCADE\"); Box(1) = {0, 0, 0, 1, 1, 1};"
        " Physical Volume(1) = {1}; Physical Surface(\"a\") = {1};"
        " Physical Surface(\"b\") = {2}; Physical Surface(\"c\") = {3};"
        " Physical Surface(\"d\") = {4}; Physical Surface(\"e\") = {5};"
        " Physical Surface(\"f\") = {6};' >box.geo && gmsh -3 -format msh2 "
        "-clmin "
        + std::to_string(1.0 / n) + " -clmax " + std::to_string(1.0 / n)
        + " box.geo && gmshToFoam box.msh");
    return box;
}

} // namespace Foam::nvd::test

#endif
