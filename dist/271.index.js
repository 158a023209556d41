export const id = 271;
export const ids = [271];
export const modules = {

/***/ 13271:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  drawCharts: () => (/* binding */ drawCharts)
});

// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/report/calendar.js
var calendar = __webpack_require__(22733);
// EXTERNAL MODULE: ./build/report/group.js
var group = __webpack_require__(25988);
// EXTERNAL MODULE: ./build/render/report/quantities.js
var quantities = __webpack_require__(96879);
// EXTERNAL MODULE: ./node_modules/echarts/lib/chart/bar/install.js + 10 modules
var install = __webpack_require__(47670);
// EXTERNAL MODULE: ./node_modules/echarts/lib/chart/line/install.js + 6 modules
var line_install = __webpack_require__(62707);
// EXTERNAL MODULE: ./node_modules/echarts/lib/chart/scatter/install.js + 3 modules
var scatter_install = __webpack_require__(40023);
// EXTERNAL MODULE: ./node_modules/echarts/lib/component/grid/install.js + 9 modules
var grid_install = __webpack_require__(27737);
// EXTERNAL MODULE: ./node_modules/echarts/lib/component/legend/installLegendPlain.js + 5 modules
var installLegendPlain = __webpack_require__(50317);
// EXTERNAL MODULE: ./node_modules/echarts/lib/component/title/install.js
var title_install = __webpack_require__(97373);
// EXTERNAL MODULE: ./node_modules/echarts/lib/extension.js + 1 modules
var extension = __webpack_require__(90354);
// EXTERNAL MODULE: ./node_modules/echarts/lib/core/echarts.js + 18 modules
var echarts = __webpack_require__(8541);
// EXTERNAL MODULE: ./node_modules/echarts/lib/renderer/installSVGRenderer.js + 10 modules
var installSVGRenderer = __webpack_require__(9833);
;// CONCATENATED MODULE: ./build/render/report/svg.js




/** GitHub's own colours. Blue against orange reads with any colour vision. */
const THEMES = {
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
const SIZE = { width: 400, height: 270 };
const FONT = "Helvetica, Arial, sans-serif";
/** The same plot always gives the same bytes. */
function drawSvg(plot, theme) {
    (0,extension/* use */.Y)([install/* install */.a, line_install/* install */.a, scatter_install/* install */.a, grid_install/* install */.a, installLegendPlain/* install */.a, title_install/* install */.a, installSVGRenderer/* install */.a]);
    const chart = (0,echarts/* init */.Ts)(null, null, { renderer: "svg", ssr: true, ...SIZE });
    try {
        chart.setOption(optionOf(plot, theme));
        // Hover styles and ids are numbered by how many charts the process has drawn.
        const svg = chart.renderToSVGString().replace(/<style[\s\S]*<\/style>| (?:class|ecmeta_\w+)="[^"]*"/g, "");
        return `${svg.replace(/(id="|url\(#)zr\d+-/g, "$1")}\n`;
    }
    finally {
        chart.dispose();
    }
}
function optionOf({ title, subtitle, xAxis, yAxis, format, series }, theme) {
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
        xAxis: { ...ticks, ...axis, axisLabel: { ...small, hideOverlap: true, ...axisLabel } },
        yAxis: {
            splitNumber: 4,
            splitLine: { lineStyle: { color: theme.line } },
            axisLabel: { ...small, formatter: format },
            ...yAxis,
        },
        series: series.map((each) => ({ silent: true, ...each })),
    };
}

;// CONCATENATED MODULE: ./build/render/report/charts.js






