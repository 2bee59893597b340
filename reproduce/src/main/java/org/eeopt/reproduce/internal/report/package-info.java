/** The README of a folder of results. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.reproduce.internal.report;

import org.jspecify.annotations.NullMarked;
