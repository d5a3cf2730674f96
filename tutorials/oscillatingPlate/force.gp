# The force on the plate over the last period

set xlabel 'time'
set ylabel 'force per area'
times = '0.03 0.1 0.3'
plot for [t in times] runFile('lambda' . t, 1, 'force') using 1:2 title 'lambda ' . t, \
    for [t in times] runFile('lambda' . t, 1, 'force') every 8 using 1:3 \
    title t eq '0.3' ? 'exact' : '' with points linestyle 100
