# The centreline velocity of developed flow, in mm/s, in a channel 2 mm wide at the
# mean velocity 'mean', for the Giesekus modes of a viscoelasticProperties.

# Giesekus (1982)
function stress(rate,    i, k, chi, f, sum)
{
    for (i = 1; i <= n; i++)
    {
        k = alpha[i]*(1 - alpha[i])*(lambda[i]*rate)^2
        chi = sqrt(2/(sqrt(1 + 16*k) + 1))
        f = (1 - chi)/(1 + (1 - 2*alpha[i])*chi)
        sum += etaP[i]*(1 - f)^2/(1 + (1 - 2*alpha[i])*f)
    }
    return (etaS + sum)*rate
}

$1 == "etaS" { etaS = $2 + 0 }

$4 == "Giesekus;" { etaP[++n] = $6 + 0; lambda[n] = $8 + 0; alpha[n] = $10 + 0 }

# The stress s is linear across the channel. Up to its value at the wall, the
# integral of rate ds/s is the peak velocity, and that of rate s ds/s^2 the mean.
END {
    step = mean/20000
    for (rate = step; !s || moment/s^2 < mean; rate += step)
    {
        last = s; s = stress(rate)
        peak += (rate - step/2)*(s - last)
        moment += (rate - step/2)*(s^2 - last^2)/2
    }
    print peak/s
}
