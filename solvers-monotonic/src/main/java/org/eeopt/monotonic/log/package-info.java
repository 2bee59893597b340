/** Watching the certified search while it runs. */
@NullMarked
package org.eeopt.monotonic.log;

import org.jspecify.annotations.NullMarked;