const MAX_DATE_LABELS = 5;
function drawCharts(report) {
    if (!report.period)
        return [];
    return Object.entries(plotsOf(report, report.period.interval)).map(([name, plot]) => ({
        name,
        title: `${plot.title}: ${plot.subtitle}`,
        light: drawSvg(plot, THEMES.light),
        dark: drawSvg(plot, THEMES.dark),
    }));
}
function plotsOf(report, interval) {
    const { series, totals } = report;
    const xAxis = {
        type: "category",
        data: series.map(({ start }) => labelOf(Date.parse(start), interval)),
        axisLabel: { interval: Math.ceil(series.length / MAX_DATE_LABELS) - 1 },
    };
    const over = (sample, noun) => ({
        subtitle: `${(0,common_text/* plural */.LS)(sample, noun)}, by ${interval}`,
        xAxis,
    });
    // A period with no sample is a gap in the line, and never a zero.
    const line = (name, read) => {
        const data = series.map(read);
        const dots = { symbol: "circle", symbolSize: series.length > 30 ? 4 : 6, showAllSymbol: true };
        return data.some((value) => value !== null) ? [{ type: "line", name, data, ...dots }] : [];
    };
    const bar = (name, read) => ({
        type: "bar",
        stack: "all",
        barMaxWidth: 28,
        name,
        data: series.map(read),
    });
    const bars = [
        bar("Acted on", ({ findings }) => findings.acted_on),
        bar("Rejected", ({ findings }) => findings.rejected),
        bar("Ignored", ({ findings }) => findings.ignored),
    ];
    const judged = totals.acceptance.of + totals.findings.ignored;
    const rates = { max: 1, min: ({ min }) => Math.min(Math.floor(min * 5) / 5, 0.8) };
    return {
        findings: {
            title: "Findings acted on and rejected",
            ...over(judged, "outcome"),
            format: quantities/* count */.U9,
            yAxis: { minInterval: 1 },
            series: judged > 0 ? bars : [],
        },
        acceptance: {
            title: "Acceptance",
            ...over(totals.acceptance.of, "finding"),
            format: quantities/* percent */.KN,
            yAxis: rates,
            series: line("Acted on, of those acted on or rejected", ({ acceptance }) => acceptance.rate),
        },
        validity: {
            title: "First-try validity",
            ...over(totals.validity.of, "answer"),
            format: quantities/* percent */.KN,
            yAxis: rates,
            series: line("Answers that needed no repair", ({ validity }) => validity.rate),
        },
        cost: {
            title: "Cost per finding acted on",
            ...over(totals.cost_per_acted_on.findings, "finding"),
            format: quantities/* dollars */.E9,
            series: line("US dollars", ({ cost_per_acted_on }) => cost_per_acted_on.usd),
        },
        latency: {
            title: "Review latency",
            ...over(totals.latency.reviews, "review"),
            format: quantities/* seconds */.YA,
            series: [...line("p50", ({ latency }) => latency.p50_ms), ...line("p95", ({ latency }) => latency.p95_ms)],
        },
        knowledge: knowledgePlot(report, interval),
    };
}
function knowledgePlot({ knowledge: { sizes, promotions } }, interval) {
    const byScope = (0,group/* groupBy */.$)(sizes, ({ scope }) => scope);
    const lines = [...byScope].map(([scope, its]) => ({
        type: "line",
        step: "end",
        name: byScope.size > 1 ? (0,common_text/* truncate */.xv)((0,common_escape/* forTerminal */.Qf)(scope), 16) : "Entries",
        symbol: "circle",
        showSymbol: its.length === 1,
        data: its.map(({ date, entries }) => [Date.parse(date), entries]),
    }));
    const marks = promotions.flatMap(({ scope, time }) => {
        const its = byScope.get(scope);
        const size = its?.findLast(({ date }) => date <= time) ?? its?.[0];
        return size ? [[Date.parse(time), size.entries]] : [];
    });
    const promoted = {
        type: "scatter",
        name: "Promotion",
        symbol: "diamond",
        symbolSize: 11,
        z: 5,
        itemStyle: { opacity: 1 },
        data: marks,
    };
    const times = [...sizes.map(({ date }) => date), ...promotions.map(({ time }) => time)].map(Date.parse);
    const [first, last] = [Math.min(...times), Math.max(...times)];
    const step = Math.max(Math.ceil((last - first) / calendar/* DAY */.d_ / (MAX_DATE_LABELS - 1)), 1) * calendar/* DAY */.d_;
    const range = first === last ? { min: first - calendar/* DAY */.d_, max: last + calendar/* DAY */.d_ } : { min: first, max: last };
    return {
        title: "Knowledge base size",
        subtitle: (0,common_text/* plural */.LS)(promotions.length, "promotion"),
        xAxis: {
            type: "value",
            ...range,
            interval: step,
            splitLine: { show: false },
            axisLine: { show: false },
            axisLabel: { formatter: (time) => labelOf(time, interval) },
        },
        yAxis: { scale: true, minInterval: 1, axisLine: { show: false }, axisTick: { show: false } },
        format: quantities/* count */.U9,
        series: marks.length > 0 ? [...lines, promoted] : lines,
    };
}
function labelOf(time, interval) {
    const detail = interval === "month" ? { year: "numeric" } : { day: "numeric" };
    return new Date(time).toLocaleDateString("en-US", { timeZone: "UTC", month: "short", ...detail });
}


/***/ })

};
