/** Internal: branch and bound, apart from any particular bound. */
@NullMarked
package org.eeopt.monotonic.internal.search;

import org.jspecify.annotations.NullMarked;
