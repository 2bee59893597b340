/** Internal: the linear relaxation, which bounds any objective on any network under any constraints. */
@NullMarked
package org.eeopt.monotonic.internal.certified.linear;

import org.jspecify.annotations.NullMarked;
