package org.eeopt.core;

/** Conversions from decibels to the linear units that eeopt uses. */
public final class Units {
    private Units() {}

    /** Returns the plain ratio for a value in dB. */
    public static double dB(double decibels) {
        return StrictMath.pow(10, decibels / 10);
    }

    /** Returns the watts for a value in dBW. */
    public static double dBW(double decibelWatts) {
        return dB(decibelWatts);
    }

    /** Returns the watts for a value in dBm. */
    public static double dBm(double decibelMilliwatts) {
        return dB(decibelMilliwatts - 30);
    }
}
