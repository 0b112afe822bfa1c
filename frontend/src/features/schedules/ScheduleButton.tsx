// PLACEHOLDER
export function ScheduleButton(_: { scenario: { id: string; name: string; owner: { id: string } } }) {
  return null;
}
