/** One class for each command. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
