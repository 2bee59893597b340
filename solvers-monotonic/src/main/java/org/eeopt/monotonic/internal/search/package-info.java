/** Internal: what every search shares: the tree, the incumbent, the order of methods, and the monitor. */
@NullMarked
package org.eeopt.monotonic.internal.search;

import org.jspecify.annotations.NullMarked;
