package org.eeopt.monotonic.internal.certified.concave;

/**
 * The corner min(u, c) that a cap puts into the logarithm u of a rate, as the barrier method sees it: the maximum over
 * t of t + τ log(u − t) + τ log(c − t). That is smooth, concave and increasing in u.
 *
 * @param value that maximum
 * @param share its slope θ in u, which lies in [0, 1]
 * @param bend how fast that slope falls
 * @param above θu + (1 − θ)c. For a fixed θ this is at least min(u, c) at every u, and here it exceeds it by at most τ
 */
record Corner(double value, double share, double bend, double above) {
    static Corner of(double u, double c, double tau) {
        if (!(c < Double.POSITIVE_INFINITY && tau > 0 && tau < Double.POSITIVE_INFINITY)) {
            return new Corner(u, 1, 0, u);
        }
        double half = Math.abs(u - c) / 2;
        double near = tau + tau * (tau / (half + Math.hypot(tau, half)));
        double far = near + 2 * half;
        double share = tau / (u > c ? far : near);
        return new Corner(
                Math.min(u, c) - near + tau * (Math.log(near) + Math.log(far)),
                share,
                tau / (near * near + far * far),
                share * u + (1 - share) * c);
    }
}
