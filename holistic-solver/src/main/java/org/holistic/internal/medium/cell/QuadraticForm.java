package org.holistic.internal.medium.cell;

import java.util.List;

/** A symmetric tensor of rank two, as the form xx p^2 + 2 xy p q + yy q^2. */
public record QuadraticForm(double xx, double xy, double yy) {
    public double at(double p, double q) {
        return xx * p * p + 2 * xy * p * q + yy * q * q;
    }

    double determinant() {
        return xx * yy - xy * xy;
    }

    QuadraticForm times(double factor) {
        return new QuadraticForm(factor * xx, factor * xy, factor * yy);
    }

    /** The inverse, turned through a right angle: the conductivity that the flux's stream function obeys. */
    QuadraticForm dual() {
        return times(1 / determinant());
    }

    /** The geometric mean of two positive tensors, whose dual is the mean of their duals. */
    QuadraticForm geometricMean(QuadraticForm other) {
        double a = Math.sqrt(determinant());
        double b = Math.sqrt(other.determinant());
        QuadraticForm sum = new QuadraticForm(xx / a + other.xx / b, xy / a + other.xy / b, yy / a + other.yy / b);
        return sum.times(Math.sqrt(a * b / sum.determinant()));
    }

    public List<List<Double>> rows() {
        return List.of(List.of(xx, xy), List.of(xy, yy));
    }

    double[] entries() {
        return new double[] {xx, xy, yy};
    }
}
