/**
 * Internal: the Java side of the Python package. Calls come on standard input, and their answers go to standard output.
 * The protocol is private to the two, and changes with the version in the greeting.
 */
@NullMarked
package org.eeopt.cli.internal.pipe;

import org.jspecify.annotations.NullMarked;
