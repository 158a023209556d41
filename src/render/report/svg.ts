import { BarChart, LineChart, ScatterChart } from "echarts/charts";
import { GridComponent, LegendPlainComponent, TitleComponent } from "echarts/components";
import { type EChartsCoreOption, init, use } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";

/** GitHub's own colours. Blue against orange reads with any colour vision. */
export const THEMES = {
  light: {
    text: "#1f2328",
    muted: "#59636e",
    line: "#d8dee4",
    colors: ["#0969da", "#e16f24", "#afb8c1", "#8250df", "#1a7f37"],
  },
  dark: {
    text: "#e6edf3",
    muted: "#9198a1",
    line: "#30363d",
    colors: ["#4493f8", "#f0883e", "#59636e", "#ab7df8", "#3fb950"],
  },
};

type Theme = (typeof THEMES)["light"];

export interface Plot {
  title: string;
  /** The sample that it shows. */
  subtitle: string;
  xAxis: object;
  yAxis?: object;
  /** The label of a tick on the y axis. */
  format(value: number): string;
  /** Empty when there is nothing to show. */
  series: object[];
}

const SIZE = { width: 400, height: 270 };
const FONT = "Helvetica, Arial, sans-serif";

/** The same plot always gives the same bytes. */
export function drawSvg(plot: Plot, theme: Theme): string {
  use([BarChart, LineChart, ScatterChart, GridComponent, LegendPlainComponent, TitleComponent, SVGRenderer]);
  const chart = init(null, null, { renderer: "svg", ssr: true, ...SIZE });
  try {
    chart.setOption(optionOf(plot, theme));
    // Hover styles and ids are numbered by how many charts the process has drawn.
    const svg = chart.renderToSVGString().replace(/<style[\s\S]*<\/style>| (?:class|ecmeta_\w+)="[^"]*"/g, "");
    return `${svg.replace(/(id="|url\(#)zr\d+-/g, "$1")}\n`;
  } finally {
    chart.dispose();
  }
}

function optionOf({ title, subtitle, xAxis, yAxis, format, series }: Plot, theme: Theme): EChartsCoreOption {
  const small = { color: theme.muted, fontSize: 12 };
  const heading = { text: title, subtext: subtitle, left: 8, top: 8, itemGap: 6, subtextStyle: small };
  const common = { animation: false, useUTC: true, color: theme.colors, textStyle: { fontFamily: FONT } };
  const titles = [{ ...heading, textStyle: { color: theme.text, fontSize: 15 } }];
  if (series.length === 0) {
    const note = {
      text: "No data yet",
      left: "center",
      top: "middle",
      textStyle: { ...small, fontSize: 14, fontWeight: 400 },
    };
    return { ...common, title: [...titles, note] };
  }
  const ticks = { axisLine: { lineStyle: { color: theme.line } }, axisTick: { show: false } };
  const { axisLabel, ...axis } = { axisLabel: {}, ...xAxis };
  return {
    ...common,
    title: titles,
    legend: { bottom: 4, icon: "circle", itemWidth: 9, itemHeight: 9, itemGap: 16, textStyle: small },
    grid: { left: 54, right: 26, top: 68, bottom: 54 },
    xAxis: { ...ticks, ...axis, axisLabel: { ...small, margin: 12, hideOverlap: true, ...axisLabel } },
    yAxis: {
      splitNumber: 4,
      splitLine: { lineStyle: { color: theme.line } },
      axisLabel: { ...small, formatter: format },
      ...yAxis,
    },
    series: series.map((each) => ({ silent: true, ...each })),
  };
}
