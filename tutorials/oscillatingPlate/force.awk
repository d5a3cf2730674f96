# From system/parameters and force.dat: the time, the force on the plate and the exact
# one, over the last period. For the velocity sin(w t) it is the imaginary part of
#
#     -eta k coth(k) exp(i w t),    eta = etaS + etaP/(1 + i w lambda),    k^2 = i w rho/eta.

NR == FNR { p[$1] = $2 + 0; next }

FNR == 1 {
    w = 8*atan2(1, 1); De = w*p["lambda"]
    re = p["etaS"] + p["etaP"]/(1 + De^2); im = -p["etaP"]*De/(1 + De^2)
    eta = sqrt(re^2 + im^2); etaAngle = atan2(im, re)
    k = sqrt(w*p["rho"]/eta); kAngle = (w/4 - etaAngle)/2

    # coth((a + i b)/2) = (sinh a - i sin b)/(cosh a - cos b)
    a = 2*k*cos(kAngle); b = 2*k*sin(kAngle); sinh = (exp(a) - exp(-a))/2
    size = eta*k*sqrt(sinh^2 + sin(b)^2)/(sinh + exp(-a) - cos(b))
    angle = etaAngle + kAngle + atan2(-sin(b), sinh)
}

!/^#/ && $1 > p["endTime"] - 1 { gsub(/[()]/, ""); print $1, $2, -size*sin(w*$1 + angle) }
