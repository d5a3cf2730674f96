# Adds to lines of "t u" the centreline velocity of start-up flow, over the final
# mean velocity, at an elasticity number of 1 and the viscosity ratio beta
# (Waters and King 1970).

function amplitude(n, t,    a, b, c)
{
    a = n/2
    b = (1 + beta*a*a)/2
    c = sqrt(b > a ? b*b - a*a : a*a - b*b)
    if (b > a)
        return (exp((c - b)*t)*(c + b - a*a) + exp(-(c + b)*t)*(c - b + a*a))/(2*c)
    return exp(-b*t)*(cos(c*t) + (b - a*a)*sin(c*t)/c)
}

{
    u = 1.5
    for (k = 1; k <= 2000; k++)
    {
        n = (2*k - 1)*atan2(0, -1)
        u += (k%2 ? -48 : 48)*amplitude(n, $1)/n^3
    }
    printf "%s %s %.9g\n", $1, $2, u
}
