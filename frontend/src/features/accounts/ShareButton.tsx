// PLACEHOLDER
export function ShareButton(_: {
  kind: "runs" | "scenarios";
  item: { id: string; name: string; owner: { id: string; name: string } };
}) {
  return null;
}
