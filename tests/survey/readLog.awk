# Prints one line about a solver's log: the outcome, the replaced entries, the limit
# on CPU time, the largest and the last local continuity error, the count of
# 'bounding' messages, the time steps, the floor of the residual, and a sum that
# tells two runs apart.

/^(Time|Engine time|Crank angle) = / { steps++ }
/^End$/ { ended = 1 }
/^bounding / { bounding++ }
/FOAM FATAL IO ERROR/ { refused = 1 }
/^--> FOAM Warning.*libnvdSchemes|[Cc]ould not load.*libnvdSchemes/ { refused = 1 }
/(residual|sum local) = -?(nan|inf)/ { notFinite = 1 }

/continuity errors.*sum local = / {
    sub(/.*sum local = /, "")
    last = $1 + 0
    if (!reports++ || last > largest) largest = last
}

/Initial residual = / {
    sub(/.*Initial residual = /, "")
    if ($1 + 0 > residual[steps]) residual[steps] = $1 + 0
    trace += $1
}

# Solvers that are explicit, or that limit with MULES, show their progress here
/Courant Number|Max\(alpha/ { trace += $NF }

/^survey: / { entries = $2; status = $3; limit = $4 }

# The last residual if the run has converged, or else the median of the last 100
function floorOfResidual(    first, i, j, below)
{
    if (residual[steps] <= 1e-8) return residual[steps]
    first = steps > 100 ? steps - 99 : 1
    for (i = first; i <= steps; i++)
    {
        below = 0
        for (j = first; j <= steps; j++) below += residual[j] < residual[i] || residual[j] == residual[i] && j < i
        if (below == int((steps - first)/2)) return residual[i]
    }
}

END {
    # The limit on CPU time ends a run with SIGKILL or SIGXCPU
    outcome = refused ? "refused" : status == 137 || status == 152 ? "slow" : \
        notFinite || !steps || status && !ended ? "crashed" : status ? "crashedAtExit" : "ran"
    printf "%s %d %s %s %d %d %.1e %.17g\n", outcome, entries, limit,
        reports ? sprintf("%.1e %.1e", largest, last) : "- -", bounding, steps, floorOfResidual(), trace
}
