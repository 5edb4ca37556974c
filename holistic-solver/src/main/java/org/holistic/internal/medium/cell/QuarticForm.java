package org.holistic.internal.medium.cell;

/** A fully symmetric tensor of rank four, as the coefficients of p^4, p^3 q, p^2 q^2, p q^3 and q^4. */
public record QuarticForm(double xxxx, double xxxy, double xxyy, double xyyy, double yyyy) {
    static QuarticForm of(double[] c) {
        return new QuarticForm(c[0], c[1], c[2], c[3], c[4]);
    }

    public double at(double p, double q) {
        return p * p * (xxxx * p * p + xxxy * p * q + xxyy * q * q) + q * q * q * (xyyy * p + yyyy * q);
    }

    public double[] coefficients() {
        return new double[] {xxxx, xxxy, xxyy, xyyy, yyyy};
    }
}
