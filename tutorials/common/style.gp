# What every plot starts from. Allrun has set common, picture, schemes and folders.

# For a plot of another size: eval canvas(1200, 500)
canvas(width, height) = sprintf("set terminal pngcairo size %d,%d noenhanced \
font 'sans,11'; set output picture", width, height)
eval canvas(860, 560)

nSchemes = words(folders)
scheme(i) = word(schemes, i)
runFile(case, i, file) = sprintf('runs/%s/%s/%s', case, word(folders, i), file)

# Two columns from the summary: the number that ends the case's name, and the value
series(prefix, i, quantity) = sprintf("< awk -F, -v prefix='%s' -v scheme='%s' \
-v quantity='%s' -f '%s/series.awk' results/summary.csv", prefix, scheme(i), quantity, common)

colours = '#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9 #7a4fb5 #8c564b #7f7f7f'
do for [i = 1:27] {
    set linetype i linecolor rgb word(colours, (i - 1)%9 + 1) linewidth 1.8 \
        dashtype 1 + (i - 1)/9 pointtype int(word('7 5 9 13 11', (i - 1)%5 + 1)) pointsize 0.7
}

# For what is exact or published
set style line 100 linecolor rgb 'black' linewidth 1.2 pointtype 6 pointsize 1.2

set border 3 linecolor rgb '#555555'
set tics nomirror out scale 0.6
set grid linetype 1 linewidth 0.6 linecolor rgb '#e2e2e2'
set key outside right top reverse Left samplen 2
set ylabel offset 1, 0
set style data lines
