/** Internal: a problem in the search's units, with its constraints and its score. */
@NullMarked
package org.eeopt.monotonic.internal.model;

import org.jspecify.annotations.NullMarked;
