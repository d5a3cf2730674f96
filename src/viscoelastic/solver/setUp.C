#include "viscoelastic/solver/runs.H"

#include "FlatOutput.H"
#include "IOdictionary.H"

namespace Foam::nvd
{

namespace
{

//- The contents of a file in constant/, if there is one
dictionary optionalFile(const fvMesh& mesh, const word& name)
{
    return dictionary(IOdictionary(IOobject(
        name, mesh.time().constant(), mesh, IOobject::READ_IF_PRESENT,
        IOobject::NO_WRITE, false)));
}

//- The entries of gradSchemes for U and p that ask for another scheme than ours
wordList otherGradSchemes(const fvMesh& mesh)
{
    const dictionary schemes(mesh.schemesDict().subOrEmptyDict("gradSchemes"));
    wordList keys;
    for (const char* term : {"grad(U)", "grad(p)"})
    {
        const word key(schemes.found(term, keyType::REGEX) ? term : "default");
        if (!schemes.found(key, keyType::REGEX) || keys.found(key))
        {
            continue;
        }
        const tokenList& scheme = schemes.lookup(key, keyType::REGEX);
        const bool linear = scheme.size() == 2 && scheme[0] == word("Gauss")
                            && scheme[1] == word("linear");
        if (!linear && scheme.first() != word("none"))
        {
            keys.append(key);
        }
    }
    return keys;
}

} // namespace

void refuseUnsupported(const fvMesh& mesh)
{
    const dictionary motion(optionalFile(mesh, "dynamicMeshDict"));
    if (motion.getOrDefault<word>("dynamicFvMesh", "staticFvMesh")
            != "staticFvMesh"
        || motion.found("mover"))
    {
        FatalIOErrorInFunction(motion)
            << "viscoelasticFoam cannot move or change the mesh. Remove"
            << " dynamicMeshDict, or select staticFvMesh in it"
            << exit(FatalIOError);
    }

    const dictionary zones(optionalFile(mesh, "MRFProperties"));
    for (const entry& zone : zones)
    {
        if (zone.isDict() && zone.keyword() != "FoamFile"
            && zone.dict().getOrDefault("active", true))
        {
            FatalIOErrorInFunction(zones)
                << "viscoelasticFoam has no rotating frames, but the zone "
                << zone.keyword() << " of MRFProperties is active. Remove it; a"
                << " wall of revolution can turn by rotatingWallVelocity"
                << exit(FatalIOError);
        }
    }

    const dictionary turbulence(optionalFile(mesh, "turbulenceProperties"));
    if (turbulence.getOrDefault<word>("simulationType", "laminar") != "laminar"
        || turbulence.found("laminar"))
    {
        WarningInFunction << "viscoelasticFoam uses no model from "
                          << turbulence.name() << endl;
    }
}

void reportSetUp(const flowEquations& equations)
{
    const solutionControls& controls = equations.controls;
    const fvMesh& mesh = equations.flow.mesh;

    equations.fluid.report();
    Info << (controls.steady() ? "Steady" : "Transient") << " flow, "
         << (controls.creeping               ? "creeping: inertia is left out"
             : equations.momentum.convects() ? "with inertia"
                                             : "with the convective part of "
                                               "inertia left out")
         << nl;

    wordList unused(controls.passedOver);
    unused.append(equations.flow.solvers.passedOver());
    if (!unused.empty())
    {
        Info << "Note: these entries of fvSolution are passed over, as the"
             << " solver has its own ways: " << flatOutput(unused) << nl;
    }

    const wordList gradients(otherGradSchemes(mesh));
    if (!gradients.empty())
    {
        Info << "Note: the equations take Gauss's gradients, corrected for"
             << " skewness, and not those of " << flatOutput(gradients)
             << " in gradSchemes" << nl;
    }

    const dictionary properties(
        optionalFile(mesh, viscoelasticFluid::file(mesh).name()));
    if (properties.subOrEmptyDict("passiveScalarProperties")
            .getOrDefault("solvePassiveScalar", false))
    {
        WarningInFunction
            << "The passive scalar of " << properties.name() << " is not"
            << " solved for. Use the function object scalarTransport" << endl;
    }
}

} // namespace Foam::nvd
