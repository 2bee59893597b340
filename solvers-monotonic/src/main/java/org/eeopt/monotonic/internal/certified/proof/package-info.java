/** Internal: the search that writes a certificate of optimality. */
@NullMarked
package org.eeopt.monotonic.internal.certified.proof;

import org.jspecify.annotations.NullMarked;
