import type { Figure } from "@calc/core/plot";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Chart, ChartEvents } from "../client/chart";
import { download } from "../client/files";
import { type Props, useAnswer } from "./hooks";

interface PlotProps extends Props {
  readonly level: number;
  /** Changes whenever the plot at this level is another. */
  readonly identity: number;
}

/** A plot on the stack. Its numbers and the chart library are fetched only when one is shown. */
export function PlotView({ playground, level, identity }: PlotProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [chart, setChart] = useState<Chart>();
  const [isZoomed, setZoomed] = useState(false);
  const [key, setKey] = useState<Figure["key"]>();
  const [hasFailed, setFailed] = useState(false);
  // A plot keeps its chart when values are pushed on top of it.
  const place = useRef(level);
  place.current = level;
  const figure = useAnswer(playground, () => playground.connection.query("figure", level), [identity]);

  useEffect(() => {
    if (!figure) return undefined;
    const events: ChartEvents = {
      onZoom: setZoomed,
      resample: (x, y) => playground.connection.query("zoomed", place.current, x, y),
      onFigure: ({ key }) => setKey(key),
    };
    const drawn = import("../client/chart").then(
      ({ drawChart }) => (canvas.current ? drawChart(canvas.current, figure, events) : undefined),
      () => void setFailed(true),
    );
    void drawn.then(setChart);
    setZoomed(false);
    setKey(figure.key);
    return () => void drawn.then((old) => old?.destroy());
  }, [figure]);

  const zoomIn = async (): Promise<void> => chart && (await import("../client/chart")).zoomIn(chart);
  const save = async (): Promise<void> =>
    download("plot.svg", (await playground.connection.query("picture", level)) ?? "");
  return (
    <figure class="plot" aria-busy={!chart}>
      <div class="chart">
        <canvas ref={canvas} role="img" aria-label={`Plot of ${figure?.description ?? "…"}`} />
      </div>
      <figcaption>
        {key && <Key {...key} />}
        {hasFailed ? (
          <span>The chart could not be loaded.</span>
        ) : (
          <span class="mouse">Drag to zoom, with Shift to move</span>
        )}
        <button type="button" class="quiet" aria-label="Zoom in" disabled={!chart} onClick={zoomIn}>
          +
        </button>
        <button type="button" class="quiet" disabled={!isZoomed} onClick={() => chart?.resetZoom()}>
          Show all
        </button>
        <button type="button" class="quiet" onClick={save}>
          Save SVG
        </button>
      </figcaption>
    </figure>
  );
}

function Key({ low, high, colours }: NonNullable<Figure["key"]>): JSX.Element {
  return (
    <span class="key">
      {low} <i style={{ background: `linear-gradient(to right, ${colours.join()})` }} /> {high}
    </span>
  );
}
