/** The runner of campaigns and of the reproduction: numbered solves, and what each leaves. Internal: not an API. */
@NullMarked
package org.eeopt.campaigns.internal.study;

import org.jspecify.annotations.NullMarked;
