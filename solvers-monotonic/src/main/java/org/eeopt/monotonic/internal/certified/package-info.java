/** Internal: the certified solver's ordered list of methods. Each has a package below this one. */
@NullMarked
package org.eeopt.monotonic.internal.certified;

import org.jspecify.annotations.NullMarked;
