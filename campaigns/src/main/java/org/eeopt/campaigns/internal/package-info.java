/** Many solves into one table. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.campaigns.internal;

import org.jspecify.annotations.NullMarked;
