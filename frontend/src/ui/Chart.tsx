import { Button, Group, Text } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import type Plotly from "plotly.js";
import { type ReactNode, useEffect, useRef } from "react";
import { Copyable } from "./Copyable";
import { FigureTable } from "./charting/FigureTable";
import { saveImage } from "./charting/image";
import { type Figure, layout, plotHeight } from "./charting/layout";
import { loadPlotly } from "./charting/library";
import { tabulate, valuesTitle } from "./charting/tabulate";
import { Failure } from "./Failure";
import { Loaded } from "./Loaded";
import { useOpened } from "./opened";
import { Scroller } from "./Scroller";
import { useSource } from "./Source";

export type { Figure };

interface Props {
  figure: Figure;
  /** Where the figures are from. It follows the lines of any `Source` around it. */
  source?: string;
  /** In place of the table that is made from the traces. */
  table?: ReactNode;
  /** Of the table, if they are not the title of the axis of values. */
  units?: string;
  /** Names the open table in the address, if the title changes with the reader's choices. */
  name?: string;
}

const CONFIG: Partial<Plotly.Config> = {
  // Its picture would lack the source, and it offers to send the figures to an outside site.
  displayModeBar: false,
  showSendToCloud: false,
  responsive: true,
};

function Plot({ plotly, figure }: { plotly: typeof Plotly; figure: Figure }) {
  const target = useRef<HTMLElement>(null);
  // A run in progress renders often, and a redrawn chart loses its zoom.
  const content = JSON.stringify(figure);
  useEffect(() => {
    const element = target.current;
    if (!element) return;
    const copy: Figure = JSON.parse(content);
    plotly.newPlot(element, copy.traces, layout(copy, getComputedStyle(element).fontFamily), CONFIG);
    return () => plotly.purge(element);
  }, [plotly, content]);
  return <figure ref={target} aria-label={figure.title} style={{ margin: 0, height: plotHeight(figure) }} />;
}

function Numbers({ figure, source, table, ...given }: Props) {
  const units = given.units ?? valuesTitle(figure);
  const beside = (
    <Text size="xs" c="dimmed">
      {units && `Units: ${units}`}
    </Text>
  );
  return (
    <Copyable title={figure.title} units={units} source={source} beside={beside}>
      <Scroller label={`Table: ${figure.title}`} maxHeight="22rem">
        {table ?? <FigureTable {...tabulate(figure)} />}
      </Scroller>
    </Copyable>
  );
}

/** Draws `figure`, and offers its table and its picture. Plotly is fetched for the first chart. */
export function Chart(props: Props) {
  const { figure, source, name = figure.title } = props;
  const library = useQuery({
    queryKey: ["plotly"],
    queryFn: loadPlotly,
    staleTime: Infinity,
    gcTime: Infinity,
    structuralSharing: false,
  });
  const lines = useSource(source);
  const [isOpen, setOpen] = useOpened(name);
  const save = useMutation({
    mutationFn: async () => saveImage(library.data ?? (await loadPlotly()), figure, lines),
  });
  const button = { variant: "subtle", size: "compact-xs", h: 24, flex: "none" } as const;
  return (
    <div style={{ minWidth: 0 }}>
      <Text fw={600}>{figure.title}</Text>
      <div style={{ minHeight: plotHeight(figure) }}>
        <Loaded query={library} what="the chart">
          {(plotly) => <Plot plotly={plotly} figure={figure} />}
        </Loaded>
      </div>
      <Group gap={0} justify="flex-end">
        <Button
          {...button}
          variant={isOpen ? "light" : "subtle"}
          aria-label={`Table: ${figure.title}`}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          Table
        </Button>
        <Button {...button} aria-label={`Save image: ${figure.title}`} onClick={() => save.mutate()}>
          Save image
        </Button>
      </Group>
      {save.isError && <Failure title="The image was not saved" error={save.error} />}
      {isOpen && <Numbers {...props} />}
    </div>
  );
}
