import { setTimeout as sleep } from "node:timers/promises";
import type { Row } from "../page.ts";
import { columnsOf, type Measurement, median, secondsOf, speedUp } from "./meter.ts";
import { measureRuns, RUNS, type RunOptions, type Sample } from "./runs.ts";
import type { Subject } from "./subject.ts";

export interface PassOptions extends RunOptions {
  /** How many passes give each median. */
  times: number;
  /** The milliseconds that each request waits, for the second set of columns. With 0 there is none. */
  latency: number;
}

type Serve = (work: (subject: Subject) => Promise<Sample[]>) => Promise<Sample[]>;

/** Goes through the runs several times, each time on a new server, and gives the middle sample of each run. */
export async function measurePasses(serve: Serve, options: PassOptions): Promise<{ rows: Row[]; agree: boolean }> {
  const { latency } = options;
  const near = await samplesAt(0, serve, options);
  const far = latency > 0 ? await samplesAt(latency, serve, { ...options, traceOf: () => undefined }) : [];
  const [nearBaseline, farBaseline] = [near, far].map((all) => median(all.flatMap(({ baseline }) => baseline ?? [])));
  const atLatency = (ours: Measurement | undefined, theirs?: Measurement): Row => ({
    [`At ${latency} ms, s`]: ours && secondsOf(ours).toFixed(2),
    [`At ${latency} ms, faster`]: ours && theirs && speedUp(ours, theirs),
  });
  const agrees = (samples: readonly Sample[]): boolean => samples.every((it) => it.baseline?.hasSameTrees ?? true);

  const rows = RUNS.flatMap((run): Row[] => {
    const [here = [], there = []] = [near, far].map((all) => all.filter((sample) => sample.run === run));
    const [ours, delayed] = [here, there].map((all) => median(all.map((sample) => sample.ours)));
    const sample = here.find((it) => it.ours === ours);
    if (!ours || !sample) return [];
    return [
      {
        Run: run,
        ...columnsOf(ours),
        "Comments changed": sample.commentsChanged,
        In: sample.membersIn,
        Faster: nearBaseline && speedUp(ours, nearBaseline),
        ...atLatency(delayed, farBaseline),
        Trees: nearBaseline && (agrees([...here, ...there]) ? "agree" : "DIFFER"),
      },
    ];
  });
  if (nearBaseline) rows.push({ Run: "baseline", ...columnsOf(nearBaseline), ...atLatency(farBaseline) });
  return { rows, agree: agrees([...near, ...far]) };
}

async function samplesAt(latency: number, serve: Serve, options: PassOptions): Promise<Sample[]> {
  const samples: Sample[] = [];
  for (let pass = 0; pass < options.times; pass++) {
    const measured = await serve((subject) => {
      if (latency > 0)
        subject.world.github.intercept({
          when: "before",
          match: () => true,
          times: Infinity,
          run: () => sleep(latency),
        });
      // The baseline does the same work in every run, so one pass gives it enough samples.
      return measureRuns(subject, { ...options, baseline: options.baseline && pass === 0 });
    });
    samples.push(...measured);
  }
  return samples;
}
