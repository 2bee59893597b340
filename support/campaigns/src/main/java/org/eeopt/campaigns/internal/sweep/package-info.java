/** Internal to eeopt: solves at each step of one parameter. */
@NullMarked
package org.eeopt.campaigns.internal.sweep;

import org.jspecify.annotations.NullMarked;
