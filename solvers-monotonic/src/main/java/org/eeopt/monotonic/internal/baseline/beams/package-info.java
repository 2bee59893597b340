/** Internal: the beams of the baselines, which follow from the channels alone. */
@NullMarked
package org.eeopt.monotonic.internal.baseline.beams;

import org.jspecify.annotations.NullMarked;
