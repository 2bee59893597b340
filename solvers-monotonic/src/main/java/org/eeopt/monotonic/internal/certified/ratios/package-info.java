/** Internal: a tree over the ratios of the powers, with linear programs in their logarithms. */
@NullMarked
package org.eeopt.monotonic.internal.certified.ratios;

import org.jspecify.annotations.NullMarked;
