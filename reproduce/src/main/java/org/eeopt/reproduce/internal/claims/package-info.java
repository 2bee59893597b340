/** The paper's claims, measured and judged. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.reproduce.internal.claims;

import org.jspecify.annotations.NullMarked;
