# From a solver's log to a table with a header: the iteration, the largest
# residual, and each field's first initial residual of that iteration.

function endIteration(    i, largest, line)
{
    if (!solved) return
    if (!iteration++)
    {
        for (i = 1; i <= nFields; i++) line = line " " fields[i]
        print "iteration max" line
        line = ""
    }
    largest = 0
    for (i = 1; i <= nFields; i++)
    {
        line = line " " residual[fields[i]]
        if (residual[fields[i]] + 0 > largest + 0) largest = residual[fields[i]]
    }
    print iteration, largest line
    split("", seen)
    solved = 0
}

/^Time = / { endIteration() }

/Solving for .*Initial residual/ {
    gsub(",", "")
    if ($4 in seen) next
    if (!($4 in residual)) fields[++nFields] = $4
    seen[$4] = solved = 1
    residual[$4] = $8
}

END { endIteration() }
