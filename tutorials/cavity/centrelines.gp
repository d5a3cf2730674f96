# u and v on the centrelines over Ghia's points, for each of the Reynolds numbers.

points(Re, name) = sprintf("< sed -n '/^%sPoints/,/;/s/^ *(\\(.*\\))$/\\1/p' constant/reference/ghia%s", name, Re)

n = words(numbers)
width = 400.0*n + 240
eval canvas(width, 640)
set multiplot
do for [k = 1:n] {
    Re = word(numbers, k)
    do for [name in 'u v'] {
        set lmargin at screen (400*k - 330)/width
        set rmargin at screen 400*k/width
        set tmargin at screen name eq 'u' ? 0.94 : 0.45
        set bmargin at screen name eq 'u' ? 0.58 : 0.09
        set title name eq 'u' ? 'Re '.Re : '' offset 0, -0.5
        set xlabel name eq 'u' ? 'y at x = 0.5' : 'x at y = 0.5' offset 0, 0.5
        set ylabel k == 1 ? name : '' offset name eq 'u' ? 2 : 1.2, 0
        if (k == n && name eq 'u') { set key at screen 1, 0.94 } else { unset key }
        plot [0:1] for [i = 1:nSchemes] runFile(case.Re, i, name) title scheme(i) \
            linetype i linewidth 1.4, points(Re, name) title 'Ghia et al.' with points linestyle 100
    }
}
unset multiplot
