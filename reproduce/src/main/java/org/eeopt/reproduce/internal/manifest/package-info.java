/** The record of how each result was made. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.reproduce.internal.manifest;

import org.jspecify.annotations.NullMarked;
