#include "request.H"

#include "curves/piecewise.H"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iterator>
#include <numeric>
#include <sstream>
#include <stdexcept>

namespace Foam::nvd
{
namespace
{

using Words = std::vector<std::string>;

[[noreturn]] void refuse(const std::string& problem)
{
    throw std::invalid_argument(problem);
}

std::optional<double> toNumber(const std::string& word)
{
    char* end = nullptr;
    const double value = std::strtod(word.c_str(), &end);
    if (word.empty() || *end != '\0' || !std::isfinite(value))
    {
        return std::nullopt;
    }
    return value;
}

//- Splits at white space and round brackets, and drops a closing semicolon
Words split(const std::string& text)
{
    std::string spaced;
    for (const char c : text.substr(0, text.find_last_not_of("; \t\r\n") + 1))
    {
        spaced +=
            c == '(' || c == ')' ? std::string{' ', c, ' '} : std::string{c};
    }
    std::istringstream is(spaced);
    return {std::istream_iterator<std::string>(is), {}};
}

std::string join(const Words& words, const std::string& separator)
{
    std::string text;
    for (const std::string& word : words)
    {
        const bool tight = text.empty() || text.back() == '(' || word == ")";
        text += (tight ? "" : separator) + word;
    }
    return text;
}

//- How many letters must be added, dropped or changed, whatever their case
std::size_t editDistance(const std::string& from, const std::string& to)
{
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);

