// Finding what a misspelt word was meant to be.

#ifndef nvd_spelling_H
#define nvd_spelling_H

#include <algorithm>
#include <cctype>
#include <numeric>
#include <string>
#include <vector>

namespace Foam::nvd
{

//- The letters to add, drop or change to get from one word to the other, in
//  upper or lower case (Levenshtein's distance)
inline std::size_t editDistance(const std::string& from, const std::string& to)
{
    const auto lower = [](unsigned char letter)
    { return std::tolower(letter); };

    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);

    for (const char letter : from)
    {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 0; j < to.size(); ++j)
        {
            const std::size_t changed =
                diagonal + (lower(letter) == lower(to[j]) ? 0 : 1);
            diagonal = row[j + 1];
            row[j + 1] = std::min({changed, row[j] + 1, diagonal + 1});
        }
    }
    return row.back();
}

//- The word that is nearest to what was typed, or nothing if none is near. The
//  prefix nvd may have been left out.
template<class Words>
std::string nearestWord(const std::string& typed, const Words& words)
{
    std::string nearest;
    std::size_t least = 2 + typed.size() / 5;

    for (const auto& candidate : words)
    {
        const std::size_t distance = std::min(
            editDistance(typed, candidate),
            editDistance("nvd" + typed, candidate));
        if (distance < least)
        {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

} // namespace Foam::nvd

#endif
