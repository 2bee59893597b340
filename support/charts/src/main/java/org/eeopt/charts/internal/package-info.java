/** Charts in one style. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.charts.internal;

import org.jspecify.annotations.NullMarked;
