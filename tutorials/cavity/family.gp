# Which schemes converge, for us and in Jin and Tao's Table 2, and their error.

set datafile separator comma
position(name) = sum [i = 1:nSchemes] (scheme(i) eq name ? i : 0)
label(i) = scheme(i)[1:12] eq 'secondOrder ' ? sprintf('%.2g', scheme(i)[13:] + 0) : scheme(i)
level(case) = case[1:5] eq 'plain' ? case[6:] + 0 : 1.1
rows(quantity) = "< grep -E '^(plain|relaxed)[^,]*,[^,]*,".quantity.",' results/summary.csv"

eval canvas(960, 620)
set multiplot layout 2, 1
set lmargin 22; set rmargin 22
set xrange [0.5:nSchemes + 0.5]
set xtics ()
set for [i = 1:nSchemes] xtics add (label(i) i)

set title 'Re 1000, 40 x 40 cells'
set ylabel 'relaxation factor'
set ytics (0.1, 0.3, 0.5, 0.7, 0.9, "0.9, and 0.5 on\nthe explicit part" 1.1)
set offsets 0, 0, 0.08, 0.08
set autoscale yfix
set style data points
at = 'using (position(strcol(2))):'
plot rows('converges') @at($4 == 1 ? level(strcol(1)) : NaN) title 'converges' linetype 3 pointtype 7 pointsize 1.3, \
    '' @at($4 == 0 ? level(strcol(1)) : NaN) title 'does not' linetype 2 pointtype 2 pointsize 1.1, \
    '' @at(strcol(5) eq '1' ? level(strcol(1)) : NaN) title 'did in the paper' linestyle 100 pointsize 2.4

unset title; unset offsets; unset key
set ytics autofreq; set autoscale y
set xlabel 'a'
set ylabel 'rms error'
plot [] [0:*] rows('rms error') @at 4 linetype 1 pointsize 1.1
unset multiplot
