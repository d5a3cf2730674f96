# Prints a study's rows as a table, then those of its headline, then the verdict.
# Fails if a run failed, or a row missed that is no known miss. Set files, and
# headline with the patterns cases and quantities.

function abs(x) { return x < 0 ? -x : x }

function number(x) { return x == "" ? "" : sprintf("%.5g", x) }

# In per cent of the reference, unless that is zero
function relative(x, reference, sign)
{
    if (reference == 0) return sprintf("%" sign ".2g", x)
    x *= 100/abs(reference)
    return sprintf("%" sign (abs(x) < 0.01 ? ".1g" : ".2f") " %%", x)
}

# The rows that are in the set chosen, and the causes of their known misses
function printTable(title, chosen,    n, row, i, cells, lines, width, line, cited)
{
    lines[n = 1] = "case,scheme,quantity,measured,reference,difference,tolerance,status,regression"
    for (row = 1; row <= nRows; row++)
    {
        if (!(row in chosen)) continue
        lines[++n] = text[row] "," regression[row]
        if (row in causeOf) cited[causeOf[row]] = 1
    }
    if (n == 1) return
    for (row = 1; row <= n; row++)
        for (i = split(lines[row], cells, ","); i > 0; i--)
            if (length(cells[i]) > width[i]) width[i] = length(cells[i])

    printf "\n%s\n", title
    for (row = 1; row <= n; row++)
    {
        split(lines[row], cells, ",")
        line = ""
        for (i = 1; i <= 9; i++)
            line = line sprintf("%" (i <= 3 || i >= 8 ? "-" : "") width[i] "s  ", cells[i])
        sub(/ +$/, "", line)
        print line
    }
    for (i = 1; i <= nCauses; i++)
        if (i in cited) printf "[%d] Known miss: %s\n", i, causes[i]
}

# A regression row follows the row of its quantity, and becomes its last column
$3 ~ / \(regression\)$/ {
    if ($5 == "" || $7 == "failed") next
    regression[nRows] = $7 == "pass" ? "pass" : "MISS: was " number($5)
    count[$7 == "pass" ? "held" : "miss"]++
    if ($7 != "pass") wrong[nRows] = 1
    if (lastStatus == "info") count["info"]--
    next
}

{
    every[++nRows] = 1
    lastStatus = $7
    if ($7 == "miss" && $8 != "")
    {
        cause = $8
        gsub(/;/, ",", cause)
        if (!(cause in numberOf)) causes[numberOf[cause] = ++nCauses] = cause
        causeOf[nRows] = numberOf[cause]
        status = "miss [" causeOf[nRows] "]"
        count["known"]++
    }
    else
    {
        status = $7 == "info" ? "" : $7 == "pass" ? $7 : toupper($7)
        count[$7]++
        if ($7 == "miss" || $7 == "failed") wrong[nRows] = 1
    }
    difference = $4 == "" || $5 == "" ? "" : relative($4 - $5, $5, "+")
    tolerance = $6 == "" ? "" : relative($6, $5, "")
    text[nRows] = $1 "," $2 "," $3 "," number($4) "," number($5) "," difference "," tolerance "," status

    if (headline != "" && $1 ~ cases && $3 ~ quantities)
    {
        inHeadline[nRows] = 1
        if ($5 != "") published[nRows] = ++nPublished
    }
}

END {
    printTable("Every row", every)
    printf "\n%s\n", files
    if (nPublished) printTable(headline, published)
    else printTable(headline, inHeadline)
    printTable("What went wrong", wrong)
    printf "\n%d checks passed, %d missed, %d failed to run; %d known misses\n",
        count["pass"], count["miss"], count["failed"], count["known"]
    printf "%d regression values held; %d rows are not checked\n", count["held"], count["info"]
    exit (count["miss"] + count["failed"] > 0)
}
