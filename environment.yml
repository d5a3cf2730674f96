# OpenFOAM v2412 with all that building, the tutorials and the tests need:
#   conda env create -f environment.yml && conda activate nvdSchemes
name: nvdSchemes
channels:
  - conda-forge
  - nodefaults
dependencies:
  - openfoam=2412
  - gxx=13
  - make
  - gnuplot
  # For tests/Allrun only
  - gtest
  - git
  - m4
  - ccache
