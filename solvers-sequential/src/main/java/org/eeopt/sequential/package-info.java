/** Sequential fractional programming: the paper's local method, of Section V. */
@NullMarked
package org.eeopt.sequential;

import org.jspecify.annotations.NullMarked;
