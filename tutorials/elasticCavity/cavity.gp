# The steady profiles, and the kinetic energy from rest

eval canvas(1200, 450)
published(file) = sprintf("< grep '^[0-9]' reference/%s.csv | tr , ' '", file)
set multiplot layout 1,2
set key inside top left
set xlabel 'y for u, x for v'
set ylabel 'velocity'
plot runFile('De1', 1, 'u') title 'u on x = 0.5', runFile('De1', 1, 'v') title 'v on y = 0.75', \
    published('u') title 'Fattal and Kupferman (2005)' with points linestyle 100, \
    published('v') notitle with points linestyle 100
set xlabel 'time'
set ylabel 'kinetic energy'
plot runFile('startUp', 1, 'energy') notitle, published('energy') notitle with points linestyle 100
unset multiplot
