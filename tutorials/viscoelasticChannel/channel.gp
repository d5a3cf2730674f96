# The first scheme's stresses, their errors at the wall, and the start-up

eval canvas(1320, 430)
set multiplot layout 1, 3
set key inside top left

set title 'UCM channel at De 1, 10 cells across'
set xlabel 'y'
plot [0:1] 18*x**2 title 'exact' linestyle 100, -3*x notitle linestyle 100, \
    for [i = 1:2] runFile('logConformation10', 1, word('tauxx tauxy', i)) \
    title word('tauxx tauxy', i) with points linetype i pointsize 1.1

set title 'Error of tauxx at the wall'
set xlabel 'cells across'
set logscale xy
set xtics (10, 20, 40, 80)
set key top right
plot [8:100] 1/x**2 title 'second order' linestyle 100, \
    for [i = 1:2] series(word('stress logConformation', i), 1, 'wall error of tauxx') \
    title word('stress logConformation', i) with linespoints linetype i

set title 'Start-up: velocity on the centreline'
set xlabel 't/lambda'
unset logscale
set xtics autofreq
plot [0:6] for [i = 1:2] runFile('startUp'.word('OldroydB UCM', i), 1, 'centreline') \
    using 1:3 title (i == 1 ? 'Waters and King' : '') linestyle 100, \
    for [i = 1:2] runFile('startUp'.word('OldroydB UCM', i), 1, 'centreline') \
    title word('OldroydB UCM', i) with points linetype i
unset multiplot
