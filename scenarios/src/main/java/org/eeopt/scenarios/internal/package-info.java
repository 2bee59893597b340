/** Internal to eeopt: shared by its modules, not for users, and free to change in any release. */
@NullMarked
package org.eeopt.scenarios.internal;

import org.jspecify.annotations.NullMarked;
