/** Orange against blue, which every common kind of colour blindness tells apart. Both ends suit dark text. */

const FALL = [240, 164, 92];
const RISE = [122, 176, 220];

/** White at zero, and equally strong for equal rises and falls. `extent` is the largest absolute change. */
export function shade(change: number, extent: number): string {
  const strength = extent > 0 ? Math.min(1, Math.abs(change) / extent) : 0;
  const channels = (change < 0 ? FALL : RISE).map((end) => Math.round(255 + (end - 255) * strength));
  return `rgb(${channels.join(", ")})`;
}
