/** Files that keep finished work through a crash, a line at a time. Internal: not an API. */
@NullMarked
package org.eeopt.campaigns.internal.journal;

import org.jspecify.annotations.NullMarked;
