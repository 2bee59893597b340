/** What the tests share. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.testing.internal;

import org.jspecify.annotations.NullMarked;
