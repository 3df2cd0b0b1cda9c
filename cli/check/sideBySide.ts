/** Does one job at a time, with whatever it keeps between them. */
export interface Worker<Job, Outcome> {
  run(job: Job): Promise<Outcome>;
  close(): Promise<void>;
}

/** Gives the outcomes in the order of the jobs. After an error no further job is begun. */
export async function sideBySide<Job, Outcome>(
  jobs: readonly Job[],
  atOnce: number,
  newWorker: () => Worker<Job, Outcome>,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const errors: unknown[] = [];
  const queue = [...jobs.entries()];
  const work = async (): Promise<void> => {
    const worker = newWorker();
    try {
      for (let next = queue.shift(); next && errors.length === 0; next = queue.shift())
        outcomes[next[0]] = await worker.run(next[1]);
    } catch (error) {
      errors.push(error);
    } finally {
      await worker.close();
    }
  };
  await Promise.all(Array.from({ length: Math.min(atOnce, jobs.length) }, work));
  if (errors.length > 0) throw errors[0];
  return outcomes;
}
