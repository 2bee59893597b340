/** Internal to the eeopt command: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.cli.internal;

import org.jspecify.annotations.NullMarked;
