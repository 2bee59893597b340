/**
 * Internal to eeopt: not for users, and free to change in any release.
 *
 * <p>In power control, x is the vector of powers divided by their limits, so it lies in [0, 1]ᴷ. Here and in the
 * packages below, a curvature is a negated Hessian. Arrays are shared, and nobody changes one after handing it over.
 * Each object serves one solve, on one thread.
 */
@NullMarked
package org.eeopt.sequential.internal;

import org.jspecify.annotations.NullMarked;
