/** Array files as stacks of networks, for the command line and for campaigns alike. Internal: not an API. */
@NullMarked
package org.eeopt.files.internal.stacks;

import org.jspecify.annotations.NullMarked;
