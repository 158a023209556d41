/** Takes turns between the jobs, so that a busy moment slows them alike. The first round only warms the caches. */
export async function interleave<Sample>(rounds: number, jobs: (() => Promise<Sample>)[]): Promise<Sample[][]> {
  const samples = jobs.map((): Sample[] => []);
  for (let round = 0; round <= rounds; round++) {
    const turns = [...jobs.entries()];
    for (const [index, job] of round % 2 === 0 ? turns : turns.reverse()) {
      const sample = await job();
      if (round > 0) samples[index]?.push(sample);
    }
  }
  return samples;
}

export function median<Field extends string>(samples: Record<Field, number>[], field: Field): number {
  const values = samples.map((sample) => sample[field]).sort((a, b) => a - b);
  const middle = (values.length - 1) / 2;
  return ((values[Math.floor(middle)] ?? Number.NaN) + (values[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

/** The median, with the least and the most. */
export function spread<Field extends string>(samples: Record<Field, number>[], field: Field): string {
  const values = samples.map((sample) => sample[field]);
  return `${median(samples, field).toFixed(2)} s (${Math.min(...values).toFixed(2)}–${Math.max(...values).toFixed(2)})`;
}
