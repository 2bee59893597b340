/** The beams of the baselines, which follow from the channels alone. Not part of the public API. */
@NullMarked
package org.eeopt.monotonic.internal.baseline;

import org.jspecify.annotations.NullMarked;
