/** Charts in one style. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.campaigns.internal.chart;

import org.jspecify.annotations.NullMarked;
