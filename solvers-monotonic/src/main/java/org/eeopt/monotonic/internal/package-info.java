/** Internal to eeopt, like every package below it: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.monotonic.internal;

import org.jspecify.annotations.NullMarked;
