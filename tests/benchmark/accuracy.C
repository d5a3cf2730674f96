#include "benchmark/accuracy.H"
#include "curves/catalogue.H"
#include "support/carry.H"

#include <cstdio>

namespace Foam::nvd::test
{
namespace
{

bool isOurs(const std::string& scheme)
{
    return findScheme(scheme.substr(0, scheme.find(' '))) != nullptr;
}

//- OpenFOAM's limited schemes need a factor to come near an answer
scalar relaxationOf(const std::string& scheme, scalar factor)
{
    return scheme == "vanLeer" || scheme == "limitedLinear 1" ? factor : 1;
}

//- The iterations to the tolerance, or else the last residual in brackets
std::string iterations(const Outcome& outcome, scalar tolerance)
{
    return outcome.reached.residual <= tolerance
               ? std::to_string(outcome.reached.iterations)
               : word::printf("(%.0e)", outcome.reached.residual);
}

void onSquares()
{
    constexpr scalar tolerance = 1e-10;
    const vector velocity(1, std::tan(35 * M_PI / 180), 0);

    std::printf(
        "| Scheme | Error, step | Error, wave | Out of bounds"
        " | `Gauss`, 40 | `nvdGauss`, 40 | `Gauss`, 160 | `nvdGauss`, 160 |\n"
        "|---|---|---|---|---|---|---|---|\n");

    for (const std::string scheme :
         {"HOAB",
          "SUPERBEE",
          "STOIC",
          "SMART",
          "modifiedSMART",
          "SBECBC1",
          "GAMMA 0.1",
          "WACEB",
          "nvdMUSCL",
          "CUBISTA",
          "CLAM",
          "OSHER",
          "GAMMA 0.5",
          "MINMOD",
          "nvdQUICK",
          "SUD",
          "limitedLinear 1",
          "vanLeer",
          "linearUpwind grad(T)",
          "upwind"})
    {
        const auto run =
            [&](label n, const std::string& route, scalar (*profile)(scalar))
        {
            const Case square(Box::square(n));
            return carry(
                square.mesh(), velocity, profile, route + scheme,
                relaxationOf(scheme, 0.3), tolerance, 1500);
        };

        const Outcome sharp = run(40, "Gauss ", step);
        std::printf(
            "| `%s` | %.1f | %.1f | %.3f |", scheme.c_str(), 1e3 * sharp.error,
            1e3 * run(40, "Gauss ", wave).error,
            max(sharp.overshoot, scalar(0)));

        for (const label n : {40, 160})
        {
            const auto cell = [&](const std::string& route)
            { return iterations(run(n, route, step), tolerance); };

            std::printf(
                " %s | %s |", cell("Gauss ").c_str(),
                isOurs(scheme) ? cell("nvdGauss ").c_str() : "");
        }
        std::printf("\n");
    }
}

} // namespace

void printAccuracy()
{
    onSquares();
}

} // namespace Foam::nvd::test
