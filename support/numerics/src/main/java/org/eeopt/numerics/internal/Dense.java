package org.eeopt.numerics.internal;

/** Operations on plain vectors, and on square matrices held as rows. */
public final class Dense {
    private Dense() {}

    /** Returns Σ u_i v_i. The second vector may be the longer. */
    public static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }

    public static double norm(double[] v) {
        return Math.sqrt(dot(v, v));
    }

    public static double sum(double[] v) {
        double sum = 0;
        for (double entry : v) {
            sum += entry;
        }
        return sum;
    }

    /** Returns the largest |v_i|, or NaN if there is one. */
    public static double largest(double[] v) {
        double largest = 0;
        for (double entry : v) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** Returns factor · v, in a new array. */
    public static double[] scaled(double factor, double[] v) {
        double[] product = v.clone();
        scale(product, factor);
        return product;
    }

    /** Multiplies v by the factor, in place. */
    public static void scale(double[] v, double factor) {
        for (int i = 0; i < v.length; i++) {
            v[i] *= factor;
        }
    }

    /** Adds an amount to the accounts, divided in proportion to shares that are not negative. */
    public static void share(double amount, double[] shares, double[] accounts) {
        double total = sum(shares);
        for (int i = 0; i < shares.length && total > 0; i++) {
            accounts[i] += amount * (shares[i] / total);
        }
    }

    public static int indexOfLeast(double[] values) {
        int least = 0;
        for (int i = 1; i < values.length; i++) {
            if (!(values[i] >= values[least]) && !Double.isNaN(values[least])) {
                least = i;
            }
        }
        return least;
    }

    /** Returns the least value, or NaN if there is one. */
    public static double least(double[] values) {
        return values[indexOfLeast(values)];
    }

    /** Adds factor · v to the target. */
    public static void add(double[] target, double factor, double[] v) {
        if (factor != 0) {
            for (int i = 0; i < target.length; i++) {
                target[i] += factor * v[i];
            }
        }
    }

    /** Adds factor · m to the target. */
    public static void add(double[][] target, double factor, double[][] m) {
        for (int i = 0; i < target.length; i++) {
            add(target[i], factor, m[i]);
        }
    }

    /** Adds factor · u vᵀ to the target. */
    public static void addOuter(double[][] target, double factor, double[] u, double[] v) {
        for (int i = 0; i < target.length; i++) {
            add(target[i], factor * u[i], v);
        }
    }

    /** Returns Σ weights_j · rows_j. */
    public static double[] combine(double[] weights, double[][] rows) {
        double[] sum = new double[rows[0].length];
        for (int j = 0; j < rows.length; j++) {
            add(sum, weights[j], rows[j]);
        }
        return sum;
    }

    /** Returns a zero matrix. Allocating by rows is several times faster than {@code new double[rows][columns]}. */
    public static double[][] zeros(int rows, int columns) {
        double[][] matrix = new double[rows][];
        for (int i = 0; i < rows; i++) {
            matrix[i] = new double[columns];
        }
        return matrix;
    }

    /** Returns x + length · direction, projected on the unit box. */
    public static double[] move(double[] x, double length, double[] direction) {
        double[] moved = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            moved[i] = Math.max(0, Math.min(1, x[i] + length * direction[i]));
        }
        return moved;
    }
}
