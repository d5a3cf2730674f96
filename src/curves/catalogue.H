// Every scheme's name. A line here makes a scheme known to fvSchemes (Gauss and
// nvdGauss, for all field types), to nvdScheme and to the tests.

#ifndef nvd_catalogue_H
#define nvd_catalogue_H

#include "curves/papers.H"

#include <iterator>
#include <string>
#include <string_view>

namespace Foam::nvd
{

//- What follows a scheme's name
struct Parameter
{
    enum class Kind
    {
        none,
        number,
        knots,      // see piecewise.H
        diffusivity // a number or the name of a field
    };

    Kind kind = Kind::none;
    const char* name = "";

    //- A valid value, as a user would type it
    const char* example = "";

    //- The range of a number
    double least = -1e6;
    double most = 1e6;
    bool leastAllowed = true;

    [[nodiscard]] constexpr bool allows(double value) const
    {
        return (leastAllowed ? value >= least : value > least) && value <= most;
    }

    //- What is allowed, in words, such as "0 < beta <= 0.5"
    [[nodiscard]] std::string allowed() const;
};

struct Scheme
{
    const char* name;
    const char* purpose;

    //- The curve for the parameter's value, which counts only if it is a
    //  number. Null for a curve made from knots.
    Curve (*curve)(double);

    Parameter parameter{};

    //- Whether it is one of the bounded schemes, with a limiter and a V form
    [[nodiscard]] bool limited() const
    {
        return curve == nullptr || curve(parameter.most).limited();
    }
};

template<Curve (*Make)()>
Curve fixed(double /*unused*/)
{
    return Make();
}

constexpr auto number = Parameter::Kind::number;
constexpr Parameter diffusivity{
    Parameter::Kind::diffusivity, "diffusivity", "1e-5", 0, 1e30};

// clang-format off
inline constexpr Scheme catalogue[] =
{
    {"CUBISTA", "the first choice: QUICK made TVD, built to converge",
        fixed<papers::cubista>},
    {"SMART", "QUICK over the widest bounded range; sharp, slower to converge",
        fixed<papers::smart>},
    {"modifiedSMART", "SMART with a sloping top, which converges more readily",
        fixed<papers::modifiedSmart>},
    {"tvdQUICK", "from WACEB (0) through CUBISTA (0.25) to MINMOD (0.5)",
        papers::tvdQuick, {number, "c", "0.25", 0, 0.5}},
    {"HOAB", "the sharpest on steps; squares off smooth profiles",
        fixed<papers::hoab>},
    {"SBECBC1", "central, with slope 1/2 beyond an extremum",
        [](double) { return papers::sbecbc(1.0/2); }},
    {"SBECBC2", "central, with slope 3/4 beyond an extremum",
        [](double) { return papers::sbecbc(3.0/4); }},
    {"SBECBC3", "central, with slope 7/8 beyond an extremum",
        [](double) { return papers::sbecbc(7.0/8); }},
    {"STOIC", "central then QUICK; between SMART and HOAB in sharpness",
        fixed<papers::stoic>},
    {"WACEB", "QUICK within the whole TVD region",
        fixed<papers::waceb>},
    {"MINMOD", "the most robust and the most diffusive",
        fixed<papers::minmod>},
    {"OSHER", "linear upwind made bounded",
        fixed<papers::osher>},
    {"nvdMUSCL", "Fromm's scheme made TVD (van Leer's MUSCL)",
        fixed<papers::muscl>},
    {"SUPERBEE", "the upper edge of the TVD region; squares off smooth profiles",
        fixed<papers::superbee>},
    {"CLAM", "one smooth parabola (van Leer's harmonic limiter)",
        fixed<papers::clam>},
    {"GAMMA", "central, blended into upwind below p = beta",
        papers::gamma, {number, "beta", "0.1", 0, 0.5, false}},
    {"piecewiseNVD", "your own curve, through knots (p pf)",
        nullptr, {Parameter::Kind::knots, "knots", "((0 0) (0.5 0.75) (1 1))"}},

    {"secondOrder", "unbounded: any second-order line, by the weight of phiC",
        papers::secondOrder, {number, "a", "1.1"}},
    {"nvdQUICK", "unbounded: Leonard's QUICK",
        [](double) { return papers::secondOrder(3.0/4); }},
    {"TUD", "unbounded: third-order upwind (CUI)",
        [](double) { return papers::secondOrder(5.0/6); }},
    {"Fromm", "unbounded: the mean of central and linear upwind",
        [](double) { return papers::secondOrder(1); }},
    {"SUD", "unbounded: linear upwind, stable at any Peclet number",
        [](double) { return papers::secondOrder(3.0/2); }},
    {"CCCT", "unbounded: QUICK with its curvature changed by alpha",
        [](double alpha) { return papers::secondOrder(3.0/4 + 2*alpha); },
        {number, "alpha", "0.125"}},
    {"SCSD", "unbounded: from linear upwind (0) to central (1)",
        [](double beta) { return papers::secondOrder(3.0/2 - beta); },
        {number, "beta", "0.5", 0, 1}},
    {"SGSD", "unbounded: SCSD kept stable by each face's Peclet number",
        fixed<papers::sgsd>, diffusivity},
    {"hybrid", "central below a Peclet number of 2, upwind above",
        fixed<papers::hybrid>, diffusivity},
};
// clang-format on

constexpr std::size_t nSchemes = std::size(catalogue);

//- The scheme of that name, or null. V forms are not listed apart.
const Scheme* findScheme(std::string_view name);

} // namespace Foam::nvd

#endif
