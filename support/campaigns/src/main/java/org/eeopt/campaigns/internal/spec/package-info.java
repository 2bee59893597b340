/** The campaign file, and the study that it describes. Internal: not an API. */
@NullMarked
package org.eeopt.campaigns.internal.spec;

import org.jspecify.annotations.NullMarked;
