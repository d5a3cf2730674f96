#include "schemes/Multivariate.H"

namespace Foam::nvd
{
namespace
{

//- A correction below this share of its field's range holds back no other
//  field. Otherwise the far tail of one species, whose shape hangs on every
//  iteration's error, would limit the fronts of all, and a steady run stall.
constexpr scalar negligible = 1e-3;

//- No curve's correction is more than so many times QUICK's
constexpr scalar greatestLimiter = 3;

//- One field's corrections for each face
struct Member
{
    scalarList& own; // by its curve at first, and in the end its share
    scalarList line;
    scalar small;
    bool isFraction;
};

scalar commonLimiter(const std::vector<Member>& members, label face)
{
    scalar limiter = greatestLimiter;
    for (const Member& field : members)
    {
        const scalar allowed =
            max(sign(field.line[face]) * field.own[face], scalar(0));
        limiter =
            min(limiter, (allowed + greatestLimiter * field.small)
                             / (mag(field.line[face]) + field.small));
    }
    return limiter;
}

// A field whose correction was negligible is still kept under its own curve.
// What that takes from the fractions' sum is taken from the corrections of the
// other sign too. Each only shrinks, so all stay bounded.
void share(std::vector<Member>& members, label face)
{
    const scalar limiter = commonLimiter(members, face);

    scalar rising = 0;
    scalar falling = 0;
    scalar wanted = 0;
    for (Member& field : members)
    {
        scalar& correction = field.own[face];
        correction = std::clamp(
            limiter * field.line[face], min(correction, scalar(0)),
            max(correction, scalar(0)));

        if (field.isFraction)
        {
            (correction > 0 ? rising : falling) += correction;

            // A limiter above 1 would amplify the round-off in their sum
            wanted += min(limiter, scalar(1)) * field.line[face];
        }
    }

    const scalar excess = rising + falling - wanted;
    const scalar available = mag(excess > 0 ? rising : falling);
    for (Member& field : members)
    {
        scalar& correction = field.own[face];
        if (field.isFraction && (excess > 0 ? correction > 0 : correction < 0))
        {
            correction *= 1 - min(mag(excess), available) / available;
        }
    }
}

} // namespace

Selection shared(
    const Selection& selection, const surfaceScalarField& flux,
    const FieldTable& fields)
{
    auto corrections = std::make_shared<std::map<std::string, scalarList>>();

    Selection result = selection;
    result.sharedCorrections = corrections;
    if (!selection.curve.limited() || fields.empty())
    {
        return result;
    }

    Selection line = selection;
    line.name.unitRange = false;

    // QUICK's correction stays finite where a curve's goes to zero, so the
    // limiter is continuous. At an extremum SBECBC has the sign of central.
    line.curve = papers::secondOrder(
        selection.curve.form == Form::extended ? 0.5 : 0.75);

    const wordList names = fields.sortedToc();
    std::vector<Member> members;
    for (const word& name : names)
    {
        const volScalarField& field = *fields[name];
        if (patchRoles(field) != patchRoles(*fields[names[0]]))
        {
            FatalErrorInFunction
                << "The fields of " << selection.entry << " cannot share a"
                << " limiter: " << name << " and " << names[0] << " differ in"
                << " their type on a cyclic or symmetry patch." << nl
                << "Give both the patch's own type." << exit(FatalError);
        }

        // An energy is not a fraction, whatever the scheme's name says
        const bool isFraction = field.dimensions().dimensionless();
        Selection own = selection;
        own.name.unitRange = selection.name.unitRange && isFraction;

        // The second part is the round-off of a uniform field
        const scalar least = gMin(field.primitiveField());
        const scalar most = gMax(field.primitiveField());
        const scalar small = negligible * (most - least)
                             + 1e3 * SMALL * max(mag(least), mag(most))
                             + VSMALL;

        (*corrections)[name] =
            Evaluation<scalar>(own, flux, field).faces().corrections();
        members.push_back(
            {(*corrections)[name],
             Evaluation<scalar>(line, flux, field).faces().corrections(), small,
             isFraction});
    }

    forAll(members[0].own, face)
    {
        share(members, face);
    }

    return result;
}

} // namespace Foam::nvd
