/** A campaign's folder: its records, which survive a crash, its shards, and its results. Internal: not an API. */
@NullMarked
package org.eeopt.campaigns.internal.folder;

import org.jspecify.annotations.NullMarked;
