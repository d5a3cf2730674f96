# From lines of "x y u N1", sorted by x and then y, to a grid of "x y psi N1" for
# gnuplot. The columns of the narrow channel are filled up to those of the wide one.

function endColumn(    j)
{
    for (j = row + 1; j <= rows; j++) print x, height[j], psi, "NaN"
    print ""
    row = psi = bottom = 0
}

NR > 1 && ($1 - x)^2 > 1e-12 { endColumn() }

{
    x = $1
    half = $2 - bottom
    print x, $2, psi + half*$3, $4
    psi += 2*half*$3
    bottom += 2*half
    height[++row] = $2
    if (row > rows) rows = row
}

END { endColumn() }
