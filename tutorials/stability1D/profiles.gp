# The end of the line at a cell Peclet number of 5.

set title 'Cell Peclet number 5'
set xlabel 'x'
set ylabel 'T'
set samples 1000
plot [0.6:1] 1 + exp(100*(x - 1)) title 'exact' linestyle 100, \
    for [i = 1:nSchemes] runFile('Peclet5', i, 'map') using 1:3 title scheme(i) \
    with linespoints linetype i
