# From a file of tau, the largest error of one component on the patch walls,
# relative to the exact value. Set component (1 is xx, 2 is xy) and exact.

$1 == "walls" { onWall = 1 }

onWall && /^\(.*\)$/ {
    gsub(/[()]/, "")
    error = ($component - exact)/exact
    if (error*error > largest*largest) largest = error
    faces++
}

onWall && $1 == "}" { onWall = 0 }

END { if (faces) print largest < 0 ? -largest : largest }
