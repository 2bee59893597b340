/**
 * The optima of the field's standard networks, and the baselines' gaps. It is internal: it may change in any release.
 */
@NullMarked
package org.eeopt.reproduce.internal.field;

import org.jspecify.annotations.NullMarked;
