package org.eeopt.monotonic.internal.certified.beams;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eeopt.numerics.internal.ChannelBasis;
import org.eeopt.numerics.internal.Complex;
import org.eeopt.numerics.internal.CovarianceFactor;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * A transmitter's cheapest beam, when it pays q for each unit of power and λ_j for each unit of interference at
 * receiver j. With its own channel h and the others g_j, a unit of received signal costs at least
 *
 * <pre>I = 1 / hᴴM⁻¹h,   M = q I + Σ λ_j g_j g_jᴴ</pre>
 *
 * <p>by Cauchy and Schwarz, and the beam M⁻¹h attains that. The proof does not trust the factorization. For any y,
 *
 * <pre>q hᴴM⁻¹h ≤ ‖h − Σ y_j √(λ_j/q) g_j‖² + ‖y‖²</pre>
 *
 * <p>since the left side is the least value of the right. {@link #leastPrice} evaluates the right side at the computed
 * y, and adds to the residual's norm what rounding and {@link ChannelBasis#error} can hide in it.
 *
 * <p>The prices are numbered by receiver, and q takes the place of the link's own.
 */
final class Transmitter {
    private final int own;
    private final double[][] channels;
    private final double[] norms;
    private final double error;
    private final CovarianceFactor covariance;
    private final CovarianceFactor gram;
    private final double[] roots;
    private final double[] row;
    private final double[] fit;
    private final double[] white;
    private final double[] beam;
    private final double[] residual;
    private final double[] shares;
    private final double[][] bends;
    private double form;
    private double price;
    private double leastPrice;

    Transmitter(ChannelBasis basis, int own, int links) {
        this.own = own;
        channels = IntStream.range(0, links).mapToObj(basis::channel).toArray(double[][]::new);
        norms = Arrays.stream(channels).mapToDouble(Dense::norm).toArray();
        int length = channels[0].length;
        error = basis.error() + 4 * (links + length) * Numerics.EPSILON;
        covariance = new CovarianceFactor(length / 2);
        gram = new CovarianceFactor(links);
        roots = new double[links];
        row = new double[2 * links];
        fit = new double[2 * links];
        white = new double[length];
        beam = new double[length];
        residual = new double[length];
        shares = new double[links];
        bends = new double[links][length];
    }

    /** Finds the cheapest beam under λ, whose first K entries count, and q &gt; 0. */
    void pay(double[] lambda, double q) {
        covariance.reset();
        for (int j = 0; j < roots.length; j++) {
            double weight = j == own ? 0 : lambda[j] / q;
            covariance.add(weight, channels[j]);
            roots[j] = Math.sqrt(weight);
        }
        form = covariance.whiten(channels[own], white);
        covariance.solveAdjoint(white, beam);
        price = q / form;
        fit();
        leastPrice = q / mostForm() * (1 - error);
    }

    /**
     * Solves the least squares problem for y. It equals √(λ_j/q) g_jᴴ(M/q)⁻¹h, but that product would cancel where the
     * beam has a deep null. So the columns are factored, with h last.
     */
    private void fit() {
        int last = roots.length - 1;
        gram.reset();
        for (int n = 0; n < beam.length; n += 2) {
            for (int j = 0; j <= last; j++) {
                double factor = j == own ? 1 : roots[j];
                row[slot(j)] = factor * channels[j][n];
                row[slot(j) + 1] = -factor * channels[j][n + 1];
            }
            gram.add(1, row);
        }
        Arrays.fill(row, 0);
        row[2 * last] = 1;
        gram.solveAdjoint(row, fit);
        double scale = -1 / fit[2 * last];
        for (int n = 0; n < 2 * last; n++) {
            fit[n] *= scale;
        }
    }

    private int slot(int receiver) {
        return 2 * (receiver == own ? roots.length - 1 : receiver < own ? receiver : receiver - 1);
    }

    private double mostForm() {
        System.arraycopy(channels[own], 0, residual, 0, residual.length);
        double size = norms[own];
        double sum = 0;
        for (int j = 0; j < roots.length; j++) {
            if (j != own) {
                double re = fit[slot(j)];
                double im = fit[slot(j) + 1];
                Complex.add(residual, -roots[j] * re, -roots[j] * im, channels[j]);
                size += roots[j] * (Math.abs(re) + Math.abs(im)) * norms[j];
                sum += re * re + im * im;
                shares[j] = (re * re + im * im) / form;
            }
        }
        shares[own] = Dense.dot(beam, beam) / form;
        double norm = Dense.norm(residual) + error * size;
        // The last term stands for squares that underflow.
        return norm * norm + sum + Double.MIN_NORMAL;
    }

    /** Returns I. */
    double price() {
        return price;
    }

    /** Returns a number that is proved not to exceed I. */
    double leastPrice() {
        return leastPrice;
    }

    /** Returns the share of I that goes to one price, which is ∂log I / ∂log price. */
    double share(int index) {
        return shares[index];
    }

    /** Sets each entry to −(price_i · price_j / I) · ∂²I / ∂price_i ∂price_j. I is concave, so this is semidefinite. */
    void curvature(double[][] matrix) {
        double scale = 1 / Math.sqrt(form);
        for (int j = 0; j < bends.length; j++) {
            Arrays.fill(residual, 0);
            if (j == own) {
                Complex.add(residual, scale, 0, beam);
            } else {
                Complex.add(
                        residual, scale * roots[j] * fit[slot(j)], scale * roots[j] * fit[slot(j) + 1], channels[j]);
            }
            covariance.whiten(residual, bends[j]);
            Complex.add(bends[j], -scale * shares[j], 0, white);
            for (int i = 0; i <= j; i++) {
                matrix[i][j] = 2 * Dense.dot(bends[i], bends[j]);
                matrix[j][i] = matrix[i][j];
            }
        }
    }

    /** Returns the gain at a receiver of the cheapest beam at unit norm. */
    double gain(int receiver) {
        return Complex.overlap(channels[receiver], beam) / Dense.dot(beam, beam);
    }

    /** Returns the cheapest beam, at no particular norm. The array is reused. */
    double[] beam() {
        return beam;
    }
}
