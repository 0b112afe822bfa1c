import type Plotly from "plotly.js";
import address from "plotly.js-cartesian-dist-min/plotly-cartesian.min.js?url";
import { ApiError } from "@/api/client";

/** By a script element, because a browser may remember a failed `import()` until the page is reloaded. */
export function loadPlotly(): Promise<typeof Plotly> {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = address;
    script.onload = () => resolve((window as unknown as { Plotly: typeof Plotly }).Plotly);
    script.onerror = () => {
      script.remove();
      reject(
        new ApiError("The server did not send the code that draws charts. If this lasts, reload the page."),
      );
    };
    document.head.append(script);
  });
}
