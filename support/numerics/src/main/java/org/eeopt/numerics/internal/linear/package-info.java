/** Internal to eeopt: small linear programs, with bounds that hold despite rounding. */
@NullMarked
package org.eeopt.numerics.internal.linear;

import org.jspecify.annotations.NullMarked;
