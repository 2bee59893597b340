/** Internal: transmit beamforming as a monotonic problem in the K rates (Remark 1), for the paper's global methods. */
@NullMarked
package org.eeopt.monotonic.internal.paper.beams;

import org.jspecify.annotations.NullMarked;
