/**
 * Internal: fast rate formulas and their bounds on boxes. Powers are x = p / Pmax, and rates are in nats with B = 1.
 */
@NullMarked
package org.eeopt.monotonic.internal.rates;

import org.jspecify.annotations.NullMarked;
