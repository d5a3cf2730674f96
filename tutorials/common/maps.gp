# A row of pictures of T on the unit square, one for each of the first four
# schemes. Set case and cbrange. With rowBottom, it is part of the caller's multiplot.

if (!exists('rowBottom')) { eval canvas(1100, 310); set multiplot; rowBottom = 0.07; rowTop = 0.85 }
set palette defined (0 '#15306b', 1 '#2f7fb8', 2 '#f4f1e8', 3 '#f09a3e', 4 '#b3261e')
set tmargin at screen rowTop
set bmargin at screen rowBottom
set colorbox user origin 0.95, rowBottom size 0.012, rowTop - rowBottom noborder
unset xtics; unset ytics; unset border; unset grid; unset key
do for [i = 1:(nSchemes < 4 ? nSchemes : 4)] {
    set lmargin at screen 0.235*i - 0.225
    set rmargin at screen 0.235*i - 0.005
    set title scheme(i) offset 0, -0.7 font ',13'
    plot [0:1] [0:1] runFile(case, i, 'map') with image
    unset colorbox
}
