# Puts a scheme into an fvSchemes that foamDictionary has expanded, and notes after
# each changed entry what it was. Variables:
#   which      limited: in place of each limited or linearUpwind scheme
#              all: in every convection term, whatever its scheme
#   gauss      Gauss or nvdGauss
#   scheme     the name and its parameter
#   suffixes   those of V and 01 that the scheme has; an entry's own is then kept

BEGIN {
    schemeName = scheme
    sub(/ .*/, "", schemeName)
    parameter = substr(scheme, length(schemeName) + 1)

    # OpenFOAM's schemes, and how many words follow each
    count = split("vanLeer 0 vanAlbada 0 MUSCL 0 Minmod 0 SuperBee 0 UMIST 0 OSPRE 0 QUICK 0 SFCD 0" \
        " limitedLinear 1 limitedCubic 1 Gamma 1 linearUpwind 1 limitedVanLeer 2 limitedMUSCL 2" \
        " limitedLimitedLinear 3 limitedLimitedCubic 3 limitedGamma 3", list, " ")
    for (i = 1; i < count; i += 2) following[list[i]] = list[i + 1]
}

function ours(theirs,    suffix)
{
    suffix = match(theirs, /(V|01)$/) ? substr(theirs, RSTART) : ""
    return schemeName (suffix != "" && index(suffixes, suffix) ? suffix : "") parameter
}

function replaced(entry,    word, n, i, text, bare, changed)
{
    gsub(/;/, " ; ", entry)
    n = split(entry, word, " ")
    text = "    " word[1]
    for (i = 2; i <= n; i++)
    {
        bare = word[i]
        sub(/(V|01)$/, "", bare)
        # A convection term has a flux and a field, and so a comma
        if (which == "all" && word[1] ~ /,/ && word[i] == "Gauss" && word[i + 1] !~ /^multivariate/)
            return text " " gauss " " ours(word[i + 1]) ";"
        if (bare in following)
        {
            if (word[i - 1] == "Gauss") sub(/Gauss$/, gauss, text)
            text = text " " ours(word[i])
            i += following[bare]
            # Some tutorials have a number too many, which OpenFOAM never reads
            if (word[i + 1] ~ /^[0-9.]+$/ && word[i + 2] == ";") i++
            changed = 1
        }
        else
            text = text (word[i] == ";" ? "" : " ") word[i]
    }
    return changed ? text : ""
}

/^[A-Za-z]/ { section = $1 }

# An entry may span lines, and hold others in braces
entry != "" || /^ +[^ ]/ && (section == "divSchemes" || $1 ~ /^"?reconstruct/) {
    entry = entry " " $0
    depth += gsub(/[{]/, "&") - gsub(/[}]/, "&")
    if (depth > 0 || $0 !~ /[;}] *$/) next
    new = replaced(entry)
    gsub(/ +/, " ", entry)
    print new == "" ? "   " entry : new " // was:" entry
    entry = ""
    next
}

{ print }
