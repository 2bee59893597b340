package org.eeopt.campaigns.internal.folder;

import java.nio.file.Path;

/**
 * How a run or a merge ended.
 *
 * @param folder where the records are
 * @param solves all the solves of the campaign, or of the shard
 * @param reused those that the folder already had
 * @param saved those that it has now, which are fewer than all only if the run was stopped
 * @param failed those of them that failed, which are counted only in a complete folder
 */
public record Tally(Path folder, long solves, long reused, long saved, long failed) {}
