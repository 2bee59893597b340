package org.eeopt.files.internal.arrays.hdf5;

/** Why a part of a file is not read. The message completes "The dataset is ...". */
public final class Hdf5Exception extends RuntimeException {
    private static final long serialVersionUID = 1;

    Hdf5Exception(String message) {
        super(message);
    }

    /** Returns the message. */
    public String predicate() {
        return String.valueOf(getMessage());
    }

    /** Only for what no valid file has. */
    static Hdf5Exception damaged(String cause) {
        return new Hdf5Exception("damaged: " + cause);
    }

    /** For a version or a kind that the format may gain later. */
    static Hdf5Exception unknown(String what, int number) {
        return new Hdf5Exception("stored with " + what + " " + number + ", which is not read");
    }

    static void require(boolean holds, String damage) {
        if (!holds) {
            throw damaged(damage);
        }
    }
}
