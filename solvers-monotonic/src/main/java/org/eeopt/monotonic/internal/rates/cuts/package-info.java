/** Internal: affine bounds on rates, consumed powers and users' functions, valid on a box. */
@NullMarked
package org.eeopt.monotonic.internal.rates.cuts;

import org.jspecify.annotations.NullMarked;
