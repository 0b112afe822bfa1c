/** A chart as a picture that can be read away from its page. */

import type Plotly from "plotly.js";
import { slug } from "../opened";
import { INK } from "../plotting";
import { type Figure, layout, plotHeight } from "./layout";

const WIDTH = 800;
const MARGIN = 16;
const SCALE = 2;

function wrapped(pen: CanvasRenderingContext2D, text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && pen.measureText(longer).width <= WIDTH) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

export async function saveImage(plotly: typeof Plotly, figure: Figure, source: string[]): Promise<void> {
  const family = getComputedStyle(document.body).fontFamily;
  // Plotly writes to what it is given.
  const copy = structuredClone(figure);
  const height = Math.max(plotHeight(figure), 320);
  const plot = new Image();
  plot.src = await plotly.toImage(
    { data: copy.traces, layout: layout(copy, family) },
    { format: "png", width: WIDTH, height, scale: SCALE },
  );
  await plot.decode();

  const canvas = document.createElement("canvas");
  const pen = canvas.getContext("2d");
  if (!pen) throw new Error("The browser gave no canvas to draw on.");
  const block = (texts: string[], font: string, step: number) => {
    pen.font = font;
    const lines = texts.flatMap((text) => wrapped(pen, text));
    const draw = (top: number) => {
      pen.font = font;
      for (const [at, line] of lines.entries()) pen.fillText(line, 0, top + at * step, WIDTH);
    };
    return { height: lines.length * step, draw };
  };
  const title = block([figure.title], `600 16px ${family}`, 22);
  const notes = block(source, `11px ${family}`, 16);
  canvas.width = SCALE * (WIDTH + 2 * MARGIN);
  canvas.height = SCALE * (title.height + height + notes.height + 3 * MARGIN);
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.setTransform(SCALE, 0, 0, SCALE, SCALE * MARGIN, SCALE * MARGIN);
  pen.fillStyle = INK;
  pen.textBaseline = "top";
  title.draw(0);
  pen.drawImage(plot, 0, title.height, WIDTH, height);
  notes.draw(title.height + height + MARGIN);

  const link = document.createElement("a");
  link.download = `lifecourse_${slug(figure.title)}.png`;
  link.href = canvas.toDataURL("image/png");
  link.click();
}
