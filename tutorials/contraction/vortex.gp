# The length of the corner vortex of an Oldroyd-B fluid

set xlabel 'De'
set ylabel 'vortex length'
plot "< grep '^[0-9]' reference/oldroydB.csv | tr , ' '" title 'Alves et al. (2003)' \
    with linespoints linestyle 100, \
    for [i = 1:nSchemes] series('OldroydB', i, 'vortex length') title scheme(i) \
    with points linetype i pointsize 1
