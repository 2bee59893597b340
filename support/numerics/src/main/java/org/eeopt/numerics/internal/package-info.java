/** Internal to eeopt: the dense and complex algebra that both families of solvers use. */
@NullMarked
package org.eeopt.numerics.internal;

import org.jspecify.annotations.NullMarked;
