# From lines of "x y u N1", sorted by x and then y, to a grid of "x y psi N1" for
# gnuplot. psi is 1 on the wall in every column, and the columns of the narrow channel
# are filled up to those of the wide one.

function endColumn(    j)
{
    for (j = 1; j <= row; j++) print x, height[j], below[j]/psi, N1[j]
    for (; j <= rows; j++) print x, height[j], 1, "NaN"
    print ""
    row = psi = bottom = 0
}

NR > 1 && $1 != x { endColumn() }

{
    x = $1
    half = $2 - bottom
    height[++row] = $2
    below[row] = psi + half*$3
    N1[row] = $4
    psi += 2*half*$3
    bottom += 2*half
    if (row > rows) rows = row
}

END { endColumn() }
