/** Where a command's problems come from. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.cli.internal.input;

import org.jspecify.annotations.NullMarked;
