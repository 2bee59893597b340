package org.eeopt.cli.internal.options;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.input.ProblemSource;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.files.internal.arrays.ArrayFiles;
import org.eeopt.files.internal.arrays.Numbers;
import org.eeopt.files.internal.arrays.NumericArray;
import org.eeopt.files.internal.stacks.LinkLayout;
import org.jspecify.annotations.Nullable;

/** The beams to evaluate: one K × N matrix for all networks, a stack with one for each, or else the matched beams. */
public final class UserBeams implements Closeable {
    private static final int SHARED = -1;

    /** A squared norm that is further than this from 1 is not the rounding of a unit beam. */
    private static final double NORM_SLACK = 1e-2;

    private final String file;
    private final @Nullable NumericArray array;
    private final int[] shape;
    private final int axis;
    private final LinkLayout layout;
    private final Terminal terminal;
    private boolean noted;

    private UserBeams(String file, @Nullable NumericArray array, int axis, LinkLayout layout, Terminal terminal) {
        this.file = file;
        this.array = array;
        this.shape = array == null ? new int[0] : array.shape();
        this.axis = axis;
        this.layout = layout;
        this.terminal = terminal;
    }

    /** Opens FILE[:NAME], if one is given, and says how it is read. */
    public static UserBeams open(@Nullable String file, ProblemSource source, Terminal terminal) throws IOException {
        if (file == null) {
            return new UserBeams("--beams", null, SHARED, source.layout(), terminal);
        }
        NumericArray array = ArrayFiles.open(file);
        try {
            OptionalLong networks = source.isBatch() ? source.size() : OptionalLong.of(1);
            UserBeams beams = new UserBeams(file, array, stackAxis(file, array, networks), source.layout(), terminal);
            networks.ifPresent(beams::checkCount);
            terminal.error(file + ": " + array.description() + "; " + size(beams.shape) + " beams"
                    + (beams.axis == SHARED ? "" : ", stacked along axis " + beams.axis) + "; row = transmitter");
            return beams;
        } catch (RuntimeException e) {
            array.close();
            throw e;
        }
    }

    /** Returns the end on which the format's users stack, unless only the other has the number of networks. */
    private static int stackAxis(String file, NumericArray array, OptionalLong networks) {
        int[] shape = array.shape();
        if (shape.length > 3) {
            throw new InvalidProblemException(file, "is " + size(shape) + ", but beams are K x N, or a stack of those");
        }
        if (shape.length < 3) {
            return SHARED;
        }
        int customary = array.stacksLast() ? 2 : 0;
        long count = networks.orElse(shape[customary]);
        return shape[customary] != count && shape[2 - customary] == count ? 2 - customary : customary;
    }

    /** Checks that a stack has beams for each of this many networks. */
    public void checkCount(long networks) {
        if (axis != SHARED && shape[axis] != networks) {
            throw new InvalidProblemException(
                    file, "needs beams for each network, " + networks + " in all, but is " + size(shape));
        }
    }

    /** Returns the problem, after checking that the beams suit it. Any thread may call this. */
    public Problem checkSize(Problem problem) {
        if (array == null) {
            return problem;
        }
        if (!(problem.network() instanceof BeamformingNetwork network)) {
            throw new InvalidProblemException("--beams", "needs a problem with transmitChannels or downlinkChannels");
        }
        int[] one = axis == SHARED ? shape : Arrays.copyOfRange(shape, axis == 0 ? 1 : 0, axis == 0 ? 3 : 2);
        int[] wanted = {network.links(), network.antennas()};
        int[] beforeLinksAreCut = {Math.max(network.links(), layout.links()), network.antennas()};
        if (!Arrays.equals(squeezed(one), squeezed(wanted)) && !Arrays.equals(one, beforeLinksAreCut)) {
            boolean transposed = Arrays.equals(one, new int[] {wanted[1], wanted[0]});
            throw new InvalidProblemException(
                    "--beams",
                    file + " must be " + size(wanted) + ", a row for each transmitter, but is " + size(one)
                            + (transposed ? ". Is it transposed?" : ""));
        }
        return problem;
    }

    /** Refuses to go on past the end of a stack. */
    public void checkIndex(long index) {
        if (axis != SHARED && index >= shape[axis]) {
            throw new InvalidProblemException(file, "needs beams for each network, but ends after " + shape[axis]);
        }
    }

    /** Returns the beams that carry these powers in the problem with this index, or none if it has no beams. */
    public List<ComplexVector> of(long index, Problem problem, double[] powers) throws IOException {
        if (!(problem.network() instanceof BeamformingNetwork network)) {
            return List.of();
        }
        if (array == null) {
            noteOnce("no --beams given, so the powers are judged with matched beams");
            return network.beams();
        }
        Numbers numbers = axis == SHARED ? array.all() : array.slice(axis, (int) index);
        double[] imaginary = array.isComplex() ? numbers.im : new double[numbers.re.length];
        List<ComplexVector> beams = new ArrayList<>();
        for (int k = 0; k < powers.length; k++) {
            int from = k * network.antennas();
            int to = from + network.antennas();
            beams.add(ComplexVector.of(
                    Arrays.copyOfRange(numbers.re, from, to), Arrays.copyOfRange(imaginary, from, to)));
        }
        return carrying(powers, beams, network, warning -> noteOnce("warning: " + file + ": " + warning));
    }

    /** Returns a user's beams, one for each of these powers, checked and at unit norm. */
    public static List<ComplexVector> carrying(
            double[] powers, List<ComplexVector> given, BeamformingNetwork network, Consumer<String> warnings) {
        List<ComplexVector> beams = new ArrayList<>();
        for (int k = 0; k < powers.length; k++) {
            ComplexVector beam = given.get(k);
            if (powers[k] == 0) {
                // A silent link's beam has no effect, and is often left at zero.
                beam = network.beams().get(k);
            } else if (beam.normSquared() > 0 && Math.abs(beam.normSquared() - 1) > NORM_SLACK) {
                warnings.accept("the beams are scaled to unit norm, so --powers alone sets the powers");
            }
            beams.add(beam);
        }
        return network.withBeams(beams).beams();
    }

    private void noteOnce(String line) {
        if (!noted) {
            terminal.error(line);
        }
        noted = true;
    }

    private static int[] squeezed(int[] lengths) {
        return Arrays.stream(lengths).filter(length -> length != 1).toArray();
    }

    private static String size(int[] lengths) {
        return lengths.length == 0
                ? "1"
                : Arrays.stream(lengths).mapToObj(String::valueOf).collect(Collectors.joining(" x "));
    }

    @Override
    public void close() throws IOException {
        if (array != null) {
            array.close();
        }
    }
}
