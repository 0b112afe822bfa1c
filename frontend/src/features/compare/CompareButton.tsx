// PLACEHOLDER
export function CompareButton(_: { runId: string; cell?: number }) {
  return null;
}
