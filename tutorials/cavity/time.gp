# Error against CPU time on a series of graded meshes.

pairs(i) = sprintf("< awk -F, -v s='%s' '/^graded/ && $2 == s { if ($3 == \"rms error\") e = $4; \
if ($3 == \"CPU seconds\") print $4, e }' results/summary.csv", scheme(i))

set logscale xy 2
set title 'Re 1000'
set xlabel 'CPU seconds'
set ylabel 'rms error against Botella and Peyret'
set ytics (0.001, 0.002, 0.005, 0.01, 0.02, 0.05)
plot for [i = 1:nSchemes] pairs(i) title scheme(i) with linespoints linetype i
