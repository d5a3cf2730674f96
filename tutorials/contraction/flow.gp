# Streamlines over the first normal stress difference, for up to two schemes

n = nSchemes < 2 ? nSchemes : 2
eval canvas(520*n + 90, 440)
set multiplot
set xrange [-3:2]; set yrange [0:4]
set palette defined (0 '#f4f1e8', 1 '#f0c060', 2 '#e0702e', 3 '#8a1a14')
set cbrange [0:8]
set cblabel '(tauxx - tauyy)/(3 eta U/H)'
unset key; unset grid
set view map
set cntrparam levels discrete 0.1, 0.3, 0.5, 0.7, 0.9, 0.97, 0.995, 1.00002, 1.0001, 1.0003, 1.001, 1.002, 1.004
set object 1 rectangle from 0, 1 to 2, 4 front fillcolor rgb '#bbbbbb' fillstyle solid noborder
do for [i = 1:n] {
    file = runFile('logConformationM1', i, 'flow')
    if (system('ls '.file.' 2>/dev/null') eq '') { continue }

    set contour; unset surface
    set table $lines; splot file using 1:2:3; unset table
    unset contour; set surface

    set lmargin at screen (520.0*i - 470)/(520*n + 90)
    set rmargin at screen (520.0*i - 20)/(520*n + 90)
    set tmargin at screen 0.92; set bmargin at screen 0.1
    set title 'UCM at De 3, '.scheme(i) offset 0, -0.7
    if (i < n) { unset colorbox } else { set colorbox }
    splot file using 1:2:(0):($4/3) with pm3d, $lines using 1:2:(0) linecolor rgb '#15306b'
}
unset multiplot
