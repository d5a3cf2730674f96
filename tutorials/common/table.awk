# Prints the rows of a summary as a table. Fails if one missed or failed.

function abs(x) { return x < 0 ? -x : x }

function number(x) { return x == "" ? "" : sprintf("%.5g", x) }

# In per cent of the reference, unless that is zero
function relative(x, reference, sign)
{
    if (reference == 0) return sprintf("%" sign ".2g", x)
    x *= 100/abs(reference)
    return sprintf("%" sign (abs(x) < 0.01 ? ".1g" : ".2f") " %%", x)
}

function addRow(line,    i, cells)
{
    rows[++nRows] = line
    split(line, cells, ",")
    for (i = 1; i <= 8; i++)
        if (length(cells[i]) > width[i]) width[i] = length(cells[i])
}

BEGIN { addRow("case,scheme,quantity,measured,reference,difference,tolerance,status") }

{
    count[$7]++
    difference = $4 == "" || $5 == "" ? "" : relative($4 - $5, $5, "+")
    tolerance = $6 == "" ? "" : relative($6, $5, "")
    status = $7 == "info" ? "" : $7 == "pass" ? $7 : toupper($7)
    addRow($1 "," $2 "," $3 "," number($4) "," number($5) "," difference "," tolerance "," status)
}

END {
    print ""
    for (row = 1; row <= nRows; row++)
    {
        split(rows[row], cells, ",")
        line = ""
        for (i = 1; i <= 8; i++)
            line = line sprintf("%" (i <= 3 || i == 8 ? "-" : "") width[i] "s  ", cells[i])
        sub(/ +$/, "", line)
        print line
    }
    printf "\n%d checks passed, %d missed, %d failed to run; %d rows are not checked\n",
        count["pass"], count["miss"], count["failed"], count["info"]
    exit (count["miss"] + count["failed"] > 0)
}
