# Error against mesh size and against work, at 45 degrees.

eval canvas(1000, 440)
set multiplot layout 1, 2
set logscale xy
set key inside top right noreverse Right
set style data linespoints
set xlabel 'cells along a side'
set ylabel 'mean error, %'
set xrange [30:800]
set xtics (40, 80, 160, 320, 640); set ytics (0.3, 0.5, 1, 2, 5, 10)
set yrange [0.3:10]
plot for [i = 1:nSchemes] series('cost', i, 'mean error %') title scheme(i) linetype i
set ylabel 'cells x iterations' offset -1, 0
set autoscale y; set ytics 10; set format y '%.0e'
set key bottom
plot for [i = 1:nSchemes] series('cost', i, 'cells x iterations') title scheme(i) linetype i
unset multiplot
