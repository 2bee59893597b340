/** Internal to eeopt: the boundary of the efficiencies that the links can reach together. */
@NullMarked
package org.eeopt.campaigns.internal.pareto;

import org.jspecify.annotations.NullMarked;
