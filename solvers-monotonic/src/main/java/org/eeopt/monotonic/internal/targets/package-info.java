/** Internal: transmit beamforming as a monotonic problem in the K rates (Remark 1), for the paper's global methods. */
@NullMarked
package org.eeopt.monotonic.internal.targets;

import org.jspecify.annotations.NullMarked;
