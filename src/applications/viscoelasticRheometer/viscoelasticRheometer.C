// viscoelasticRheometer: tabulates and plots the material functions of the
// fluid in a viscoelasticProperties, with no mesh. See
// docs/viscoelasticModels.md.

#include "materialFunctions.H"

#include "IFstream.H"
#include "OFstream.H"
#include "OSspecific.H"
#include "argList.H"
#include "dlLibraryTable.H"
#include "sigFpe.H"

namespace Foam::nvd
{

namespace
{

const char* const plotScript =
    R"(# Draws rheometer.png: run gnuplot on this file, in this folder
set terminal pngcairo size 1500,900 noenhanced font 'sans,11'
set output 'rheometer.png'
set datafile separator ','
set logscale xy
set format xy '%g'
set grid
set style data lines
set for [i = 1:8] linetype i linewidth 2
set multiplot layout 2,3
set key bottom left
set title 'Steady shear'; set xlabel 'shear rate, 1/s'; set ylabel 'viscosity, Pa s'
set offsets 0, 0, graph 0.05, graph 0.05
plot 'steadyShear.csv' using 1:2 notitle
set key top left
set ylabel 'stress, Pa'
plot 'steadyShear.csv' using 1:3 title 'shear stress', '' using 1:4 title 'N1', \
    '' using 1:(-$5) title '-N2'
set title 'Steady extension'; set xlabel 'extension rate, 1/s'; set ylabel 'viscosity, Pa s'
plot 'steadyExtension.csv' using 1:2 title 'uniaxial', '' using 1:3 title 'planar'
set title 'Start-up of shear'; set xlabel 'time, s'
at(rate) = abs(column(1)/rate - 1) < 1e-4 ? column(3) : NaN
plot for [rate in rates] 'startUpShear.csv' using 2:(at(rate + 0)) title rate . ' /s'
set title 'Start-up of uniaxial extension'
plot for [rate in rates] 'startUpExtension.csv' using 2:(at(rate + 0)) title rate . ' /s'
set title 'Small oscillations'; set xlabel 'angular frequency, rad/s'; set ylabel 'modulus, Pa'
plot 'moduli.csv' using 1:2 title "G'", '' using 1:3 title "G''"
unset multiplot
)";

//- So many to a decade, over whole decades that cover the range
scalarList decades(scalar least, scalar most, label perDecade)
{
    const auto first = label(std::floor(std::log10(least) + 1e-6));
    const auto last = label(std::ceil(std::log10(most) - 1e-6));
    scalarList values((last - first) * perDecade + 1);
    forAll(values, i)
    {
        values[i] = std::pow(10, first + scalar(i) / perDecade);
    }
    return values;
}

scalarList
option(const argList& args, const word& name, const scalarList& fallback)
{
    if (!args.found(name))
    {
        return fallback;
    }
    scalarList values(args.getList<scalar>(name));
    sort(values);
    if (values.empty() || !(values.first() > 0))
    {
        FatalErrorInFunction << "The option -" << name << " takes positive"
                             << " numbers, as in -" << name << " '(0.1 1 10)'"
                             << exit(FatalError);
    }
    return values;
}

dictionary readProperties(const argList& args)
{
    const fileName constant(args.path() / "constant");
    fileName file(
        args.size() > 1 ? fileName(args[1])
                        : constant / "viscoelasticProperties");
    if (args.size() == 1 && !isFile(file)
        && isFile(constant / "constitutiveProperties"))
    {
        file = constant / "constitutiveProperties";
    }
    if (!isFile(file))
    {
        FatalErrorInFunction << "There is no file " << file << ". Run this in a"
                             << " case, or name a viscoelasticProperties"
                             << exit(FatalError);
    }
    IFstream stream(file);
    return {stream};
}

void write(const table& results, const fileName& folder)
{
    OFstream file(folder / results.name + ".csv");
    file.precision(7);
    file << results.header.c_str() << nl;
    for (const std::vector<scalar>& row : results.rows)
    {
        for (const scalar& value : row)
        {
            file << value << (&value == &row.back() ? '\n' : ',');
        }
    }
    if (!file.good())
    {
        FatalErrorInFunction << "Cannot write " << file.name()
                             << exit(FatalError);
    }
    Info << "Wrote " << file.name().c_str() << nl;
}

void plot(const fileName& folder, const scalarList& startUpRates)
{
    {
        OFstream script(folder / "rheometer.gp");
        script << "rates = '";
        for (const scalar rate : startUpRates)
        {
            script << ' ' << rate;
        }
        script << "'" << nl;
        script.stdStream() << plotScript;
    }
    chDir(folder);
    const bool drawn = Foam::system("gnuplot rheometer.gp 2>log.gnuplot") == 0;
    Info << (drawn ? "Drew " : "No plot, as gnuplot is missing or failed: see ")
         << (folder / (drawn ? "rheometer.png" : "log.gnuplot")).c_str() << nl;
}

void measure(const argList& args)
{
    const viscoelasticFluid fluid(readProperties(args));
    fluid.report();

    // By default the ranges reach well beyond all relaxation times
    scalar shortest = fluid.elastic() ? GREAT : 1;
    scalar longest = fluid.elastic() ? 0 : 1;
    for (const viscoelasticFluid::mode& mode : fluid.modes())
    {
        if (mode.model->elastic())
        {
            shortest = min(shortest, mode.model->lambda());
            longest = max(longest, mode.model->lambda());
        }
    }
    const scalarList rates(
        option(args, "rates", decades(0.01 / longest, 100 / shortest, 10)));
    const scalarList startUpRates(
        option(args, "startUpRates", decades(0.1 / longest, 10 / longest, 1)));
    const scalarList times(
        option(args, "times", decades(0.01 * shortest, 10 * longest, 20)));

    const fileName folder(args.getOrDefault<fileName>(
        "output", args.path() / "postProcessing/rheometer"));
    mkDir(folder);
    write(steadyShear(fluid, rates), folder);
    write(steadyExtension(fluid, rates), folder);
    write(startUpShear(fluid, startUpRates, times), folder);
    write(startUpExtension(fluid, startUpRates, times), folder);
    write(moduli(fluid, rates), folder);
    plot(folder, startUpRates);
}

} // namespace

} // namespace Foam::nvd

int main(int argc, char* argv[])
{
    using namespace Foam;

    argList::addNote(
        "Tabulates and plots steady and start-up shear and extension, and the"
        " moduli, of the fluid in FILE, by default the case's"
        " constant/viscoelasticProperties");
    argList::noBanner();
    argList::noParallel();
    argList::noFunctionObjects();
    argList::noMandatoryArgs();
    argList::addArgument("FILE");
    argList::addOption("rates", "list", "Steady rates and angular frequencies");
    argList::addOption("startUpRates", "list", "Rates of the start-up flows");
    argList::addOption("times", "list", "Times of the start-up flows");
    argList::addOption(
        "output", "dir", "Where to write, by default postProcessing/rheometer");
    argList::addOption("models", "lib", "A library with further models");
    const argList args(argc, argv);
    sigFpe::unset();

    dlLibraryTable libraries;
    if (args.found("models") && !libraries.open(fileName(args["models"])))
    {
        FatalErrorInFunction << "Cannot load " << args["models"]
                             << exit(FatalError);
    }
    nvd::measure(args);
    return 0;
}
