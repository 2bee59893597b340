package org.eeopt.core;

/** A constraint whose numbers must suit the number of links. It is a class so that its method need not be public. */
abstract class SizedConstraint {
    /** Throws an {@link InvalidProblemException} that names the field that does not suit. */
    abstract void checkLinks(int links);
}
