/** Internal to eeopt, and free to change in any release: JSON that knows its lines, and problems to and from it. */
@NullMarked
package org.eeopt.files.internal.json;

import org.jspecify.annotations.NullMarked;
