// Timing on a machine that does other things too.

#ifndef nvd_tests_timing_H
#define nvd_tests_timing_H

#include <algorithm>
#include <ctime>
#include <functional>
#include <limits>
#include <vector>

namespace Foam::nvd::test
{

using Job = std::function<void()>;

//- The least processor time in seconds that each job took, which includes a
//  rank's waiting. The jobs take turns, so all meet the same conditions.
inline std::vector<double> bestTimes(const std::vector<Job>& jobs, int rounds)
{
    std::vector<double> best(jobs.size(), std::numeric_limits<double>::max());

    for (int round = 0; round < rounds; ++round)
    {
        for (std::size_t i = 0; i < jobs.size(); ++i)
        {
            const std::clock_t start = std::clock();
            jobs[i]();
            const auto took = static_cast<double>(std::clock() - start);
            best[i] = std::min(best[i], took / CLOCKS_PER_SEC);
        }
    }
    return best;
}

} // namespace Foam::nvd::test

#endif
