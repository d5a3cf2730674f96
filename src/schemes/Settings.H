// The optional sub-dictionary nvd of fvSchemes, and what else the schemes need
// to know of that file.

#ifndef nvd_Settings_H
#define nvd_Settings_H

#include "kernels/kernels.H"

namespace Foam
{
class dictionary;
class word;
} // namespace Foam

namespace Foam::nvd
{

struct Settings
{
    //- spacing: the papers' uniform formulas in place of NVSF
    bool uniform = false;

    //- relaxation: of the increments in a steady run; 0 stands for auto
    double relaxation = 0;

    //- instructions: the vector instructions to use
    const Kernels* kernels = &availableKernels().back();

    explicit Settings(const dictionary& fvSchemes);
};

//- Whether fvSchemes gives the field no time derivative
bool isSteady(const dictionary& fvSchemes, const word& field);

} // namespace Foam::nvd

#endif
