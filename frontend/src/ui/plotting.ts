/** What the charts have in common. Blue and orange suit every common kind of colour blindness. */

export const NAVY = "#1d5488";
export const BLUE = "#5b8fc2";
export const PALE_BLUE = "#b9d0e7";
export const ORANGE = "#e8964a";
export const GREY = "#68727d";
export const INK = "#1b232c";

/** Text that Plotly draws as it is. It would otherwise act on tags, links among them. */
export function plain(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function unplain(text: string): string {
  return text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
}
