/** Internal: the sum rate at high SNR, by deciding which links are on, and then branching on their SINRs. */
@NullMarked
package org.eeopt.monotonic.internal.certified.activesets;

import org.jspecify.annotations.NullMarked;
