package org.eeopt.numerics.internal.convex;

import java.util.Arrays;
import org.eeopt.numerics.internal.Dense;
import org.jspecify.annotations.Nullable;

/** The perspectives t F_j(y/t) of some functions, at z = (y, t). They are concave if the functions are. */
public final class Perspective implements Evaluation {
    private final Evaluation base;
    private final double[] z;
    private final double factor;
    private final double t;
    private final double[] values;
    private double @Nullable [][] gradients;

    /** Takes the functions at {@link #project}(z). Each is multiplied by the factor, and the last gains the offset. */
    public Perspective(Evaluation base, double[] z, double factor, double offset) {
        this.base = base;
        this.z = z;
        this.factor = factor;
        t = z[z.length - 1];
        values = new double[base.values().length];
        Dense.add(values, factor * t, base.values());
        values[values.length - 1] += offset;
    }

    /** Returns y/t, cut off at 1. */
    public static double[] project(double[] z) {
        double[] x = new double[z.length - 1];
        Arrays.setAll(x, i -> z[i] < z[x.length] ? z[i] / z[x.length] : 1);
        return x;
    }

    @Override
    public double[] x() {
        return z;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double[][] gradients() {
        if (gradients == null) {
            // ∂/∂y = ∇F, and ∂/∂t = F − xᵀ∇F
            double[] inner = base.values();
            double[][] slopes = base.gradients();
            gradients = Dense.zeros(values.length, z.length);
            for (int j = 0; j < values.length; j++) {
                double[] row = Arrays.copyOf(slopes[j], z.length);
                row[z.length - 1] = inner[j] - Dense.dot(base.x(), slopes[j]);
                Dense.add(gradients[j], factor, row);
            }
        }
        return gradients;
    }

    @Override
    public double[][] curvature(double[] multipliers) {
        // Jᵀ H J / t, with J = (I, −x)
        double[][] inner = base.curvature(multipliers);
        int last = z.length - 1;
        double[][] curvature = Dense.zeros(z.length, z.length);
        for (int i = 0; i < last; i++) {
            double[] row = Arrays.copyOf(inner[i], z.length);
            row[last] = -Dense.dot(base.x(), inner[i]);
            Dense.add(curvature[i], factor / t, row);
            Dense.add(curvature[last], -base.x()[i], curvature[i]);
        }
        return curvature;
    }

    @Override
    public double rounding(double[] multipliers) {
        return factor * t * base.rounding(multipliers) + 1e-15 * multipliers[multipliers.length - 1];
    }

    @Override
    public double scale() {
        return Math.max(1, value());
    }
}
