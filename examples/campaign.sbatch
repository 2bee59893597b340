#!/bin/bash
# Runs a campaign as a Slurm array, one shard for each task, and then merges the shards:
#
#   job=$(sbatch --parsable --array=1-100 campaign.sbatch study.json results)
#   sbatch --dependency=afterany:$job --wrap "eeopt merge results"
#
# If tasks run out of time, submit the same two lines again. Only the missing solves are done.
# Solves that ended at the memory limit are done again too, so raise --mem for them.
# To submit only some of the tasks, name the full count: SHARDS=100 sbatch --array=7,31 ...
#SBATCH --job-name=eeopt
#SBATCH --cpus-per-task=4
#SBATCH --mem=2G
#SBATCH --time=12:00:00
#SBATCH --requeue

# Left alone, Java takes a quarter of the memory that it sees, which may be the whole node's.
# This gives its heap three quarters of the job's. A -Xmx in EEOPT_OPTS still wins.
megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_PER_TASK:-1}))}
if [ "$megabytes" -gt 0 ]; then
  export EEOPT_OPTS="-Xmx$((megabytes * 3 / 4))m ${EEOPT_OPTS:-}"
fi

exec eeopt campaign "$1" --out "$2" \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" --threads "${SLURM_CPUS_PER_TASK:-1}"
