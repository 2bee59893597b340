/**
 * The flags that describe problems and solvers. Internal to eeopt: not for users, and free to change in any release.
 */
@NullMarked
package org.eeopt.cli.internal.options;

import org.jspecify.annotations.NullMarked;
