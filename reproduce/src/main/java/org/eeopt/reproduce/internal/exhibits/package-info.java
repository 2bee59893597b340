/**
 * The paper's figures and table, and the gap study. Internal to eeopt: not for users, and free to change in any
 * release.
 */
@NullMarked
package org.eeopt.reproduce.internal.exhibits;

import org.jspecify.annotations.NullMarked;
