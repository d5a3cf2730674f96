# From a summary's rows for one scheme and quantity, "N value" for each case
# that is named prefix and a number N.

index($1, prefix) == 1 && $2 == scheme && $3 == quantity && $4 != "" {
    number = substr($1, length(prefix) + 1)
    if (number ~ /^[.0-9]+$/) print number, $4
}
