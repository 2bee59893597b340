/**
 * Units, names, and files that are replaced whole. Internal to eeopt: not for users, and free to change in any release.
 */
@NullMarked
package org.eeopt.files.internal;

import org.jspecify.annotations.NullMarked;
