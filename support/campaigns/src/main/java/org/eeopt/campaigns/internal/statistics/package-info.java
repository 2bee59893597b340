/** Internal to eeopt: what is kept of each solve, and means, shares and gaps over many. */
@NullMarked
package org.eeopt.campaigns.internal.statistics;

import org.jspecify.annotations.NullMarked;
