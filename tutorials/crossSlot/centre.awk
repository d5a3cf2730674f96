# From system/parameters and a file of U: the asymmetry, and the Weissenberg number
# at the stagnation point. The first cells are the central square's, row by row.

NR == FNR { parameter[$1] = $2 + 0; next }

/^\(.*\)$/ { gsub(/[()]/, ""); u[cells + 0] = $1; v[cells++] = $2 }

END {
    n = parameter["across"]; half = (n - 1)/2; c = half*(n + 1)

    # The north inlet's flow crosses the diagonals from the centre to its corners
    for (i = 1; i <= half; i++)
    {
        east += u[c + i*(n + 1)] - v[c + i*(n + 1)]
        west -= u[c + i*(n - 1)] + v[c + i*(n - 1)]
    }
    print "asymmetry", sqrt((east - west)^2)/(east + west)

    rate = sqrt((u[c + 1] - u[c - 1])^2 + (u[c + n] - u[c - n])*(v[c + 1] - v[c - 1]))*n/2
    print "Wi", parameter["lambda"]*rate
}
