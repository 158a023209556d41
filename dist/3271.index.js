export const id = 3271;
export const ids = [3271];
export const modules = { 13271: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.d(__webpack_exports__, { drawCharts: () => drawCharts });
	var collections = __webpack_require__(29229), common_escape = __webpack_require__(59789), common_text = __webpack_require__(85637), time = __webpack_require__(47367), quantities = __webpack_require__(96879), install = __webpack_require__(47670), line_install = __webpack_require__(62707), scatter_install = __webpack_require__(40023), grid_install = __webpack_require__(27737), installLegendPlain = __webpack_require__(50317), title_install = __webpack_require__(97373), extension = __webpack_require__(90354), echarts = __webpack_require__(8541), installSVGRenderer = __webpack_require__(9833);
	let THEMES = {
		light: {
			text: "#1f2328",
			muted: "#59636e",
			line: "#d8dee4",
			colors: [
				"#0969da",
				"#e16f24",
				"#afb8c1",
				"#8250df",
				"#1a7f37"
			]
		},
		dark: {
			text: "#e6edf3",
			muted: "#9198a1",
			line: "#30363d",
			colors: [
				"#4493f8",
				"#f0883e",
				"#59636e",
				"#ab7df8",
				"#3fb950"
			]
		}
	}, SIZE = {
		width: 400,
		height: 270
	};
	function drawSvg(plot, theme) {
		(0, extension.Y)([
			install.a,
			line_install.a,
			scatter_install.a,
			grid_install.a,
			installLegendPlain.a,
			title_install.a,
			installSVGRenderer.a
		]);
		let chart = (0, echarts.Ts)(null, null, {
			renderer: "svg",
			ssr: !0,
			...SIZE
		});
		try {
			return chart.setOption(optionOf(plot, theme)), `${chart.renderToSVGString().replace(/<style[\s\S]*<\/style>| (?:class|ecmeta_\w+)="[^"]*"/g, "").replace(/(id="|url\(#)zr\d+-/g, "$1")}
`;
		} finally {
			chart.dispose();
		}
	}
	function optionOf({ title, subtitle, xAxis, yAxis, format, series }, theme) {
		let small = {
			color: theme.muted,
			fontSize: 12
		}, heading = {
			text: title,
			subtext: subtitle,
			left: 8,
			top: 8,
			itemGap: 6,
			subtextStyle: small
		}, common = {
			animation: !1,
			useUTC: !0,
			color: theme.colors,
			textStyle: { fontFamily: "Helvetica, Arial, sans-serif" }
		}, titles = [{
			...heading,
			textStyle: {
				color: theme.text,
				fontSize: 15
			}
		}];
		if (series.length === 0) {
			let note = {
				text: "No data yet",
				left: "center",
				top: "middle",
				textStyle: {
					...small,
					fontSize: 14,
					fontWeight: 400
				}
			};
			return {
				...common,
				title: [...titles, note]
			};
		}
		let ticks = {
			axisLine: { lineStyle: { color: theme.line } },
			axisTick: { show: !1 }
		}, { axisLabel, ...axis } = {
			axisLabel: {},
			...xAxis
		};
		return {
			...common,
			title: titles,
			legend: {
				bottom: 4,
				icon: "circle",
				itemWidth: 9,
				itemHeight: 9,
				itemGap: 16,
				textStyle: small
			},
			grid: {
				left: 54,
				right: 26,
				top: 68,
				bottom: 54
			},
			xAxis: {
				...ticks,
				...axis,
				axisLabel: {
					...small,
					margin: 12,
					hideOverlap: !0,
					...axisLabel
				}
			},
			yAxis: {
				splitNumber: 4,
				splitLine: { lineStyle: { color: theme.line } },
				axisLabel: {
					...small,
					formatter: format
				},
				...yAxis
			},
			series: series.map((each) => ({
				silent: !0,
				...each
			}))
		};
	}
	function drawCharts(report) {
		return report.period ? Object.entries(plotsOf(report, report.period.interval)).map(([name, plot]) => ({
			name,
			title: `${plot.title}: ${plot.subtitle}`,
			light: drawSvg(plot, THEMES.light),
			dark: drawSvg(plot, THEMES.dark)
		})) : [];
	}
	function plotsOf(report, interval) {
		let { series, totals } = report, xAxis = {
			type: "category",
			data: series.map(({ start }) => labelOf(Date.parse(start), interval)),
			axisLabel: { interval: Math.ceil(series.length / 5) - 1 }
		}, over = (sample, noun) => ({
			subtitle: `${(0, common_text.LS)(sample, noun)}, by ${interval}`,
			xAxis
		}), line = (name, read) => {
			let data = series.map(read), dots = {
				symbol: "circle",
				symbolSize: series.length > 30 ? 4 : 6,
				showAllSymbol: !0
			};
			return data.some((value) => value !== null) ? [{
				type: "line",
				name,
				data,
				...dots
			}] : [];
		}, bar = (name, read) => ({
			type: "bar",
			stack: "all",
			barMaxWidth: 28,
			name,
			data: series.map(read)
		}), bars = [
			bar("Acted on", ({ findings }) => findings.acted_on),
			bar("Rejected", ({ findings }) => findings.rejected),
			bar("Ignored", ({ findings }) => findings.ignored)
		], judged = totals.acceptance.of + totals.findings.ignored, rates = {
			max: 1,
			min: ({ min }) => Math.min(Math.floor(min * 5) / 5, .8)
		};
		return {
			findings: {
				title: "Findings acted on and rejected",
				...over(judged, "outcome"),
				format: quantities.U9,
				yAxis: { minInterval: 1 },
				series: judged > 0 ? bars : []
			},
			acceptance: {
				title: "Acceptance",
				...over(totals.acceptance.of, "finding"),
				format: quantities.KN,
				yAxis: rates,
				series: line("Acted on, of those acted on or rejected", ({ acceptance }) => acceptance.rate)
			},
			validity: {
				title: "First-try validity",
				...over(totals.validity.of, "answer"),
				format: quantities.KN,
				yAxis: rates,
				series: line("Answers that needed no repair", ({ validity }) => validity.rate)
			},
			cost: {
				title: "Cost per finding acted on",
				...over(totals.cost_per_acted_on.findings, "finding"),
				format: quantities.E9,
				series: line("US dollars", ({ cost_per_acted_on }) => cost_per_acted_on.usd)
			},
			latency: {
				title: "Review latency",
				...over(totals.latency.reviews, "review"),
				format: quantities.YA,
				series: [...line("p50", ({ latency }) => latency.p50_ms), ...line("p95", ({ latency }) => latency.p95_ms)]
			},
			knowledge: knowledgePlot(report, interval)
		};
	}
	function knowledgePlot({ knowledge: { sizes, promotions } }, interval) {
		let byScope = (0, collections.$z)(sizes, ({ scope }) => scope), lines = [...byScope].map(([scope, its]) => ({
			type: "line",
			step: "end",
			name: byScope.size > 1 ? (0, common_text.xv)((0, common_escape.Qf)(scope), 16) : "Entries",
			symbol: "circle",
			showSymbol: its.length === 1,
			data: its.map(({ date, entries }) => [Date.parse(date), entries])
		})), marks = promotions.flatMap(({ scope, time }) => {
			let its = byScope.get(scope), size = its?.findLast(({ date }) => date <= time) ?? its?.[0];
			return size ? [[Date.parse(time), size.entries]] : [];
		}), promoted = {
			type: "scatter",
			name: "Promotion",
			symbol: "diamond",
			symbolSize: 11,
			z: 5,
			itemStyle: { opacity: 1 },
			data: marks
		}, times = [...sizes.map(({ date }) => date), ...promotions.map(({ time }) => time)].map(Date.parse), [first, last] = [Math.min(...times), Math.max(...times)], step = Math.max(Math.ceil((last - first) / time.d / 4), 1) * time.d, range = first === last ? {
			min: first - time.d,
			max: last + time.d
		} : {
			min: first,
			max: last
		};
		return {
			title: "Knowledge base size",
			subtitle: (0, common_text.LS)(promotions.length, "promotion"),
			xAxis: {
				type: "value",
				...range,
				interval: step,
				splitLine: { show: !1 },
				axisLine: { show: !1 },
				axisLabel: { formatter: (time) => time < first || time > last ? "" : labelOf(time, interval) }
			},
			yAxis: {
				scale: !0,
				minInterval: 1,
				axisLine: { show: !1 },
				axisTick: { show: !1 }
			},
			format: quantities.U9,
			series: marks.length > 0 ? [...lines, promoted] : lines
		};
	}
	function labelOf(time, interval) {
		let detail = interval === "month" ? { year: "numeric" } : { day: "numeric" };
		return new Date(time).toLocaleDateString("en-US", {
			timeZone: "UTC",
			month: "short",
			...detail
		});
	}
}) };
