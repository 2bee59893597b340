/** What the figures and the table depend on. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.reproduce.internal.setup;

import org.jspecify.annotations.NullMarked;
