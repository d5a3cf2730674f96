// What an entry of fvSchemes selects: a curve, with its parameter read and
// checked, and the settings.

#ifndef nvd_Selection_H
#define nvd_Selection_H

#include "curves/catalogue.H"
#include "schemes/Diffusivity.H"
#include "schemes/Settings.H"

namespace Foam::nvd
{

//- A scheme's name, with or without its V
struct Name
{
    const Scheme* scheme = nullptr;
    bool oneLimiter = false;

    //- Read one of the names that a field of this kind can take
    static Name read(Istream& is, bool isVector, bool limitedOnly);

    [[nodiscard]] word text() const
    {
        return word(scheme->name) + (oneLimiter ? "V" : "");
    }
};

//- Read the name of a flux, which follows the scheme's where it interpolates
const surfaceScalarField& readFlux(Name name, const fvMesh& mesh, Istream& is);

struct Selection
{
    Name name;
    Curve curve;
    Diffusivity diffusivity;
    Settings settings;

    //- The file and the entry
    fileName entry;

    //- Whether OpenFOAM's skewCorrected moves the value to the face's centre
    bool skewCorrected = false;

    //- Read what follows the name
    Selection(Name chosen, const surfaceScalarField& flux, Istream& is);
};

} // namespace Foam::nvd

#endif
