// The library's own curves, compiled in. Linking the library would load
// OpenFOAM, which does not start without its environment.

// NOLINTBEGIN(bugprone-suspicious-include)
#include "curves/Curve.C"
#include "curves/catalogue.C"
#include "curves/criteria.C"
#include "curves/papers.C"
#include "curves/piecewise.C"
// NOLINTEND(bugprone-suspicious-include)
