/** The eeopt command. Its interface is its arguments and its output. */
@NullMarked
package org.eeopt.cli;

import org.jspecify.annotations.NullMarked;
