/** Answers as tables, lines, arrays and charts. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.cli.internal.output;

import org.jspecify.annotations.NullMarked;
