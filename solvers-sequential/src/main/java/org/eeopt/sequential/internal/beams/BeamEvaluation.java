package org.eeopt.sequential.internal.beams;

import java.util.Arrays;
import java.util.List;
import org.eeopt.numerics.internal.Cholesky;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.convex.FreeEvaluation;
import org.ejml.data.DMatrixRMaj;

/** Functions of a {@link BeamSample}'s levels, with their derivatives carried over to x. */
final class BeamEvaluation implements FreeEvaluation {
    private final BeamSample sample;
    private final BeamSpace space;
    private final List<Jet> functions;
    private final double[] values;
    private double[][] gradients = new double[0][];

    BeamEvaluation(BeamSample sample, List<Jet> functions) {
        this.sample = sample;
        this.functions = functions;
        space = sample.space;
        values = functions.stream().mapToDouble(function -> function.value).toArray();
    }

    @Override
    public double[] x() {
        return sample.x;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double[][] gradients() {
        if (gradients.length == 0) {
            gradients = functions.stream()
                    .map(function -> Dense.combine(function.gradient, sample.jacobian))
                    .toArray(double[][]::new);
        }
        return gradients;
    }

    /** Returns the derivative of Σ y_j F_j by each level. */
    double[] slopes(double[] multipliers) {
        double[] slopes = new double[sample.levels.length];
        for (int j = 0; j < values.length; j++) {
            Dense.add(slopes, multipliers[j], functions.get(j).gradient);
        }
        return slopes;
    }

    @Override
    public double[][] curvature(double[] multipliers) {
        int links = space.links();
        double[][] inner = Dense.zeros(3 * links, 3 * links);
        for (int j = 0; j < values.length; j++) {
            functions.get(j).hessian.accept(inner, -multipliers[j]);
        }
        double[][] curvature = Dense.zeros(sample.x.length, sample.x.length);
        for (int a = 0; a < inner.length; a++) {
            Dense.addOuter(curvature, 1, sample.jacobian[a], Dense.combine(inner[a], sample.jacobian));
        }
        double[] costs = Dense.scaled(-2, slopes(multipliers));
        for (int i = 0; i < links; i++) {
            double[][] block =
                    space.transmitters[i].form(costs[2 * links + i], Arrays.copyOfRange(costs, links, 2 * links));
            for (int r = 0; r < block.length; r++) {
                for (int c = 0; c < block.length; c++) {
                    curvature[space.offsets[i] + r][space.offsets[i] + c] += block[r][c];
                }
            }
        }
        return curvature;
    }

    @Override
    public double rounding(double[] multipliers) {
        double size = 0;
        for (int j = 0; j < values.length; j++) {
            double[] gradient = functions.get(j).gradient;
            size += multipliers[j] * Math.abs(values[j]);
            for (int a = 0; a < gradient.length; a++) {
                size += multipliers[j] * Math.abs(gradient[a]) * sample.magnitudes[a];
            }
        }
        return 1e-15 * size;
    }

    @Override
    public void addMetric(DMatrixRMaj matrix, double factor) {
        for (int i = 0; factor > 0 && i < space.links(); i++) {
            DMatrixRMaj block = sample.metric(i);
            for (int r = 0; r < block.numRows; r++) {
                for (int c = 0; c < block.numCols; c++) {
                    matrix.add(space.offsets[i] + r, space.offsets[i] + c, factor * block.get(r, c));
                }
            }
        }
    }

    /** Returns the largest over the transmitters of √(gᵀM⁻¹g), where M is the {@link BeamSample#metric}. */
    @Override
    public double gain(double[] gradient) {
        double most = 0;
        for (int i = 0; i < space.links(); i++) {
            double[] part = space.part(gradient, i);
            double[] step = Cholesky.solve(sample.metric(i), part.clone());
            most = Math.max(most, step == null ? Double.POSITIVE_INFINITY : Dense.dot(part, step));
        }
        return Math.sqrt(most);
    }
}
