# The asymmetry of the stable flow against the Deborah number

set xlabel 'De'
set ylabel '|Q1 - Q2|/(Q1 + Q2)'
set key inside top left
plot series('UCM', 1, 'asymmetry') title 'UCM' with linespoints, \
    series('OldroydB', 1, 'asymmetry') title 'Oldroyd-B, etaS/eta0 = 1/9' with linespoints
