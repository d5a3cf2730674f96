# Drag against De. Set case to UCM or OldroydB.

set title case
set xlabel 'De'
set ylabel 'drag/(eta0 U)'
set xrange [0:1]
if (case eq 'UCM') {
    plot for [i = 1:nSchemes] series(case, i, 'drag') title scheme(i) with linespoints linetype i
} else {
    plot "< grep '^[0-9]' reference/drag.csv | tr , ' '" title 'published' \
        with linespoints linestyle 100, \
        for [i = 1:nSchemes] series(case, i, 'drag') title scheme(i) with points linetype i pointsize 1
}
