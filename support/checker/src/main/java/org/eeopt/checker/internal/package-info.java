/**
 * Internal: the checker behind {@code eeopt verify}. It takes a problem's numbers from the core, and computes
 * everything else itself, rounding each operation outward.
 */
@NullMarked
package org.eeopt.checker.internal;

import org.jspecify.annotations.NullMarked;
