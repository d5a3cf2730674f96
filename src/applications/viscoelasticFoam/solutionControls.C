#include "solutionControls.H"

#include "entries.H"

namespace Foam::nvd
{

namespace
{

const dictionary& algorithm(const dictionary& fvSolution, bool steady)
{
    const dictionary& dict = fvSolution.subDict(steady ? "SIMPLE" : "PIMPLE");

    wordList known(
        {"creeping", "bodyForce", "stabilisation", "nCorrectors",
         "residualControl", "pRefCell", "pRefPoint", "pRefValue"});
    known.append(
        steady ? wordList({"courant", "andersonDepth"})
               : wordList({"nOuterCorrectors", "steadyStateControl"}));
    refuseUnknownEntries(dict, known);
    return dict;
}

} // namespace

tolerances::limit tolerances::read(const entry& item, const dictionary& dict)
{
    limit result;
    if (item.isDict())
    {
        refuseUnknownEntries(item.dict(), {"tolerance", "relTol"});
        result.absolute = item.dict().get<scalar>("tolerance");
        result.relative = entryWithin<scalar>(item.dict(), "relTol", 0, 0, 1);
    }
    else
    {
        result.absolute = item.get<scalar>();
    }

    if (!(result.absolute >= 0 && result.absolute + result.relative > 0))
    {
        FatalIOErrorInFunction(dict)
            << "The tolerance of " << item.keyword() << " is "
            << result.absolute << ", but must be positive"
            << exit(FatalIOError);
    }
    return result;
}

tolerances::tolerances(const dictionary& parent, const word& name)
{
    if (!parent.found(name))
    {
        return;
    }

    const dictionary& dict = parent.subDict(name);
    for (const entry& item : dict)
    {
        const keyType& key = item.keyword();
        if (!key.match("U") && !key.match("p") && !key.match("tau"))
        {
            FatalIOErrorInFunction(dict)
                << "Entry " << key << " names no field. The fields are U, p and"
                << " tau" << exit(FatalIOError);
        }
        given_ = true;
    }

    const auto limitOf = [&dict](const word& field)
    {
        const entry* item = dict.findEntry(field, keyType::REGEX);
        return item ? read(*item, dict) : limit();
    };
    U_ = limitOf("U");
    p_ = limitOf("p");
    tau_ = limitOf("tau");
}

timeScheme readTimeScheme(const dictionary& fvSchemes)
{
    const dictionary& dict = fvSchemes.subDict("ddtSchemes");
    refuseUnknownEntries(dict, {"default"});

    const word name(dict.lookup("default"));
    if (name == "steadyState")
    {
        return timeScheme::steadyState;
    }
    if (name != "Euler" && name != "backward")
    {
        FatalIOErrorInFunction(dict)
            << "Entry 'default' is " << name
            << ", but must be steadyState, Euler or backward"
            << exit(FatalIOError);
    }
    return name == "Euler" ? timeScheme::Euler : timeScheme::backward;
}

solutionControls::solutionControls(timeScheme ddt, const dictionary& fvSolution)
    : scheme(ddt), dict(algorithm(fvSolution, steady())),
      creeping(dict.getOrDefault("creeping", false)),
      bodyForce(dict.getOrDefault<vector>("bodyForce", Zero)),
      stabilisation(entryWithin<scalar>(dict, "stabilisation", 1, 0.1, 10)),
      nCorrectors(entryWithin<label>(dict, "nCorrectors", 2, 1, 100)),
      courant(entryWithin<scalar>(dict, "courant", 4, 0.01, 1000)),
      andersonDepth(entryWithin<label>(dict, "andersonDepth", 20, 0, 200)),
      nOuterCorrectors(
          entryWithin<label>(dict, "nOuterCorrectors", 50, 1, 1000)),
      residualControl(dict, "residualControl"),
      steadyStateControl(dict, "steadyStateControl")
{
    // Any fixed, small number of passes would spoil the order in time
    if (!steady() && !dict.found("nOuterCorrectors")
        && !dict.found("residualControl"))
    {
        residualControl = tolerances(max(scalar(1e-9), 100 * SMALL), 0.01);
    }

    if (fvSolution.found("relaxationFactors"))
    {
        Info << "Note: viscoelasticFoam does not use relaxationFactors" << nl;
    }
}

} // namespace Foam::nvd
