package org.eeopt.files.internal.arrays;

import java.io.Closeable;
import java.io.IOException;

/**
 * An open array of numbers in a file, read in pieces so that a large stack need not fit in memory. Indices are those
 * that the program which wrote it shows its user, counted from 0. One thread reads it.
 */
public interface NumericArray extends Closeable {
    /** Returns how the file was read, such as "MAT 7.3, variable H, complex single". */
    String description();

    /** Returns the length of each axis. */
    int[] shape();

    /** Returns whether the entries have imaginary parts. */
    boolean isComplex();

    /** Returns whether the format is MATLAB's, whose users stack matrices along the last axis and not the first. */
    boolean stacksLast();

    /** Returns all entries, the last index varying fastest. */
    Numbers all() throws IOException;

    /**
     * Returns the entries with this index on one axis, the last of the other indices varying fastest. Reading the
     * indices in ascending order is fast, whatever the axis and the order in the file.
     */
    Numbers slice(int axis, int index) throws IOException;
}
