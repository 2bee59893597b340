/** Generalized fractional programs (20) and Dinkelbach's algorithm for them. */
@NullMarked
package org.eeopt.core.fractional;

import org.jspecify.annotations.NullMarked;
