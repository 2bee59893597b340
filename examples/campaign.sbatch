#!/bin/bash
# Runs a campaign as a Slurm array, one shard for each task, and then merges the shards:
#
#   job=$(sbatch --parsable --array=1-100 campaign.sbatch study.json results)
#   sbatch --dependency=afterany:$job --wrap "eeopt merge results"
#
# If tasks run out of time, submit the same two lines again. Only the missing solves are done.
# To submit only some of the tasks, name the full count: SHARDS=100 sbatch --array=7,31 ...
#SBATCH --job-name=eeopt
#SBATCH --cpus-per-task=4
#SBATCH --mem=2G
#SBATCH --time=12:00:00
#SBATCH --requeue

exec eeopt campaign "$1" --out "$2" \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" --threads "${SLURM_CPUS_PER_TASK:-1}"
