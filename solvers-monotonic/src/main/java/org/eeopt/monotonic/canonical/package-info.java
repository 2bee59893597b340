/** Monotonic problems in canonical form (Definition 5), whether or not they come from a wireless network. */
@NullMarked
package org.eeopt.monotonic.canonical;

import org.jspecify.annotations.NullMarked;
