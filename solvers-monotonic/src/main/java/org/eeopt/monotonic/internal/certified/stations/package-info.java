/** Internal: branching on the interference that several receivers share, as those of one base station do. */
@NullMarked
package org.eeopt.monotonic.internal.certified.stations;

import org.jspecify.annotations.NullMarked;
