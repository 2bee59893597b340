/** Seeded generators of the paper's networks and the field's. Start at {@link org.eeopt.scenarios.Scenario}. */
@NullMarked
package org.eeopt.scenarios;

import org.jspecify.annotations.NullMarked;
