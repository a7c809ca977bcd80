// Draws a figure with Chart.js. This module is loaded with the first plot.
import type { Axis, Figure, Series } from "@calc/core/plot";
import {
  Chart,
  type ChartDataset,
  Filler,
  Legend,
  LinearScale,
  LineElement,
  LogarithmicScale,
  type Plugin,
  PointElement,
  ScatterController,
  Title,
  Tooltip,
} from "chart.js";
import zoom from "chartjs-plugin-zoom";

export type { Chart };

Chart.register(
  ScatterController,
  LineElement,
  PointElement,
  LinearScale,
  LogarithmicScale,
  Filler,
  Legend,
  Title,
  Tooltip,
  zoom,
);

const DAY_MILLISECONDS = 86_400_000;
/** These greys can be read on a light page and on a dark one, so a chart outlives a change of theme. */
const [INK, GRID, ZERO] = ["#7c868b", "#7c868b30", "#7c868b99"];

type Ranges = readonly [x: readonly number[], y: readonly number[]];

export interface ChartEvents {
  onZoom(isZoomed: boolean): void;
  /** The figure with its functions sampled over other ranges, if it can be had. */
  resample(...ranges: Ranges): Promise<Figure | undefined>;
  onFigure(figure: Figure): void;
}

function datasetsOf({ plot, cells, colours }: Figure): ChartDataset<"scatter">[] {
  const centres = cells.map(({ x, y }) => ({ x: (x[0] + x[1]) / 2, y: (y[0] + y[1]) / 2 }));
  const curves = plot.series.map((series, index) => datasetOf(series, colours[index]));
  // The cells are painted apart. These unseen points at their centres are there for the tooltip.
  return cells.length > 0 ? [...curves, { label: "", data: centres, pointRadius: 0 }] : curves;
}

export function drawChart(canvas: HTMLCanvasElement, figure: Figure, events: ChartEvents): Chart {
  const { plot } = figure;
  let shown = figure;
  let requests = 0;
  const changed = ({ chart }: { chart: Chart }): void => events.onZoom(chart.isZoomedOrPanned());
  const settled = async ({ chart }: { chart: Chart }): Promise<void> => {
    changed({ chart });
    const request = ++requests;
    const rangeOf = (name: string): number[] => [chart.scales[name]?.min ?? NaN, chart.scales[name]?.max ?? NaN];
    const fresh = chart.isZoomedOrPanned() ? await events.resample(rangeOf("x"), rangeOf("y")) : figure;
    // A chart that has been destroyed has no canvas.
    if (request !== requests || !chart.canvas) return;
    shown = fresh ?? figure;
    const datasets = datasetsOf(shown);
    for (const [index, dataset] of chart.data.datasets.entries()) dataset.data = datasets[index]?.data ?? [];
    chart.update();
    events.onFigure(shown);
  };
  Chart.getChart(canvas)?.destroy();
  return new Chart(canvas, {
    type: "scatter",
    data: { datasets: datasetsOf(figure) },
    plugins: [heatLayer(() => shown)],
    options: {
      animation: false,
      maintainAspectRatio: false,
      color: INK,
      interaction: { mode: "nearest", intersect: false },
      scales: { x: scaleOf(figure, "x"), y: scaleOf(figure, "y") },
      plugins: {
        title: { display: plot.title !== "", text: plot.title, color: INK, font: { size: 15 } },
        legend: {
          display: plot.hasLegend && plot.series.some(({ name }) => name),
          labels: { boxHeight: 2, boxWidth: 16, filter: ({ text }) => text !== "" },
        },
        tooltip: {
          callbacks: {
            label({ datasetIndex, dataIndex, dataset, parsed }) {
              const place = `(${textOf(plot.x, parsed.x ?? NaN)}, ${textOf(plot.y, parsed.y ?? NaN)})`;
              const cell = datasetIndex === plot.series.length ? shown.cells[dataIndex] : undefined;
              return cell ? `${place}: ${textOf(plot.z, cell.value)}` : `${dataset.label} ${place}`;
            },
          },
        },
        zoom: {
          pan: { enabled: true, modifierKey: "shift", onPanComplete: settled },
          zoom: {
            drag: { enabled: true, threshold: 8 },
            wheel: { enabled: true, modifierKey: "ctrl" },
            onZoom: changed,
            onZoomComplete: settled,
          },
        },
      },
    },
  });
}

/** The library reports no end of a zoom that it was asked for. */
export function zoomIn(chart: Chart): void {
  chart.zoom(1.4);
  chart.options.plugins?.zoom?.zoom?.onZoomComplete?.({ chart });
}

function datasetOf({ name, style, x, y }: Series, colour: string | undefined): ChartDataset<"scatter"> {
  const common = {
    label: name,
    borderColor: colour,
    backgroundColor: colour,
    borderWidth: 2,
    showLine: style !== "points",
  };
  if (style !== "bars") {
    const data = y.map((value, at) => ({ x: x[at] ?? NaN, y: value }));
    return { ...common, data, pointRadius: style === "line" ? 0 : 2.5 };
  }
  // An outline puts each bar exactly between its edges, on an axis that curves can share.
  const data = y.flatMap((count, at) => {
    const [left = NaN, right = NaN] = x.slice(at, at + 2);
    const corners = [
      [left, 0],
      [left, count],
      [(left + right) / 2, count],
      [right, count],
      [right, 0],
    ] as const;
    return corners.map(([across, up]) => ({ x: across, y: up }));
  });
  return { ...common, data, pointRadius: 0, borderWidth: 1, backgroundColor: `${colour}80`, fill: "start" };
}

function scaleOf(figure: Figure, name: "x" | "y") {
  const { plot } = figure;
  const [axis, other] = name === "x" ? [plot.x, plot.y] : [plot.y, plot.x];
  const [min, max] = figure[name];
  const lineColour = ({ tick }: { tick?: { value: number } }): string =>
    tick?.value === 0 && other.marksZero ? ZERO : plot.hasGrid ? GRID : "transparent";
  return {
    type: axis.isLogarithmic ? ("logarithmic" as const) : ("linear" as const),
    min,
    max,
    title: { display: axis.label !== "", text: axis.label, color: INK },
    border: { display: plot.hasBorder, color: ZERO },
    grid: { color: lineColour },
    ticks: {
      color: INK,
      includeBounds: false,
      maxRotation: 0,
      maxTicksLimit: 9,
      callback: (value: string | number) => textOf(axis, Number(value)),
    },
  };
}

function textOf({ isDate }: Axis, value: number): string {
  const date = isDate ? new Date(value * DAY_MILLISECONDS).toJSON() : null;
  return date ? date.slice(0, Number.isInteger(value) ? 10 : 16) : String(Number(value.toPrecision(6)));
}

function heatLayer(shown: () => Figure): Plugin<"scatter"> {
  return {
    id: "heat",
    beforeDatasetsDraw({ ctx: context, chartArea, scales: { x, y } }) {
      if (!x || !y) return;
      context.save();
      context.beginPath();
      context.rect(chartArea.left, chartArea.top, chartArea.width, chartArea.height);
      context.clip();
      for (const cell of shown().cells) {
        const [left = 0, right = 0] = cell.x.map((edge) => Math.round(x.getPixelForValue(edge)));
        const [bottom = 0, top = 0] = cell.y.map((edge) => Math.round(y.getPixelForValue(edge)));
        context.fillStyle = cell.colour;
        context.fillRect(left, top, right - left, bottom - top);
      }
      context.restore();
    },
  };
}
