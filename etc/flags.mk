# What every Make/options shares. Set NVD_ROOT to the top of the checkout, or of
# an installation, first.

# OpenFOAM's headers count as system headers, so warnings are about our source.
# NVD_CXXFLAGS, from the environment, adds to the flags.
NVD_INC = \
    -std=c++17 \
    -I$(firstword $(wildcard $(NVD_ROOT)/include) $(NVD_ROOT)/src) \
    -I$(LIB_SRC)/finiteVolume/lnInclude \
    -I$(LIB_SRC)/meshTools/lnInclude \
    $(foreach lib,OpenFOAM OSspecific/POSIX finiteVolume meshTools,-isystem$(LIB_SRC)/$(lib)/lnInclude) \
    $(NVD_CXXFLAGS)

NVD_LIBS = \
    -L$(FOAM_LIBBIN) \
    -L$(FOAM_USER_LIBBIN) \
    $(addprefix -L,$(wildcard $(NVD_ROOT)/lib)) \
    -lfiniteVolume \
    -lmeshTools \
    -lOpenFOAM

# For the programs under tests/. They stay out of the user's folders, and are
# optimised less, since they take longer to compile than to run.
NVD_TEST_BIN = $(NVD_ROOT)/platforms/$(WM_OPTIONS)/tests
NVD_TEST_INC = -O1 -I$(NVD_ROOT)/tests $(NVD_INC)
