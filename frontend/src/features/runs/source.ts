/** What goes with a run's figures when they leave the page. */

import type { About, Run } from "@/api/types";
import { KIND_WORDS } from "@/features/baselines/kinds";
import { count } from "@/format/values";

export function describeSource(run: Run, about: About | undefined): (string | false)[] {
  const { labels, progress, provenance } = run;
  const { accuracy } = provenance.settings;
  const baseline = about ? `${about.title}. ${KIND_WORDS[about.kind]}` : run.baseline;
  return [
    `Lifecourse run ${run.id}: ${run.name}`,
    progress.succeeded < progress.total &&
      `Incomplete: ${progress.succeeded} of ${count(progress.total, "cell")} finished.`,
    `State: ${run.state}. Baseline: ${baseline}. Accuracy: ${run.cases.some(({ settings }) => settings.accuracy !== accuracy) ? "varies by case" : accuracy}.`,
    `${labels.prices} ${labels.horizon}`,
  ];
}
