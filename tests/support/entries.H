// The schemes of the catalogue as the tests go through them. Plain C++.

#ifndef nvd_tests_entries_H
#define nvd_tests_entries_H

#include "curves/catalogue.H"
#include "curves/piecewise.H"

#include <cstdlib>

namespace Foam::nvd::test
{

struct Entry
{
    std::string name;

    //- The parameter, after a space
    std::string rest;

    Curve curve;

    //- As in fvSchemes
    [[nodiscard]] std::string text() const { return name + rest; }
    [[nodiscard]] std::string textV() const { return name + 'V' + rest; }
};

//- Every scheme with its example parameter, and a few at the ends of theirs
inline std::vector<Entry> allEntries()
{
    std::vector<Entry> entries;
    for (const Scheme& scheme : catalogue)
    {
        if (scheme.curve)
        {
            const std::string value = scheme.parameter.example;
            entries.push_back(
                {scheme.name, value.empty() ? "" : ' ' + value,
                 scheme.curve(std::atof(value.c_str()))});
        }
    }

    entries.push_back({"tvdQUICK", " 0.1", papers::tvdQuick(0.1)});
    entries.push_back({"tvdQUICK", " 0.4", papers::tvdQuick(0.4)});
    entries.push_back({"GAMMA", " 0.5", papers::gamma(0.5)});
    entries.push_back(
        {"piecewiseNVD", " ((0 0) (0.25 0.5) (0.5 0.75) (0.8 0.95) (1 1))",
         piecewise({{0, 0}, {0.25, 0.5}, {0.5, 0.75}, {0.8, 0.95}, {1, 1}})});
    return entries;
}

inline std::vector<Entry> boundedEntries()
{
    std::vector<Entry> bounded;
    for (const Entry& entry : allEntries())
    {
        if (entry.curve.limited())
        {
            bounded.push_back(entry);
        }
    }
    return bounded;
}

} // namespace Foam::nvd::test

#endif
