# Each scheme's table named profile, side by side for the words of cases. Set
# exact(y, k), the exact T of the k-th case, and titles; optionally the ranges.

n = words(cases)
width = 440.0*n + 200
eval canvas(width, 440)
set xlabel 'y at x = 0.5'
set samples 2000
set multiplot
do for [k = 1:n] {
    set lmargin at screen (440*k - 375)/width
    set rmargin at screen (440*k - 5)/width
    set ylabel k == 1 ? 'T' : '' offset 2, 0
    set title word(titles, k)
    if (k == n) { set key at screen (440*n + 5)/width, 0.9 left } else { unset key }
    plot exact(x, k) title 'exact' linestyle 100, \
        for [i = 1:nSchemes] runFile(word(cases, k), i, 'profile') title scheme(i) \
        with linespoints linetype i linewidth 1.3 pointsize 0.5
}
unset multiplot
