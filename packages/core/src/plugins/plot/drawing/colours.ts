/** Okabe and Ito's colours, which people with colour blindness can tell apart, without their yellow and black. */
const SERIES_COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

/** From dark to light, so that the order survives in grey. */
const HEAT_STOPS = [
  [48, 18, 84],
  [52, 88, 150],
  [32, 150, 140],
  [120, 205, 85],
  [250, 232, 60],
];

export function seriesColour(index: number): string {
  return SERIES_COLOURS[index % SERIES_COLOURS.length] ?? "";
}

/** The colour for a level from 0 to 1. */
export function heatColour(level: number): string {
  const position = level * (HEAT_STOPS.length - 1);
  const index = Math.min(Math.floor(position), HEAT_STOPS.length - 2);
  const [from = [], to = []] = HEAT_STOPS.slice(index);
  const channels = from.map((channel, at) => Math.round(channel + (position - index) * ((to[at] ?? 0) - channel)));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}
