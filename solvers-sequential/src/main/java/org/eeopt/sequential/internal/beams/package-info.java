/** Internal to eeopt: the sequential method over transmit beams. */
@NullMarked
package org.eeopt.sequential.internal.beams;

import org.jspecify.annotations.NullMarked;
