// Reading an entry of fvSchemes so that a mistake gets an error in its own
// terms.

#ifndef nvd_reading_H
#define nvd_reading_H

#include "Istream.H"
#include "StringStream.H"
#include "token.H"

namespace Foam::nvd
{

//- The next token, or an undefined one at the end of the entry
inline token nextToken(Istream& is)
{
    token next;
    if (!is.eof())
    {
        is.read(next);
    }
    return next;
}

//- A token as a message quotes it
inline std::string quoted(const token& found)
{
    if (!found.good())
    {
        return "nothing";
    }

    OStringStream os;
    os << '\'' << found << '\'';
    return os.str();
}

} // namespace Foam::nvd

#endif
