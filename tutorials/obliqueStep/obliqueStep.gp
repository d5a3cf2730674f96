# The step of the first four schemes, its profile, and every error against Wei's.

case = 'step'
eval canvas(1100, 680)
set multiplot

set tmargin at screen 0.49; set bmargin at screen 0.14
set lmargin at screen 0.07; set rmargin at screen 0.42
set title 'Across the step' offset 0, -0.5
set xlabel 'y at x = 0.5'; set ylabel 'T'
set key inside top left
set samples 2000
plot [0.1:0.9] [0.93:2.07] (x > 0.5 ? 2 : 1) title 'exact' linestyle 100, \
    for [i = 1:(nSchemes < 4 ? nSchemes : 4)] runFile(case, i, 'profile') title scheme(i) \
    with linespoints linetype i

errors = "< grep '^step,.*,summed error (Wei),' results/summary.csv | sort -t, -k4 -g"
set datafile separator comma
set lmargin at screen 0.5; set rmargin at screen 0.98
set title 'Summed error on 19 x 19 cells'
unset xlabel; unset ylabel
set xtics rotate by 45 right font ',9' scale 0
set grid noxtics
set boxwidth 0.7
set offsets 0.6, 0.6, 0, 0
plot [] [0:*] errors using 0:4:xtic(2) title 'measured' with boxes fill solid 0.75 noborder linetype 1, \
    errors using 0:5 title 'Wei et al. (2003), Table 3' with points linetype 2 pointtype 7 pointsize 1.2
unset offsets
set datafile separator whitespace

rowBottom = 0.585; rowTop = 0.94
set cbrange [1:2]; set cbtics 0.5 scale 0
set arrow from 0, 0.5*(1 - tan(35*pi/180)) to 1, 0.5*(1 + tan(35*pi/180)) nohead front \
    linecolor rgb 'black' dashtype 2
load common.'/maps.gp'
unset multiplot
