# Each scheme's residual history. Set case, and field to a column of residuals.

set logscale y
set format y '%.0e'
set xlabel 'iteration'
set ylabel field eq 'max' ? 'largest residual' : 'residual of '.field
plot for [i = 1:nSchemes] runFile(case, i, 'residuals') using 1:(column(field)) \
    title scheme(i) linetype i
