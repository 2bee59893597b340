/** Seeded generators of the paper's networks. Start at {@link org.eeopt.scenarios.Scenario}. */
@NullMarked
package org.eeopt.scenarios;

import org.jspecify.annotations.NullMarked;
