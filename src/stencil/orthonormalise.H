// The geometry of a least-squares fit.

#ifndef nvd_orthonormalise_H
#define nvd_orthonormalise_H

#include "UList.H"
#include "vector.H"

namespace Foam::nvd
{

//- Replace the three columns of a matrix with an orthonormal basis of the
//  longest rank of them, and zeros (Gram-Schmidt with pivoting). Unlike the
//  normal equations this keeps its accuracy on very flat cells.
inline void orthonormalise(UList<vector>& rows, label rank)
{
    vector open = vector::one;
    scalar negligible = 0;

    for (label step = 0; step < rank; ++step)
    {
        vector squares = Zero;
        for (const vector& row : rows)
        {
            squares += cmptMultiply(open, cmptMultiply(row, row));
        }

        direction pivot = squares.x() < squares.y() ? vector::Y : vector::X;
        pivot = squares[pivot] < squares.z() ? direction(vector::Z) : pivot;

        if (squares[pivot] <= negligible)
        {
            break;
        }
        negligible = max(negligible, sqr(1000 * SMALL) * squares[pivot]);
        open[pivot] = 0;

        const scalar scale = 1 / sqrt(squares[pivot]);
        vector shares = Zero;
        for (vector& row : rows)
        {
            row[pivot] *= scale;
            shares += row[pivot] * cmptMultiply(open, row);
        }
        for (vector& row : rows)
        {
            row -= row[pivot] * shares;
        }
    }

    for (vector& row : rows)
    {
        row = cmptMultiply(vector::one - open, row);
    }
}

} // namespace Foam::nvd

#endif
