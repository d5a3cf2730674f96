# The error of the sine-squared profile under refinement.

set logscale xy
set xtics (29, 59, 119, 239)
set autoscale xfix
set offsets graph 0.03, graph 0.03, 0, 0
set format y '%.0e'
set xlabel 'cells along a side'
set ylabel 'mean error at x = 0.5'
plot for [i = 1:nSchemes] series('sine', i, 'mean error at x = 0.5') title scheme(i) \
    with linespoints linetype i