    for (const unsigned char letter : from)
    {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j)
        {
            const unsigned char other = to[j - 1];
            const std::size_t changed =
                diagonal + (std::tolower(letter) != std::tolower(other));
            diagonal = row[j];
            row[j] = std::min({changed, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

Words nearestNames(const std::string& typed)
{
    Words nearest;
    std::size_t best = (typed.size() + 1) / 2;

    for (const Scheme& scheme : catalogue)
    {
        // The papers write QUICK and MUSCL without our prefix
        const std::string name = scheme.name;
        const std::string bare = name.substr(name.rfind("nvd", 0) == 0 ? 3 : 0);
        const std::size_t distance =
            std::min(editDistance(typed, name), editDistance(typed, bare));

        if (distance < best)
        {
            best = distance;
            nearest.clear();
        }
        if (distance == best)
        {
            nearest.push_back(name);
        }
    }
    return nearest;
}

//- The scheme of that name, or the one whose V form it is
const Scheme& lookUp(const std::string& name)
{
    if (const Scheme* scheme = findScheme(name))
    {
        return *scheme;
    }
    const Scheme* scheme = findScheme(name.substr(0, name.size() - 1));
    if (scheme && name.back() == 'V' && scheme->limited())
    {
        return *scheme;
    }

    const Words nearest = nearestNames(name);
    refuse(
        "there is no scheme '" + name + "'. "
        + (nearest.empty() ? ""
                           : "Did you mean " + join(nearest, " or ") + "? ")
        + "nvdScheme with no argument lists them all.");
}

//- Knots in OpenFOAM's list form, which may start with their count
std::optional<std::vector<Knot>> toKnots(Words words)
{
    const auto count = toNumber(words.empty() ? "" : words.front());
    words.erase(words.begin(), words.begin() + (count ? 1 : 0));
    if (words.size() % 4 != 2 || words.front() != "(" || words.back() != ")")
    {
        return std::nullopt;
    }

    std::vector<Knot> knots;
    for (std::size_t i = 1; i + 1 < words.size(); i += 4)
    {
        const auto p = toNumber(words[i + 1]);
        const auto pf = toNumber(words[i + 2]);
        if (words[i] != "(" || !p || !pf || words[i + 3] != ")")
        {
            return std::nullopt;
        }
        knots.push_back({*p, *pf});
    }
    if (count && *count != static_cast<double>(knots.size()))
    {
        return std::nullopt;
    }
    return knots;
}

Curve readCurve(const Scheme& scheme, const Words& words)
{
    const Parameter& parameter = scheme.parameter;
    const auto value = toNumber(join(words, " "));
    const bool inRange = value && parameter.allows(*value);
    const std::string name = scheme.name;

    switch (parameter.kind)
    {
    case Parameter::Kind::none:
        if (words.empty())
        {
            return scheme.curve(0);
        }
        refuse(name + " takes no parameter, not '" + join(words, " ") + "'.");

    case Parameter::Kind::number:
        if (inRange)
        {
            return scheme.curve(*value);
        }
        break;

    case Parameter::Kind::diffusivity:
        // With no case it has no bearing, so it may be left out
        if (words.size() <= 1 && (inRange || !value))
        {
            return scheme.curve(0);
        }
        break;

    case Parameter::Kind::knots:
        if (const auto knots = toKnots(words))
        {
            const std::string problem = knotsProblem(*knots);
            if (!problem.empty())
            {
                refuse(name + " is not a valid curve: " + problem + ".");
            }
            return piecewise(*knots);
        }
        break;
    }

    refuse(
        name + " needs " + parameter.allowed()
        + (words.empty() ? "" : ", not '" + join(words, " ") + "'")
        + ". For example: nvdScheme '" + name + ' ' + parameter.example + "'");
}

bool isPrefix(const std::string& word)
{
    return word == "bounded" || word == "Gauss" || word == "nvdGauss"
           || word == "nvd";
}

Subject readSubject(const std::string& text)
{
    // An entry may be pasted from fvSchemes
    Words words = split(text);
    words.erase(
        words.begin(), std::find_if_not(words.begin(), words.end(), isPrefix));
    if (words.empty())
    {
        refuse("'" + text + "' names no scheme.");
    }

    const Scheme& scheme = lookUp(words.front());
    return {
        join(words, " "), &scheme,
        readCurve(scheme, {words.begin() + 1, words.end()}),
        words.front() != scheme.name};
}

double
optionValue(const std::string& option, const std::string& text, Parameter range)
{
    const auto value = toNumber(text);
    if (!value || !range.allows(*value))
    {
        refuse(option + " needs " + range.allowed() + ", not '" + text + "'.");
    }
    return *value;
}

} // namespace

double Request::xC() const
{
    return 1 / (1 + grading.value_or(1));
}

double Request::xf() const
{
    return (1 + 2 * grading.value_or(1)) * xC() * xC();
}

Request readRequest(const std::vector<std::string>& arguments)
{
    Request request;
    Words entries;

    for (std::size_t i = 0; i < arguments.size(); ++i)
    {
        const std::string& word = arguments[i];
        const std::string option = word.substr(word.rfind("--", 0) == 0);
        const auto next = [&]
        { return ++i < arguments.size() ? arguments[i] : ""; };

        if (option == "-help" || option == "-h")
        {
            request.help = true;
            return request;
        }
        if (option == "-csv")
        {
            request.csv = true;
        }
        else if (option == "-plot")
        {
            request.plot = true;
        }
        else if (option == "-output")
        {
            request.plot = true;
            request.picture = next();
        }
        else if (option == "-grading")
        {
            request.grading =
                optionValue(option, next(), {number, "ratio", "", 0.01, 100});
        }
        else if (option == "-peclet")
        {
            request.peclet =
                optionValue(option, next(), {number, "Pe", "", 0, 1e12});
        }
        else if (
            !entries.empty()
            && (toNumber(word) || word[0] == '(' || isPrefix(entries.back())))
        {
            // The rest of an entry that was not quoted
            entries.back() =
                isPrefix(entries.back()) ? word : entries.back() + ' ' + word;
        }
        else if (word[0] == '-')
        {
            refuse(
                "unknown option '" + word + "'. The options are -plot, "
                + "-output, -csv, -grading, -peclet and -help.");
        }
        else
        {
            entries.push_back(word);
        }
    }

    if (entries.empty() && !arguments.empty())
    {
        refuse("name a scheme, as in: nvdScheme -plot CUBISTA SMART");
    }
    std::transform(
        entries.begin(), entries.end(), std::back_inserter(request.subjects),
        readSubject);
    return request;
}

} // namespace Foam::nvd
