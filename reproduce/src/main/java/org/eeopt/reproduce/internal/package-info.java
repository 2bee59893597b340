/** The figures and the table. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.reproduce.internal;

import org.jspecify.annotations.NullMarked;
