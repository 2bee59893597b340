/**
 * The terminal, Ctrl-C, output files, and the wording of errors. Internal to eeopt: not for users, and free to change
 * in any release.
 */
@NullMarked
package org.eeopt.cli.internal.console;

import org.jspecify.annotations.NullMarked;
