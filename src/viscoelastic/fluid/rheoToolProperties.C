#include "viscoelastic/fluid/rheoToolProperties.H"
#include "viscoelastic/models/viscoelasticModel.H"

#include "FlatOutput.H"
#include "HashSet.H"

namespace Foam::nvd
{

dictionary withOurNames(const dictionary& dict)
{
    dictionary result(dict);
    word name(dict.get<word>("model"));
    const wordList known(viscoelasticModel::names());
    if (known.found(name))
    {
        return result;
    }

    const bool logarithmic = name.removeEnd("Log");
    if (name == "Oldroyd-B")
    {
        name = "OldroydB";
    }
    if (name == "PTTlinear" || name == "PTTexp")
    {
        result.set(
            "destructionFunctionType",
            word(name == "PTTexp" ? "exponential" : "linear"));
        name = "PTT";
    }
    if (known.found(name))
    {
        result.set("model", name);
        if (logarithmic && !result.found("form"))
        {
            result.set("form", word("logConformation"));
        }
    }
    return result;
}

dictionary fromRheoTool(const dictionary& parameters)
{
    const word type(parameters.get<word>("type"));
    dictionary dict(parameters);
    dict.name() = parameters.name();
    dict.remove("type");
    dict.set("model", type);

    // Stress and velocity are always coupled here
    dict.remove("stabilization");

    dictionary result(withOurNames(dict));
    if (viscoelasticModel::names().found(result.get<word>("model")))
    {
        if (!result.found("form"))
        {
            result.add("form", word("stress"));
        }
    }
    else if (type != "Newtonian" && type != "multiMode")
    {
        FatalIOErrorInFunction(parameters)
            << "Entry 'type' is " << type << ", but must be Newtonian,"
            << " multiMode or, with or without the ending Log, one of "
            << flatOutput(viscoelasticModel::names()) << exit(FatalIOError);
    }
    return result;
}

PtrList<entry> listedModes(const dictionary& dict, const word& key)
{
    PtrList<entry> modes;
    if (dict.isDict(key))
    {
        for (const entry& item : dict.subDict(key))
        {
            modes.append(item.clone(dict).ptr());
        }
    }
    else if (dict.found(key))
    {
        dict.lookup(key) >> modes;
    }

    wordHashSet names;
    bool good = !modes.empty();
    for (const entry& item : modes)
    {
        good = good && item.isDict() && names.insert(item.keyword());
    }
    if (!good)
    {
        FatalIOErrorInFunction(dict)
            << "Entry '" << key << "' must list modes of different names, as"
            << " in '" << key << " ( M1 { model OldroydB; etaP 1; lambda 1; }"
            << " M2 { ... } );'" << exit(FatalIOError);
    }
    return modes;
}

} // namespace Foam::nvd
