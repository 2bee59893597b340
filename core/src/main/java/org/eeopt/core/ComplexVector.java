package org.eeopt.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable complex vector: a channel, a receive filter or a beam. */
public final class ComplexVector {
    private final double[] re;
    private final double[] im;

    private ComplexVector(double[] re, double[] im) {
        this.re = re;
        this.im = im;
    }

    /** Returns the vector with these real and imaginary parts, which must be equally long. */
    public static ComplexVector of(double[] re, double[] im) {
        if (re.length != im.length) {
            throw new InvalidProblemException("im", "has " + im.length + " values, but re has " + re.length);
        }
        return new ComplexVector(re.clone(), im.clone());
    }

    /** Returns the zero vector of this size. */
    public static ComplexVector zero(int size) {
        return new ComplexVector(new double[size], new double[size]);
    }

    /** Returns the number of entries. */
    public int size() {
        return re.length;
    }

    /** Returns an entry's real part. */
    public double re(int index) {
        return re[index];
    }

    /** Returns an entry's imaginary part. */
    public double im(int index) {
        return im[index];
    }

    /** Returns ‖x‖². */
    public double normSquared() {
        double sum = 0;
        for (int i = 0; i < re.length; i++) {
            sum += re[i] * re[i] + im[i] * im[i];
        }
        return sum;
    }

    /** Returns |xᴴy|², the power gain of the channel y through this filter x. */
    public double gain(ComplexVector other) {
        if (other.size() != size()) {
            throw new IllegalArgumentException("the vectors have " + size() + " and " + other.size() + " entries");
        }
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < re.length; i++) {
            real += re[i] * other.re[i] + im[i] * other.im[i];
            imaginary += re[i] * other.im[i] - im[i] * other.re[i];
        }
        return real * real + imaginary * imaginary;
    }

    double largestPart() {
        double largest = 0;
        for (int i = 0; i < re.length; i++) {
            largest = Math.max(largest, Math.max(Math.abs(re[i]), Math.abs(im[i])));
        }
        return largest;
    }

    /**
     * Returns this vector at unit norm, and the first unit vector in place of zero. One that has unit norm to within
     * rounding is kept bit for bit, since the depth of a null depends on its last bits.
     */
    ComplexVector unit() {
        double largest = largestPart();
        if (largest == 0) {
            ComplexVector first = zero(size());
            first.re[0] = 1;
            return first;
        }
        if (Math.abs(normSquared() - 1) <= (size() + 4) * 0x1p-52) {
            return this;
        }
        ComplexVector scaled = dividedBy(largest);
        return scaled.dividedBy(Math.sqrt(scaled.normSquared()));
    }

    private ComplexVector dividedBy(double divisor) {
        return new ComplexVector(
                Arrays.stream(re).map(part -> part / divisor).toArray(),
                Arrays.stream(im).map(part -> part / divisor).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ComplexVector that && Arrays.equals(re, that.re) && Arrays.equals(im, that.im);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(re) + Arrays.hashCode(im);
    }

    @Override
    public String toString() {
        return Arrays.toString(re) + " + j" + Arrays.toString(im);
    }
}
