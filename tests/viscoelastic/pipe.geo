// The pipe of viscoelasticChannel in tetrahedra: gmsh -3 -setnumber size 0.3 pipe.geo
SetFactory("OpenCASCADE");
Cylinder(1) = {0, 0, 0, 5, 0, 0, 1};
Mesh.MeshSizeMin = size;
Mesh.MeshSizeMax = size;
Physical Surface("walls") = {1};
Physical Surface("outlet") = {2};
Physical Surface("inlet") = {3};
Physical Volume("fluid") = {1};
