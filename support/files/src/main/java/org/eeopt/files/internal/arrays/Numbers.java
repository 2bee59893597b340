package org.eeopt.files.internal.arrays;

/** A flat run of an array's entries. */
public final class Numbers {
    /** The real parts. */
    public final double[] re;

    /** The imaginary parts, of which a real array has none. */
    public final double[] im;

    /** Wraps the two arrays, without copying them. */
    public Numbers(double[] re, double[] im) {
        this.re = re;
        this.im = im;
    }
}
