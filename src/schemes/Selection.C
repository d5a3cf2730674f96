#include "schemes/Selection.H"
#include "curves/piecewise.H"
#include "schemes/reading.H"

#include "surfaceFields.H"

#include <set>

namespace Foam::nvd
{
namespace
{

void refuseParameter(Name name, Istream& is, const std::string& problem)
{
    const Parameter& parameter = name.scheme->parameter;

    FatalIOErrorInFunction(is)
        << "Bad parameter of the scheme " << name.text() << ": "
        << problem.c_str() << '.' << nl
        << "Allowed: " << parameter.allowed().c_str() << ", as in '"
        << name.text() << (*parameter.example ? " " : "") << parameter.example
        << "'." << exit(FatalIOError);
}

scalar checkedNumber(Name name, Istream& is, const token& found)
{
    if (!found.isNumber() || !name.scheme->parameter.allows(found.number()))
    {
        refuseParameter(name, is, "found " + quoted(found));
    }
    return found.number();
}

std::vector<Knot> readKnots(Name name, Istream& is)
{
    token found = nextToken(is);

    const auto expect = [&](bool right, const char* what)
    {
        if (!right)
        {
            refuseParameter(
                name, is, "found " + quoted(found) + " in place of " + what);
        }
    };
    const auto nextNumber = [&]
    {
        found = nextToken(is);
        expect(found.isNumber(), "a number");
        return found.number();
    };

    // OpenFOAM's tools may write a list's length before it
    if (found.isLabel())
    {
        found = nextToken(is);
    }
    expect(found == token::BEGIN_LIST, "a list of knots");

    std::vector<Knot> knots;
    for (found = nextToken(is); found != token::END_LIST; found = nextToken(is))
    {
        expect(found == token::BEGIN_LIST, "a knot (p pf)");
        const double p = nextNumber();
        const double pf = nextNumber();
        knots.push_back({p, pf});

        found = nextToken(is);
        expect(found == token::END_LIST, "the end of a knot");
    }
    return knots;
}

Curve readPiecewise(Name name, Istream& is)
{
    const std::vector<Knot> knots = readKnots(name, is);

    const std::string problem = knotsProblem(knots);
    if (!problem.empty())
    {
        refuseParameter(name, is, problem);
    }

    // A scheme is read anew for every evaluation
    static std::set<std::pair<double, double>> reported;

    const Knot* knot = unboundedKnot(knots);
    if (knot && reported.emplace(knot->p, knot->pf).second)
    {
        IOWarningInFunction(is)
            << "The knot (" << knot->p << ' ' << knot->pf << ") of "
            << name.text() << " breaks the boundedness criterion p <= pf <= 1:"
            << " the solution may overshoot." << endl;
    }
    return piecewise(knots);
}

//- Whether the name just read is all that a convection scheme is given. Inside
//  a blend, by contrast, other schemes follow it.
bool endsEntry(const Istream& is)
{
    const auto* tokens = dynamic_cast<const ITstream*>(&is);
    label before = tokens ? tokens->tokenIndex() - 2 : -1;

    const auto follows = [&](const char* name)
    {
        return before >= 0 && (*tokens)[before].isWord()
               && (*tokens)[before].wordToken() == name;
    };

    if (follows("nvd"))
    {
        --before;
    }
    return follows("Gauss") || follows("nvdGauss");
}

} // namespace

Name Name::read(Istream& is, bool isVector, bool limitedOnly)
{
    const token found = nextToken(is);
    DynamicList<word> allowed;

    for (const Scheme& scheme : catalogue)
    {
        const bool limited = scheme.limited();

        for (const Name name : {Name{&scheme, false}, Name{&scheme, true}})
        {
            if (name.oneLimiter ? limited && isVector : limited || !limitedOnly)
            {
                allowed.append(name.text());
                if (found.isWord() && found.wordToken() == allowed.last())
                {
                    return name;
                }
            }
        }
    }

    FatalIOErrorInFunction(is)
        << "Unknown scheme: found " << quoted(found).c_str() << '.' << nl
        << "Allowed here: " << flatOutput(allowed) << nl
        << "Names that end in V are for vectors. OpenFOAM's own schemes go"
        << " after Gauss." << exit(FatalIOError);
    return {};
}

const surfaceScalarField& readFlux(Name name, const fvMesh& mesh, Istream& is)
{
    const token found = nextToken(is);

    if (!found.isWord()
        || !mesh.foundObject<surfaceScalarField>(found.wordToken()))
    {
        const char* example = name.scheme->parameter.example;

        FatalIOErrorInFunction(is)
            << "The scheme " << name.text() << " needs the name of a flux here,"
            << " as in '" << name.text() << " phi" << (*example ? " " : "")
            << example << "': found " << quoted(found).c_str() << '.' << nl
            << "Allowed: " << flatOutput(mesh.sortedNames<surfaceScalarField>())
            << exit(FatalIOError);
    }
    return mesh.lookupObject<surfaceScalarField>(found.wordToken());
}

Selection::Selection(Name chosen, const surfaceScalarField& flux, Istream& is)
    : name(chosen), settings(flux.mesh().schemesDict()), entry(is.name())
{
    const bool last = endsEntry(is);
    if (const auto* tokens = dynamic_cast<const ITstream*>(&is))
    {
        for (label i = 0; i < tokens->tokenIndex(); ++i)
        {
            skewCorrected =
                skewCorrected || (*tokens)[i] == word("skewCorrected");
        }
    }
    const Scheme& scheme = *name.scheme;

    switch (scheme.parameter.kind)
    {
    case Parameter::Kind::none:
        curve = scheme.curve(0);
        break;
    case Parameter::Kind::number:
        curve = scheme.curve(checkedNumber(name, is, nextToken(is)));
        break;
    case Parameter::Kind::knots:
        curve = readPiecewise(name, is);
        break;
    case Parameter::Kind::diffusivity:
    {
        const token found = nextToken(is);
        diffusivity = found.isWord()
                          ? Diffusivity(found.wordToken(), flux, is)
                          : Diffusivity(checkedNumber(name, is, found));
        curve = scheme.curve(0);
        break;
    }
    }

    // OpenFOAM would pass over the rest, and so read "tvdQUICK 0,25" as 0
    const token excess = last ? nextToken(is) : token();
    if (excess.good())
    {
        refuseParameter(name, is, quoted(excess) + " is one too many");
    }
}

} // namespace Foam::nvd
