# Re 800 with the inlet at the step: the first scheme's speed along x, and every
# scheme's wall gradients with Gartling's three points.

eval canvas(1000, 540)
set multiplot
set lmargin at screen 0.08; set rmargin at screen 0.9
set xrange [0:14]

set tmargin at screen 0.62; set bmargin at screen 0.11
set xlabel 'x'; set ylabel 'du/dn at the wall'
set key inside top right
set xzeroaxis linetype -1
$gartling <<END
4.85 0
6.10 0
10.48 0
END
plot for [i = 1:nSchemes] runFile('atStep', i, 'lower') title scheme(i).', lower wall' linetype 2*i - 1, \
    for [i = 1:nSchemes] runFile('atStep', i, 'upper') title scheme(i).', upper wall' linetype 2*i, \
    $gartling title 'Gartling (1990)' with points linestyle 100

set tmargin at screen 0.92; set bmargin at screen 0.68
set title 'u at Re 800 with '.scheme(1).'; the flow is reversed where it is blue' offset 0, -0.5
unset xlabel; unset key; unset grid; unset xzeroaxis
unset xtics; unset border; unset ylabel; unset ytics
set colorbox user origin 0.92, 0.68 size 0.015, 0.24 noborder
set view map
set palette defined (-0.2 '#15306b', -0.001 '#9cc7e4', 0 '#f4f1e8', 0.75 '#f09a3e', 1.5 '#b3261e')
set cbrange [-0.2:1.5]; set cbtics 0.5 scale 0
set pm3d interpolate 3, 1
splot [] [-0.5:0.5] runFile('atStep', 1, 'speed') with pm3d
unset multiplot
