export const id = 5154;
export const ids = [5154];
export const modules = {
	77199: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { h: () => renderJson });
		let LIVE = /(?<=##)\[|[\u007F-\u009F\u2028-\u202E\u2066-\u2069]/g;
		function renderJson(value) {
			let byNumber = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
			return `${JSON.stringify(value, null, 2).replace(LIVE, byNumber)}
`;
		}
	}),
	73844: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			FY: () => paragraph,
			Fo: () => scopeColumn,
			R_: () => heading,
			b6: () => textOf,
			ci: () => addressOf,
			tp: () => table
		});
		function heading(text) {
			return {
				kind: "heading",
				text
			};
		}
		function paragraph(...phrases) {
			return {
				kind: "paragraph",
				phrases
			};
		}
		function table(head, rows, fold) {
			let shown = rows.map((row) => row.filter((_, column) => head[column] !== null));
			return {
				kind: "table",
				head: head.filter((name) => name !== null),
				rows: shown,
				fold
			};
		}
		function scopeColumn(scopes) {
			return scopes.length > 1 ? "Configuration" : null;
		}
		function textOf(phrase) {
			return typeof phrase == "string" ? phrase : phrase.text;
		}
		function addressOf({ target }, root) {
			return /^https?:\/\/[\w.:-]+\/[\w./#?=&%-]*$/.test(target) ? target : root !== null && /^\w[\w.-]*(?:\/\w[\w.-]*)*$/.test(target) ? root + target : null;
		}
	}),
	40255: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			K2: () => ownersOf,
			hc: () => incidentBlocks,
			qi: () => incidentLessons
		});
		var _common_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29229), _common_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85637), _report_causes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6611), _report_incidents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2928), _blocks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73844), _quantities_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96879);
		function incidentBlocks({ incidents, scopes }) {
			let open = incidents.filter(({ status }) => status === "open"), rows = open.slice(0, 20).map((incident) => {
				let { severity, opened, scope, owners, url, lesson, runs, pulls } = incident, extent = runs === null ? `PR ${pulls[0]}` : (0, _common_text_js__WEBPACK_IMPORTED_MODULE_2__.LS)(runs, "run"), text = `${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_2__.xv)(incident.title, 120)} (${extent})`, what = url === null ? text : {
					text,
					target: url
				}, lessonCell = lesson === null ? "not yet written" : {
					text: lesson.split("/").at(-1) ?? "",
					target: lesson
				};
				return [
					severity,
					incident.class,
					opened,
					scope,
					what,
					ownersOf(owners),
					lessonCell
				];
			}), tally = _report_causes_js__WEBPACK_IMPORTED_MODULE_0__.WI.map((name) => {
				let its = incidents.filter((incident) => incident.class === name);
				return [name, ...["open", "closed"].map((state) => (0, _quantities_js__WEBPACK_IMPORTED_MODULE_3__.U9)(its.filter(({ status }) => status === state).length))];
			}), head = [
				"Severity",
				"Class",
				"Opened",
				(0, _blocks_js__WEBPACK_IMPORTED_MODULE_4__.Fo)(scopes),
				"What happened",
				"Owner",
				"Lesson"
			];
			return [
				(0, _blocks_js__WEBPACK_IMPORTED_MODULE_4__.R_)("Open incidents"),
				rows.length > 0 ? (0, _blocks_js__WEBPACK_IMPORTED_MODULE_4__.tp)(head, rows) : (0, _blocks_js__WEBPACK_IMPORTED_MODULE_4__.FY)("None."),
				...open.length > rows.length ? [(0, _blocks_js__WEBPACK_IMPORTED_MODULE_4__.FY)(`The ${rows.length} most severe of ${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_3__.U9)(open.length)}. The JSON report lists them all.`)] : [],
				...incidents.length > 0 ? [(0, _blocks_js__WEBPACK_IMPORTED_MODULE_4__.tp)([
					"Class",
					"Open",
					"Closed"
				], tally, "All incidents by class")] : []
			];
		}
		function incidentLessons({ incidents }) {
			let ofRuns = incidents.filter(({ runs }) => runs !== null);
			return [...(0, _common_collections_js__WEBPACK_IMPORTED_MODULE_5__.$z)(ofRuns, ({ lesson }) => lesson ?? "")].map(([path, episodes]) => [path, lessonOf(episodes)]);
		}
		function ownersOf(owners) {
			return owners.join(", ") || "none named";
		}
		function lessonOf(episodes) {
			let [{ title, severity, owners, remedy, class: kind }] = episodes, rows = episodes.slice(0, 20).map(({ status, opened, last_seen, runs, pulls }) => [
				status,
				opened,
				last_seen,
				(0, _quantities_js__WEBPACK_IMPORTED_MODULE_3__.U9)(runs ?? 0),
				pulls.join(", ")
			]), closes = kind === "outage" ? "a later run gets its answers from the model" : `${_report_incidents_js__WEBPACK_IMPORTED_MODULE_1__.T} days pass without it`;
			return [
				{
					kind: "title",
					text: title
				},
				(0, _blocks_js__WEBPACK_IMPORTED_MODULE_4__.FY)(`Class: ${kind}. Severity: ${severity}. Owner: ${ownersOf(owners)}`),
				(0, _blocks_js__WEBPACK_IMPORTED_MODULE_4__.R_)("What happened"),
				(0, _blocks_js__WEBPACK_IMPORTED_MODULE_4__.tp)([
					"Status",
					"Opened",
					"Last seen",
					"Runs",
					"Latest pull requests"
				], rows),
				(0, _blocks_js__WEBPACK_IMPORTED_MODULE_4__.R_)("What to do"),
				(0, _blocks_js__WEBPACK_IMPORTED_MODULE_4__.FY)(remedy),
				(0, _blocks_js__WEBPACK_IMPORTED_MODULE_4__.FY)(`The incident closes when ${closes}. This page is generated from the metrics, and edits to it are replaced.`)
			];
		}
	}),
	82745: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			AA: () => describeDrops,
			KZ: () => describeCoverage,
			M0: () => overview,
			Pl: () => headline,
			r: () => dropAlerts
		});
		var _common_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29229), _common_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85637), _blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73844), _incidents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40255), _quantities_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96879);
		let FIGURES = [
			"Reviews",
			"Acceptance",
			"Valid first try",
			"Cost per acted on",
			"p50 \u00B7 p95"
		];
		function overview(report, charts, links = []) {
			let top = [
				{
					kind: "title",
					text: "Precedent report"
				},
				...dropAlerts(report),
				(0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.FY)(describeCoverage(report)),
				...links
			];
			return report.period ? [
				...top,
				headline(report),
				{
					kind: "charts",
					charts
				},
				seriesTable(report, report.period.interval),
				...versionBlocks(report),
				...(0, _incidents_js__WEBPACK_IMPORTED_MODULE_0__.hc)(report),
				...knowledgeBlocks(report),
				...damageBlocks(report)
			] : [...top, ...damageBlocks(report)];
		}
		function dropAlerts(report) {
			return describeDrops(report).map((text) => ({
				kind: "alert",
				text
			}));
		}
		function describeDrops({ drops, scopes }) {
			let weeks = (some) => some.weeks === 1 ? "week" : `${some.weeks} weeks`;
			return drops.map(({ measure, scope, until, recent, before, p_value }) => {
				let [name, unit] = measure === "validity" ? ["First-try validity", "answers"] : ["Acceptance", "findings"], chance = p_value < .001 ? "p < 0.001" : `p = ${p_value.toFixed(3)}`;
				return `${name} has dropped${scopes.length > 1 ? ` in ${scope}` : ""}: ${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.jJ)(recent)} ${unit} in the ${weeks(recent)} to ${until}, against ${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.jJ)(before)} in the ${weeks(before)} before (${chance}).`;
			});
		}
		function describeCoverage({ period, totals, filters, scopes }) {
			let only = Object.entries(filters).flatMap(([name, value]) => value ? [`${name} ${value}`] : []);
			if (!period) return only.length > 0 ? `No runs match ${only.join(", ")}. Leave the filters out to see what is recorded.` : "No runs are recorded yet. Figures appear after the first review, and acceptance once a reviewed pull request closes.";
			let dates = period.from === period.to ? `on ${period.from}` : `from ${period.from} to ${period.to}`, others = totals.runs > totals.reviews ? ` and ${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(totals.runs - totals.reviews, "other run")}` : "";
			return [
				`${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(totals.reviews, "review")}${others} ${dates} (UTC), with ${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(totals.findings.posted, "finding")} posted.`,
				...scopes.length > 1 ? [`Configurations: ${scopes.join(", ")}.`] : [],
				...only.length > 0 ? [`Filters: ${only.join(", ")}.`] : []
			].join(" ");
		}
		function headline({ totals, incidents }) {
			let { acceptance, validity, findings, cost, cost_per_acted_on: each, latency } = totals, open = incidents.filter(({ status }) => status === "open").length, unpriced = cost.unpriced_runs > 0 ? `, and ${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.U9)(cost.unpriced_runs)} with no known price` : "", outcomes = `${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.U9)(findings.acted_on)} acted on, ${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.U9)(findings.rejected)} rejected, ${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.U9)(findings.ignored)} ignored`;
			return {
				kind: "tiles",
				tiles: [
					[
						"Acceptance",
						(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.KN)(acceptance.rate),
						acceptance.of + findings.ignored > 0 ? outcomes : "no outcomes yet"
					],
					[
						"Valid on the first try",
						(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.KN)(validity.rate),
						validity.of > 0 ? `${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.U9)(validity.count)} of ${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(validity.of, "answer")}` : "no answers yet"
					],
					[
						"Cost per finding acted on",
						(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.E9)(each.usd),
						each.findings > 0 ? `over ${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(each.findings, "finding")}` : "no priced finding acted on yet"
					],
					[
						"Latency, p50 \u00B7 p95",
						latencies(totals),
						`over ${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(latency.reviews, "review")}`
					],
					[
						"Total cost",
						(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.E9)(cost.usd),
						`over ${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(cost.runs, "run")}${unpriced}`
					],
					[
						"Open incidents",
						(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.U9)(open),
						`${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.U9)(incidents.length - open)} closed`
					]
				].map(([label, value, note]) => ({
					label,
					value,
					note
				}))
			};
		}
		function latencies({ latency }) {
			return latency.reviews > 0 ? `${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.YA)(latency.p50_ms)} \u00B7 ${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.YA)(latency.p95_ms)}` : _quantities_js__WEBPACK_IMPORTED_MODULE_2__.HV;
		}
		function cellsOf(figures) {
			let { usd, findings } = figures.cost_per_acted_on, each = usd === null ? _quantities_js__WEBPACK_IMPORTED_MODULE_2__.HV : `${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.E9)(usd)} over ${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.U9)(findings)}`;
			return [
				(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.U9)(figures.reviews),
				(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.jJ)(figures.acceptance),
				(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.jJ)(figures.validity),
				each,
				latencies(figures)
			];
		}
		function seriesTable({ series }, interval) {
			let rows = series.map((figures) => [figures.start, ...cellsOf(figures)]);
			return (0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.tp)(["From", ...FIGURES], rows, `Figures and sample sizes by ${interval}`);
		}
		function versionBlocks({ versions: all, scopes }) {
			let versions = all.filter(({ model }) => model !== null);
			if (versions.length === 0) return [];
			let inUse = new Set(versions.toSorted((a, b) => Date.parse(a.to) - Date.parse(b.to)).slice(-20)), rows = versions.filter((version) => inUse.has(version)).map((version) => {
				let { scope, contract, model, from } = version;
				return [
					scope,
					from,
					contract.slice(0, 7),
					model ?? _quantities_js__WEBPACK_IMPORTED_MODULE_2__.HV,
					...cellsOf(version)
				];
			}), unasked = (0, _common_collections_js__WEBPACK_IMPORTED_MODULE_4__.XN)(all, ({ model, reviews }) => model === null ? reviews : 0);
			return [
				(0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.R_)("By contract version and model"),
				(0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.tp)([
					(0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.Fo)(scopes),
					"Since",
					"Contract",
					"Model",
					...FIGURES
				], rows),
				...versions.length > rows.length ? [(0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.FY)(`The ${rows.length} last used of ${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.U9)(versions.length)}.`)] : [],
				...unasked > 0 ? [(0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.FY)(`This leaves out ${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(unasked, "review")} that asked no model.`)] : []
			];
		}
		function knowledgeBlocks({ knowledge, scopes }) {
			let { sizes, promotions, most_useful, least_useful } = knowledge, ranking = (title, entries) => {
				let rows = entries.map(({ scope, rule, acceptance }) => [
					/^\d+$/.test(rule) ? `Principle ${rule}` : rule,
					scope,
					(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.U9)(acceptance.count),
					(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.U9)(acceptance.of - acceptance.count),
					(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.jJ)(acceptance)
				]);
				return rows.length > 0 ? [(0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.tp)([
					title,
					(0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.Fo)(scopes),
					"Acted on",
					"Rejected",
					"Acceptance"
				], rows)] : [];
			}, now = [...new Map(sizes.map(({ scope, entries }) => [scope, entries]))].map(([scope, entries]) => `${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(entries, "entry", "entries")}${scopes.length > 1 ? ` in ${scope}` : ""}`), rankings = [...ranking("Most useful", most_useful), ...ranking("Least useful", least_useful)], promoted = promotions.slice(-50).map(({ time, scope, entry, pull }) => [
				time.slice(0, 10),
				scope,
				entry,
				pull === null ? _quantities_js__WEBPACK_IMPORTED_MODULE_2__.HV : String(pull)
			]), summary = `${[...now, (0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(promotions.length, "promotion")].join(", ")}.`;
			return [
				(0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.R_)("Knowledge base"),
				(0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.FY)(summary, rankings.length > 0 ? "" : "No finding that cites an entry has been acted on or rejected yet."),
				...rankings,
				...promoted.length > 0 ? [(0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.tp)([
					"Merged",
					(0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.Fo)(scopes),
					"Entry",
					"Pull request"
				], promoted, "Latest promotions")] : []
			];
		}
		function damageBlocks({ damage }) {
			if (damage.length === 0) return [];
			let more = damage.length > 10 ? [`And ${(0, _quantities_js__WEBPACK_IMPORTED_MODULE_2__.U9)(damage.length - 10)} more.`] : [];
			return [(0, _blocks_js__WEBPACK_IMPORTED_MODULE_1__.R_)("Damaged records"), {
				kind: "list",
				items: [...damage.slice(0, 10), ...more]
			}];
		}
	}),
	96879: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			E9: () => dollars,
			HV: () => UNKNOWN,
			KN: () => percent,
			U9: () => count,
			YA: () => seconds,
			jJ: () => sampled
		});
		let UNKNOWN = "n/a";
		function count(value) {
			return value.toLocaleString("en-US");
		}
		function percent(rate) {
			return rate === null ? "n/a" : `${(rate > 0 && rate < 1 ? Math.min(Math.max(Math.round(rate * 1e3), 1), 999) : rate * 1e3) / 10}%`;
		}
		function sampled({ rate, of }) {
			return rate === null ? "n/a" : `${percent(rate)} of ${count(of)}`;
		}
		function dollars(usd) {
			if (usd === null) return "n/a";
			let digits = usd > 0 && usd < .01 ? { maximumSignificantDigits: 2 } : {};
			return usd.toLocaleString("en-US", {
				style: "currency",
				currency: "USD",
				...digits
			});
		}
		function seconds(ms) {
			return ms === null ? "n/a" : `${ms >= 1e4 ? count(Math.round(ms / 1e3)) : Number((ms / 1e3).toPrecision(2))} s`;
		}
	}),
	6611: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			N1: () => INCIDENT_SEVERITIES,
			WI: () => INCIDENT_CLASSES,
			hE: () => CAUSES
		});
		let INCIDENT_CLASSES = [
			"false finding",
			"miss",
			"invalid output",
			"guardrail",
			"outage"
		], INCIDENT_SEVERITIES = [
			"high",
			"medium",
			"low"
		], CAUSES = new Map(Object.entries({
			credentials: {
				class: "outage",
				severity: "high",
				title: "The provider refused the API key",
				remedy: "Replace the key in the repository's secrets, and check that it may use the model."
			},
			quota: {
				class: "outage",
				severity: "high",
				title: "The provider's quota ran out",
				remedy: "Add credit or raise the spending limit with the provider."
			},
			"unknown-model": {
				class: "outage",
				severity: "high",
				title: "The provider does not know the model",
				remedy: "Name a model that the provider still serves, in the workflow."
			},
			rejected: {
				class: "outage",
				severity: "high",
				title: "The provider rejected the request",
				remedy: "Read the provider's reason in the review's summary, and check the model and base URL in the workflow."
			},
			unavailable: {
				class: "outage",
				severity: "medium",
				title: "The provider could not be reached",
				remedy: "Check the provider's status and the base URL, then review the affected pull requests again."
			},
			invalid: {
				class: "invalid output",
				severity: "medium",
				title: "An answer stayed invalid after repair",
				remedy: "Find the failed check in the decision log. If it recurs, set escalation-model or choose a stronger model."
			},
			truncated: {
				class: "invalid output",
				severity: "low",
				title: "An answer was cut off",
				remedy: "Exclude generated or very large files in the contract, or set escalation-model."
			},
			refused: {
				class: "invalid output",
				severity: "low",
				title: "The model refused to answer",
				remedy: "Have a person review the files that the summary lists as not reviewed, or set escalation-model."
			},
			block: {
				class: "guardrail",
				severity: "medium",
				title: "A model's text was blocked as abusive",
				remedy: "Nothing was posted. Check the pull request and the contract for text that provoked it."
			},
			escalate: {
				class: "guardrail",
				severity: "high",
				title: "Suspicious text was escalated to a person",
				remedy: "Read the place that the decision log names, and decide whether it was meant to steer the review."
			}
		}));
	}),
	6657: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			QV: () => configurationOf,
			S9: () => CONFIGURATIONS,
			jV: () => systemCardPath,
			yD: () => configurationPath
		});
		var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994);
		let CONFIGURATIONS = {
			name: "configuration",
			version: 1,
			schema: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
				scope: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				owners: zod__WEBPACK_IMPORTED_MODULE_0__.YOg(zod__WEBPACK_IMPORTED_MODULE_0__.YjP())
			})
		};
		function configurationPath(scope) {
			return `configurations/${scope}.jsonl`;
		}
		function systemCardPath(scope) {
			return scope === "default" ? "system-card.md" : `system-card-${scope}.md`;
		}
		function configurationOf(scope, { review: { settings } }) {
			return {
				scope,
				owners: settings.owners
			};
		}
	}),
	86376: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			ap: () => eachFile,
			cd: () => eachReading,
			cn: () => FILES,
			uM: () => scopeIn
		});
		var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27478), _common_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29229), _state_journal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1893);
		let FILES = {
			metrics: {
				folder: "metrics",
				pattern: /\.jsonl$/
			},
			outcomes: {
				folder: "pulls",
				pattern: /\/outcomes(?:\.\d+)?\.jsonl$/,
				wildcard: "*/outcomes*"
			},
			promotions: {
				folder: "knowledge",
				pattern: /\/promotions(?:\.\d+)?\.jsonl$/
			},
			candidates: {
				folder: "knowledge",
				pattern: /\/candidates\.jsonl$/
			},
			configurations: {
				folder: "configurations",
				pattern: /\.jsonl$/
			},
			lessons: {
				folder: "lessons",
				pattern: /\.md$/
			},
			incidents: {
				folder: "incidents",
				pattern: /\.md$/
			}
		};
		async function eachFile(trees, files, take) {
			let { folder, pattern, wildcard } = files;
			for (let tree of trees) tree.scan ? await tree.scan(wildcard ? `${folder}/${wildcard}` : folder, pattern, take) : await readInBatches(tree, files, take);
		}
		async function eachReading(trees, files, format, take) {
			let compiled, damage = [];
			return await eachFile(trees, files, (path, bytes) => {
				compiled ??= {
					...format,
					schema: zod__WEBPACK_IMPORTED_MODULE_1__.wE(format.schema)
				};
				let reading = (0, _state_journal_js__WEBPACK_IMPORTED_MODULE_0__.Q4)(compiled, path, bytes);
				for (let message of reading.damage) damage.push(message);
				take(reading.records, path);
			}), damage;
		}
		function scopeIn(path) {
			let end = path.lastIndexOf("/");
			return path.slice(path.lastIndexOf("/", end - 1) + 1, end);
		}
		async function readInBatches(tree, { folder, pattern }, take) {
			let paths = (await tree.list(folder)).map(({ path }) => path).filter((path) => pattern.test(path));
			for (let some of (0, _common_collections_js__WEBPACK_IMPORTED_MODULE_2__.VN)(paths, 50)) {
				let files = some.map(async (path) => ({
					path,
					bytes: await tree.read(path)
				}));
				for (let { path, bytes } of await Promise.all(files)) bytes && take(path, bytes);
			}
		}
	}),
	60289: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { L: () => readHistory });
		var journal = __webpack_require__(1893), learning = __webpack_require__(15986), metrics = __webpack_require__(82051), state_outcomes = __webpack_require__(10793), configuration = __webpack_require__(6657), files = __webpack_require__(86376);
		function keepLast(lines, key, line) {
			let kept = lines.get(key);
			(!kept || (line.recorded - kept.recorded || line.segment - kept.segment) >= 0) && lines.set(key, line);
		}
		var collections = __webpack_require__(29229);
		let NONE = [];
		function shared(names, text) {
			let known = names.get(text);
			return known === void 0 && names.set(text, text), known ?? text;
		}
		function condenseRun(metrics, names) {
			let { failures, guardrails } = metrics, roles = Object.values(metrics.roles), model = (metrics.roles.reviewer ?? roles[0])?.model, troubles = [...failures];
			return guardrails.block > 0 && troubles.push("block"), guardrails.escalate > 0 && troubles.push("escalate"), {
				time: Date.parse(metrics.time),
				scope: metrics.scope,
				isReview: metrics.command === "review",
				pull: metrics.pull,
				commit: metrics.commit,
				model: model === void 0 ? null : shared(names, model),
				contract: shared(names, metrics.versions.contract),
				setup: shared(names, `${metrics.scope} ${metrics.versions.contract} ${model}`),
				durationMs: metrics.duration_ms,
				costUsd: metrics.cost_usd,
				answers: (0, collections.XN)(roles, (role) => answersOf(role, failures)),
				firstTryPasses: (0, collections.XN)(roles, (role) => role.first_try_passes),
				posted: metrics.findings?.posted ?? 0,
				entries: metrics.knowledge.entries,
				troubles: troubles.length > 0 ? troubles : NONE
			};
		}
		function answersOf({ questions, passes, invalid }, failures) {
			return failures.includes("truncated") || failures.includes("refused") ? questions : Math.min(questions, passes + invalid.syntax + invalid.schema + invalid.meaning);
		}
		function condenseOutcome({ outcome, pull, head, rule, time, title, severity, url, lesson }, scope, segment, names) {
			let recorded = Date.parse(time);
			return {
				outcome,
				rule: rule && shared(names, rule),
				pull,
				head,
				scope,
				recorded,
				segment,
				time: recorded,
				run: null,
				incident: outcome === "rejected" || outcome === "missed" ? {
					title,
					severity,
					url,
					lesson
				} : null
			};
		}
		function attribute(outcomes, runs) {
			let reviews = (0, collections.$z)(runs.filter(({ isReview }) => isReview), ({ pull }) => pull);
			for (let outcome of outcomes) {
				let { pull, scope, recorded, head } = outcome, earlier = reviews.get(pull)?.filter((run) => run.scope === scope && run.time <= recorded) ?? [], ofCommit = earlier.filter(({ commit }) => commit === head);
				outcome.run = ofCommit.find(hasPosted) ?? ofCommit[0] ?? earlier.findLast(hasPosted) ?? earlier.at(-1) ?? null, outcome.time = outcome.run?.time ?? recorded;
			}
		}
		function hasPosted({ posted }) {
			return posted > 0;
		}
		async function findWaiting(trees, undecided) {
			let waiting = new Map();
			if (undecided.length === 0) return waiting;
			let bySpan = (0, collections.$z)(undecided, ({ entry }) => `\`${entry}\``);
			return await (0, files.ap)(trees, files.cn.lessons, (path, bytes) => {
				let named = [...new Set(bytes.toString().match(/`[\w.-]+`/g))].flatMap((span) => bySpan.get(span) ?? []).filter(({ scope }) => path.endsWith(`-${scope}.md`));
				named.length > 0 && waiting.set(path, named);
			}), waiting;
		}
		async function readHistory(trees) {
			let parts = await Promise.all([
				readRuns(trees),
				readOutcomes(trees),
				readLearning(trees),
				readOwners(trees)
			]), [{ runs, latest }, { outcomes }, { promotions, waiting }, { configurations }] = parts;
			attribute(outcomes, runs);
			let damage = [...new Set(parts.flatMap((part) => part.damage))];
			return {
				runs,
				outcomes: outcomes.sort(byTime),
				promotions,
				configurations,
				latest,
				waiting,
				damage
			};
		}
		async function readRuns(trees) {
			let runs = new Map(), latest = new Map(), names = new Map(), damage = await (0, files.cd)(trees, files.cn.metrics, metrics.C, (records) => {
				for (let metrics of records) {
					let run = condenseRun(metrics, names);
					runs.set(metrics.run, run);
					let key = `${run.scope} ${metrics.command} ${run.model === null}`;
					run.time >= (latest.get(key)?.time ?? 0) && latest.set(key, {
						time: run.time,
						metrics
					});
				}
			});
			return {
				runs: [...runs.values()].sort(byTime),
				latest: [...latest.values()].sort(byTime).map(({ metrics }) => metrics),
				damage
			};
		}
		async function readOutcomes(trees) {
			let outcomes = new Map(), names = new Map(), damage = await (0, files.cd)(trees, files.cn.outcomes, state_outcomes.i, (records, path) => {
				let [scope, segment] = [shared(names, (0, files.uM)(path)), (0, journal.dJ)(state_outcomes.i, path) ?? 1];
				for (let record of records) keepLast(outcomes, [
					scope,
					record.pull,
					record.id
				].join(" "), condenseOutcome(record, scope, segment, names));
			});
			return {
				outcomes: [...outcomes.values()],
				damage
			};
		}
		async function readLearning(trees) {
			let lines = new Map(), undecided = new Map(), damage = await Promise.all([(0, files.cd)(trees, files.cn.promotions, state_outcomes.D, (records, path) => {
				let [scope, segment] = [(0, files.uM)(path), (0, journal.dJ)(state_outcomes.D, path) ?? 1];
				for (let record of records) {
					let { entry, status, pull, time } = record, line = {
						recorded: Date.parse(time),
						segment,
						promotion: {
							...record,
							scope
						}
					};
					keepLast(lines, `${scope} ${entry}`, line), status === "merged" && keepLast(lines, `${scope} ${entry} ${pull ?? time}`, line);
				}
			}), (0, files.cd)(trees, files.cn.candidates, learning.Rb, (records, path) => {
				let scope = (0, files.uM)(path);
				for (let { id, settled } of records) settled || undecided.set(`${scope} ${id}`, {
					scope,
					entry: id,
					isProposed: !1
				});
			})]), promotions = [...new Set(lines.values())].sort((a, b) => a.recorded - b.recorded).map((line) => line.promotion);
			for (let { scope, entry, status } of promotions) (status === "pushed" || status === "open") && undecided.set(`${scope} ${entry}`, {
				scope,
				entry,
				isProposed: !0
			});
			return {
				promotions,
				waiting: await findWaiting(trees, [...undecided.values()]),
				damage: damage.flat()
			};
		}
		async function readOwners(trees) {
			let byScope = new Map(), damage = await (0, files.cd)(trees, files.cn.configurations, configuration.S9, (records) => {
				for (let record of records) byScope.set(record.scope, record);
			});
			return {
				configurations: [...byScope.values()],
				damage
			};
		}
		function byTime(a, b) {
			return a.time - b.time;
		}
	}),
	2928: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			T: () => QUIET_DAYS,
			r: () => findIncidents
		});
		var _common_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29229), _common_time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47367), _state_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80138), _causes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6611);
		let QUIET_DAYS = 7;
		function findIncidents({ runs, outcomes }, history, now) {
			let owners = new Map(history.configurations.map(({ scope, owners }) => [scope, owners])), ofRuns = [...(0, _common_collections_js__WEBPACK_IMPORTED_MODULE_2__.$z)(runs, ({ scope }) => scope)].flatMap(([scope, its]) => fromRuns(scope, its, history, now)), rank = ({ status, severity }) => (status === "open" ? 0 : _causes_js__WEBPACK_IMPORTED_MODULE_1__.N1.length) + _causes_js__WEBPACK_IMPORTED_MODULE_1__.N1.indexOf(severity);
			return [...ofRuns, ...outcomes.flatMap((outcome) => fromOutcome(outcome, history))].sort((a, b) => rank(a) - rank(b) || Number(b.opened > a.opened) - Number(b.opened < a.opened)).map((incident) => ({
				...incident,
				owners: owners.get(incident.scope) ?? []
			}));
		}
		function fromOutcome({ outcome, scope, pull, recorded, incident }, { waiting, promotions }) {
			if (!incident) return [];
			let { title, severity, url, lesson } = incident, isMergedSince = (id) => promotions.some((each) => each.entry === id && each.scope === scope && each.status === "merged" && Date.parse(each.time) > recorded), entries = (waiting.get(lesson ?? "") ?? []).filter(({ entry }) => !isMergedSince(entry)), date = (0, _common_time_js__WEBPACK_IMPORTED_MODULE_3__.Q)(recorded);
			return [{
				class: outcome === "missed" ? "miss" : "false finding",
				severity: {
					error: "high",
					warning: "medium",
					suggestion: "low"
				}[severity ?? "warning"],
				title,
				remedy: lesson === null ? "Run learn with a model key, to write its lesson." : function remedyFor(entries) {
					return [...(0, _common_collections_js__WEBPACK_IMPORTED_MODULE_2__.$z)(entries, ({ isProposed }) => isProposed)].map(([isProposed, its]) => {
						let ids = its.map(({ entry }) => entry).join(", ");
						return isProposed ? `Merge or close the proposal for ${ids}.` : `The lesson says what ${ids} waits for.`;
					}).join(" ");
				}(entries),
				scope,
				status: lesson === null || entries.length > 0 ? "open" : "closed",
				opened: date,
				last_seen: date,
				runs: null,
				pulls: [pull],
				url,
				lesson
			}];
		}
		function fromRuns(scope, runs, history, now) {
			let troubled = runs.filter(({ troubles }) => troubles.length > 0), lastAnswered = history.runs.findLast((run) => run.scope === scope && run.time <= now && isServed(run));
			return [..._causes_js__WEBPACK_IMPORTED_MODULE_1__.hE].flatMap(([name, cause]) => {
				let episodes = splitEpisodes(troubled.filter(({ troubles }) => troubles.includes(name)));
				return episodes.map((episode) => {
					let [first, last] = [episode[0]?.time ?? 0, episode.at(-1)?.time ?? 0], isOver = cause.class === "outage" ? (lastAnswered?.time ?? 0) > last : now - last > 7 * _common_time_js__WEBPACK_IMPORTED_MODULE_3__.d;
					return {
						...cause,
						scope,
						status: isOver || episode !== episodes.at(-1) ? "closed" : "open",
						opened: (0, _common_time_js__WEBPACK_IMPORTED_MODULE_3__.Q)(first),
						last_seen: (0, _common_time_js__WEBPACK_IMPORTED_MODULE_3__.Q)(last),
						runs: episode.length,
						pulls: [...new Set(episode.flatMap(({ pull }) => pull ?? []))].slice(-5),
						url: null,
						lesson: `incidents/${(0, _state_layout_js__WEBPACK_IMPORTED_MODULE_0__.jC)(scope)}/${name}.md`
					};
				});
			});
		}
		function isServed({ answers, troubles }) {
			return answers > 0 && !troubles.some((name) => _causes_js__WEBPACK_IMPORTED_MODULE_1__.hE.get(name)?.class === "outage");
		}
		function splitEpisodes(runs) {
			let episodes = [];
			for (let [index, run] of runs.entries()) {
				let previous = runs[index - 1];
				previous && run.time - previous.time <= 7 * _common_time_js__WEBPACK_IMPORTED_MODULE_3__.d ? episodes.at(-1)?.push(run) : episodes.push([run]);
			}
			return episodes;
		}
	}),
	28296: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { F: () => buildReport });
		var collections = __webpack_require__(29229), common_time = __webpack_require__(47367);
		function startOf(interval, time) {
			let day = Math.floor(time / common_time.d);
			return interval === "day" ? day * common_time.d : (interval === "week" ? day - (day + 3) % 7 : day - new Date(time).getUTCDate() + 1) * common_time.d;
		}
		function periodsBetween(interval, first, last) {
			let starts = [startOf(interval, last)];
			for (; (starts[0] ?? 0) > first && starts.length < 120;) starts.unshift(startOf(interval, (starts[0] ?? 0) - 1));
			return starts;
		}
		function rateOf(count, of) {
			return {
				count,
				of,
				rate: of > 0 ? count / of : null
			};
		}
		function percentile(sorted, share) {
			return sorted[Math.ceil(share * sorted.length) - 1] ?? null;
		}
		function chanceOfDrop(before, recent) {
			let [total, successes] = [before.of + recent.of, before.count + recent.count], logFactorials = new Float64Array(total + 1);
			for (let n = 2; n <= total; n++) logFactorials[n] = (logFactorials[n - 1] ?? 0) + Math.log(n);
			let logChoose = (n, k) => (logFactorials[n] ?? 0) - (logFactorials[k] ?? 0) - (logFactorials[n - k] ?? 0), chance = 0;
			for (let k = Math.max(0, successes - before.of); k <= recent.count; k++) chance += Math.exp(logChoose(recent.of, k) + logChoose(before.of, successes - k) - logChoose(total, successes));
			return Math.min(chance, 1);
		}
		function figuresOf({ runs, outcomes }) {
			let findings = {
				posted: 0,
				acted_on: 0,
				rejected: 0,
				ignored: 0,
				missed: 0
			}, sums = {
				passes: 0,
				answers: 0,
				priced: 0,
				cost: 0,
				reviewCost: 0,
				paidFor: 0
			}, durations = [];
			for (let run of runs) sums.passes += run.firstTryPasses, sums.answers += run.answers, sums.cost += run.costUsd ?? 0, run.costUsd !== null && sums.priced++, run.isReview && (durations.push(run.durationMs), findings.posted += run.posted, run.pull !== null && (sums.reviewCost += run.costUsd ?? 0));
			for (let { outcome, run } of outcomes) {
				let isActedOn = outcome === "fixed" || outcome === "accepted";
				findings[isActedOn ? "acted_on" : outcome]++, isActedOn && run && run.costUsd !== null && sums.paidFor++;
			}
			let { passes, answers, priced, cost, reviewCost, paidFor } = sums, sorted = new Float64Array(durations).sort();
			return {
				runs: runs.length,
				reviews: sorted.length,
				findings,
				acceptance: rateOf(findings.acted_on, findings.acted_on + findings.rejected),
				validity: rateOf(passes, answers),
				cost: {
					usd: priced > 0 ? inDollars(cost) : null,
					runs: priced,
					unpriced_runs: runs.length - priced
				},
				cost_per_acted_on: {
					usd: paidFor > 0 ? inDollars(reviewCost / paidFor) : null,
					findings: paidFor
				},
				latency: {
					p50_ms: percentile(sorted, .5),
					p95_ms: percentile(sorted, .95),
					reviews: sorted.length
				}
			};
		}
		function inDollars(amount) {
			return Number(amount.toFixed(6));
		}
		function boundsOf({ since, until }) {
			return [since ? Date.parse(since) : -1e400, until ? Date.parse(until) + common_time.d : 1e400];
		}
		function between({ runs, outcomes }, from, to) {
			let within = (items) => items.slice(countBefore(items, from), countBefore(items, to));
			return {
				runs: within(runs),
				outcomes: within(outcomes)
			};
		}
		function countBefore(oldestFirst, limit) {
			let [low, high] = [0, oldestFirst.length];
			for (; low < high;) {
				let middle = low + high >> 1;
				(oldestFirst[middle]?.time ?? limit) < limit ? low = middle + 1 : high = middle;
			}
			return low;
		}
		function matching({ runs, outcomes }, { model, contract, scope }) {
			if (!model && !contract && !scope) return {
				runs,
				outcomes
			};
			let matches = (its, run) => (!scope || its === scope) && (!model || `/${run?.model}`.endsWith(`/${model}`)) && (!contract || run?.contract.startsWith(contract) === !0);
			return {
				runs: runs.filter((run) => matches(run.scope, run)),
				outcomes: outcomes.filter((outcome) => matches(outcome.scope, outcome.run))
			};
		}
		function spanOf({ runs, outcomes }) {
			let times = [
				runs[0],
				runs.at(-1),
				outcomes[0],
				outcomes.at(-1)
			].flatMap((each) => each?.time ?? []);
			return times.length > 0 ? {
				first: Math.min(...times),
				last: Math.max(...times)
			} : null;
		}
		let WINDOWS = [[1, 4], [4, 12]];
		function findDrops(scope, selection, last) {
			let end = startOf("day", last) + common_time.d, windows = WINDOWS.map(([recentWeeks, earlierWeeks]) => {
				let start = end - recentWeeks * 7 * common_time.d;
				return {
					recentWeeks,
					earlierWeeks,
					recent: figuresOf(between(selection, start, end)),
					before: figuresOf(between(selection, start - earlierWeeks * 7 * common_time.d, start))
				};
			});
			return ["acceptance", "validity"].flatMap((measure) => {
				let sampled = windows.map(({ recent, recentWeeks, before, earlierWeeks }) => ({
					recent: {
						...recent[measure],
						weeks: recentWeeks
					},
					before: {
						...before[measure],
						weeks: earlierWeeks
					}
				})).find(({ recent, before }) => Math.min(recent.of, before.of) >= 20);
				if (!sampled || (sampled.before.rate ?? 0) - (sampled.recent.rate ?? 0) < .05) return [];
				let p_value = chanceOfDrop(sampled.before, sampled.recent);
				return p_value < .01 ? [{
					measure,
					scope,
					until: (0, common_time.Q)(last),
					...sampled,
					p_value
				}] : [];
			});
		}
		var incidents = __webpack_require__(2928);
		function buildReport(history, filters, now) {
			var ___0;
			let [from, to] = boundsOf(filters), selection = between(matching(history, filters), from, to), reviews = selection.runs.filter(({ isReview }) => isReview), span = spanOf(selection), interval = (___0 = span ? span.last - span.first : 0) <= 28 * common_time.d ? "day" : ___0 <= 370 * common_time.d ? "week" : "month", scopes = scopesOf(selection), isShown = ({ status, scope, time }) => status === "merged" && scopes.includes(scope) && from <= Date.parse(time) && Date.parse(time) < to;
			return {
				version: 1,
				filters,
				period: span && {
					from: (0, common_time.Q)(span.first),
					to: (0, common_time.Q)(span.last),
					interval
				},
				scopes,
				drops: span ? scopes.flatMap((scope) => findDrops(scope, matching(history, {
					...filters,
					scope
				}), span.last)) : [],
				totals: figuresOf(selection),
				series: span ? function seriesOf(selection, starts) {
					return starts.map((start, index) => ({
						start: (0, common_time.Q)(start),
						...figuresOf(between(selection, start, starts[index + 1] ?? 1e400))
					}));
				}(selection, periodsBetween(interval, span.first, span.last)) : [],
				versions: versionsOf(reviews, selection.outcomes),
				knowledge: {
					sizes: sizesOf(reviews),
					promotions: history.promotions.filter(isShown),
					...rankEntries(selection.outcomes)
				},
				incidents: (0, incidents.r)(selection, history, Math.min(now, to)),
				damage: history.damage
			};
		}
		function scopesOf({ runs, outcomes }) {
			let scopes = new Set();
			for (let records of [runs, outcomes]) for (let { scope } of records) scopes.add(scope);
			return [...scopes].sort();
		}
		function versionsOf(reviews, outcomes) {
			let raisedBy = (0, collections.$z)(outcomes, ({ run }) => run?.setup);
			return [...(0, collections.$z)(reviews, ({ setup }) => setup)].map(([key, runs]) => {
				let { scope, contract, model, time } = runs[0];
				return {
					scope,
					contract,
					model,
					from: (0, common_time.Q)(time),
					to: (0, common_time.Q)(runs.at(-1)?.time ?? time),
					...figuresOf({
						runs,
						outcomes: raisedBy.get(key) ?? []
					})
				};
			});
		}
		function sizesOf(runs) {
			return [...(0, collections.$z)(runs, ({ scope }) => scope)].flatMap(([scope, its]) => {
				let days = [...(0, collections.$z)(its, ({ time }) => Math.floor(time / common_time.d))].map(([day, ofDay]) => ({
					scope,
					date: (0, common_time.Q)(day * common_time.d),
					entries: ofDay.reduce((most, { entries }) => Math.max(most, entries), 0)
				}));
				return days.filter(({ entries }, index) => index === days.length - 1 || entries !== days[index - 1]?.entries);
			});
		}
		function rankEntries(outcomes) {
			let entries = [...(0, collections.$z)(outcomes.filter(({ rule }) => rule !== null), ({ rule }) => rule).values()].flatMap((all) => [...(0, collections.$z)(all, ({ scope }) => scope).values()]).map((its) => ({
				scope: its[0].scope,
				rule: its[0].rule ?? "",
				acceptance: figuresOf({
					runs: [],
					outcomes: its
				}).acceptance
			})), top = (some, hits) => {
				let score = ({ acceptance }) => function lowerBound(count, of) {
					let z = 1.96;
					return (count + z ** 2 / 2 - z * Math.sqrt(count * (of - count) / of + z ** 2 / 4)) / (of + z ** 2);
				}(hits(acceptance), acceptance.of);
				return some.sort((a, b) => score(b) - score(a)).slice(0, 5);
			}, judged = entries.filter(({ acceptance }) => acceptance.of > 0), isUseful = ({ acceptance }) => acceptance.count * 2 > acceptance.of, most_useful = top(judged.filter(isUseful), ({ count }) => count);
			return {
				most_useful,
				least_useful: top(judged.filter((entry) => entry.acceptance.count < entry.acceptance.of && !most_useful.includes(entry)), ({ count, of }) => of - count)
			};
		}
	}),
	15986: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			An: () => joinEvidence,
			Gd: () => CASES,
			Rb: () => CANDIDATES,
			Sj: () => STUDIES,
			Vv: () => HISTORY,
			bH: () => VISITS
		});
		var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994), _review_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3286);
		let recordingSchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			finding: _review_memory_js__WEBPACK_IMPORTED_MODULE_0__.Cy,
			lines: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
				kind: zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
					"added",
					"removed",
					"context"
				]),
				text: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
				oldLine: zod__WEBPACK_IMPORTED_MODULE_1__.Whr().nullable(),
				newLine: zod__WEBPACK_IMPORTED_MODULE_1__.Whr().nullable()
			}))
		}), caseSchema = recordingSchema.extend({
			pull: zod__WEBPACK_IMPORTED_MODULE_1__.Whr(),
			url: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			outcome: zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
				"fixed",
				"accepted",
				"rejected"
			])
		}), evidenceSchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			key: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			kind: zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
				"reply",
				"thumbs-down",
				"miss",
				"remember",
				"refactor",
				"comment"
			]),
			pull: zod__WEBPACK_IMPORTED_MODULE_1__.Whr(),
			url: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			author: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			text: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			paths: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.YjP()),
			about: recordingSchema.nullable()
		}), backtestSchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			on: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			passed: zod__WEBPACK_IMPORTED_MODULE_1__.zMY(),
			lines: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.YjP())
		}), fieldsSchema = zod__WEBPACK_IMPORTED_MODULE_1__.g1P(zod__WEBPACK_IMPORTED_MODULE_1__.YjP(), zod__WEBPACK_IMPORTED_MODULE_1__.L5J()), candidateSchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			id: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			entry: fieldsSchema,
			basis: fieldsSchema.nullable(),
			evidence: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(evidenceSchema),
			backtest: backtestSchema.nullable(),
			settled: zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
				on: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
				status: zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
					"proposed",
					"failed",
					"declined"
				]),
				note: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
				url: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().nullable()
			}).nullable()
		}), analysisSchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			diagnosis: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			hypotheses: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			action: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			verification: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			out_of_scope: zod__WEBPACK_IMPORTED_MODULE_1__.YjP()
		}), studySchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			signals: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.YjP()),
			stances: zod__WEBPACK_IMPORTED_MODULE_1__.g1P(zod__WEBPACK_IMPORTED_MODULE_1__.YjP(), zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
				"rejects",
				"accepts",
				"neutral"
			])),
			analysis: analysisSchema.nullable(),
			candidates: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.YjP()),
			dropped: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.YjP())
		}), visitSchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			pull: zod__WEBPACK_IMPORTED_MODULE_1__.Whr(),
			updated: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			digest: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().nullable()
		}), STUDIES = {
			name: "studies",
			version: 1,
			schema: studySchema
		}, CANDIDATES = {
			name: "candidates",
			version: 1,
			schema: candidateSchema,
			keyOf: ({ id }) => id.toLowerCase(),
			limit: 500,
			merge: (ours, theirs) => ({
				...ours,
				evidence: joinEvidence(theirs.evidence, ours.evidence)
			})
		}, CASES = {
			name: "cases",
			version: 1,
			schema: caseSchema,
			keyOf: ({ pull, finding }) => `${pull}/${finding.id}`,
			limit: 300
		}, VISITS = {
			name: "visits",
			version: 1,
			schema: visitSchema,
			keyOf: ({ pull }) => String(pull),
			limit: 2e3
		}, HISTORY = {
			name: "history",
			version: 1,
			schema: zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({ key: zod__WEBPACK_IMPORTED_MODULE_1__.YjP() }),
			keyOf: ({ key }) => key,
			limit: 1e4
		};
		function joinEvidence(earlier, later) {
			return [...new Map([...earlier, ...later].map((piece) => [piece.url, piece])).values()];
		}
	}),
	82051: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { C: () => METRICS });
		var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994), zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64377), _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22494);
		let count = zod__WEBPACK_IMPORTED_MODULE_0__.Whr().min(0), byLayer = zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
			syntax: count,
			schema: count,
			meaning: count
		}), roleMetricsSchema = zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
			model: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			questions: count,
			calls: count,
			first_try_passes: count,
			passes: count,
			repairs: count,
			escalations: count,
			unwrapped: count,
			invalid: byLayer,
			input_tokens: count.nullable(),
			cached_tokens: count.nullable(),
			output_tokens: count.nullable(),
			cost_usd: zod__WEBPACK_IMPORTED_MODULE_0__.aig().nullable(),
			latency_ms: count
		}), METRICS = {
			name: "metrics",
			version: 1,
			schema: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
				run: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				time: zod__WEBPACK_IMPORTED_MODULE_1__.w$(),
				scope: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				command: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				pull: zod__WEBPACK_IMPORTED_MODULE_0__.Whr().nullable(),
				commit: zod__WEBPACK_IMPORTED_MODULE_0__.YjP().nullable(),
				verdict: zod__WEBPACK_IMPORTED_MODULE_0__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__.bk).nullable(),
				complete: zod__WEBPACK_IMPORTED_MODULE_0__.zMY(),
				failures: zod__WEBPACK_IMPORTED_MODULE_0__.YOg(zod__WEBPACK_IMPORTED_MODULE_0__.YjP()),
				duration_ms: count,
				cost_usd: zod__WEBPACK_IMPORTED_MODULE_0__.aig().nullable(),
				versions: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					precedent: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
					contract: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
					kb: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
					prompts: zod__WEBPACK_IMPORTED_MODULE_0__.g1P(zod__WEBPACK_IMPORTED_MODULE_0__.YjP(), zod__WEBPACK_IMPORTED_MODULE_0__.YjP()),
					schemas: zod__WEBPACK_IMPORTED_MODULE_0__.g1P(zod__WEBPACK_IMPORTED_MODULE_0__.YjP(), zod__WEBPACK_IMPORTED_MODULE_0__.YjP())
				}),
				files: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					reviewed: count,
					skipped: count,
					failed: count
				}).nullable(),
				units: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					total: count,
					reused: count
				}).nullable(),
				findings: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					proposed: count,
					invalid: byLayer,
					refuted: count,
					suppressed: count,
					duplicate: count,
					posted: count,
					fixed: count,
					dismissed: count,
					open: count
				}).nullable(),
				escalations: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					raised: count,
					approved: count,
					unlabelled: count,
					lapsed: count,
					open: count
				}).nullable(),
				steps: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					planned: count,
					kept: count,
					repaired: count,
					rolled_back: count,
					refused: count,
					skipped: count
				}).nullable().default(null),
				guardrails: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					redact: count,
					block: count,
					escalate: count
				}),
				knowledge: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					entries: count,
					local: count,
					shown: zod__WEBPACK_IMPORTED_MODULE_0__.YOg(zod__WEBPACK_IMPORTED_MODULE_0__.YjP()),
					cited: zod__WEBPACK_IMPORTED_MODULE_0__.YOg(zod__WEBPACK_IMPORTED_MODULE_0__.YjP())
				}),
				roles: zod__WEBPACK_IMPORTED_MODULE_0__.g1P(zod__WEBPACK_IMPORTED_MODULE_0__.YjP(), roleMetricsSchema),
				log: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					folder: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
					seq: count,
					hash: zod__WEBPACK_IMPORTED_MODULE_0__.YjP()
				}).nullable()
			})
		};
	}),
	10793: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			D: () => PROMOTIONS,
			i: () => OUTCOMES
		});
		var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994), zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64377), _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22494);
		let outcomeRecordSchema = zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
			id: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			pull: zod__WEBPACK_IMPORTED_MODULE_0__.Whr(),
			time: zod__WEBPACK_IMPORTED_MODULE_1__.w$(),
			outcome: zod__WEBPACK_IMPORTED_MODULE_0__.k5n([
				"fixed",
				"accepted",
				"rejected",
				"ignored",
				"missed"
			]),
			base: zod__WEBPACK_IMPORTED_MODULE_0__.YjP().nullable(),
			head: zod__WEBPACK_IMPORTED_MODULE_0__.YjP().nullable(),
			path: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			line: zod__WEBPACK_IMPORTED_MODULE_0__.Whr().nullable(),
			quote: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			title: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			severity: zod__WEBPACK_IMPORTED_MODULE_0__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__.oC).nullable(),
			category: zod__WEBPACK_IMPORTED_MODULE_0__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__.R6).nullable(),
			rule: zod__WEBPACK_IMPORTED_MODULE_0__.YjP().nullable(),
			url: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			lesson: zod__WEBPACK_IMPORTED_MODULE_0__.YjP().nullable()
		}), promotionRecordSchema = zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
			entry: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			time: zod__WEBPACK_IMPORTED_MODULE_1__.w$(),
			status: zod__WEBPACK_IMPORTED_MODULE_0__.k5n([
				"pushed",
				"open",
				"merged",
				"closed"
			]),
			pull: zod__WEBPACK_IMPORTED_MODULE_0__.Whr().nullable(),
			shared: zod__WEBPACK_IMPORTED_MODULE_0__.YjP().optional(),
			approval: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
				commit: zod__WEBPACK_IMPORTED_MODULE_0__.YjP().nullable(),
				merged_by: zod__WEBPACK_IMPORTED_MODULE_0__.YjP().nullable(),
				approved_by: zod__WEBPACK_IMPORTED_MODULE_0__.YOg(zod__WEBPACK_IMPORTED_MODULE_0__.YjP())
			}).optional()
		}), OUTCOMES = {
			name: "outcomes",
			version: 1,
			schema: outcomeRecordSchema
		}, PROMOTIONS = {
			name: "promotions",
			version: 1,
			schema: promotionRecordSchema
		};
	}),
	3286: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Cy: () => findingRecordSchema,
			Q3: () => EMPTY_MEMORY,
			S1: () => readMemory,
			TG: () => FINDINGS,
			qL: () => appendMemory
		});
		var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994), _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22494), _journal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1893);
		let findingRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			id: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			status: zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
				"open",
				"fixed",
				"dismissed",
				"dropped"
			]),
			posted: zod__WEBPACK_IMPORTED_MODULE_1__.zMY(),
			source: zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
				"reviewer",
				"pattern",
				"secret",
				"check"
			]),
			path: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			side: zod__WEBPACK_IMPORTED_MODULE_1__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__.BV),
			start_line: zod__WEBPACK_IMPORTED_MODULE_1__.Whr(),
			end_line: zod__WEBPACK_IMPORTED_MODULE_1__.Whr(),
			quote: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			on_context: zod__WEBPACK_IMPORTED_MODULE_1__.euz(!0).optional(),
			severity: zod__WEBPACK_IMPORTED_MODULE_1__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__.oC),
			category: zod__WEBPACK_IMPORTED_MODULE_1__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__.R6),
			title: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			body: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			suggestion: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().nullable(),
			rule: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().nullable(),
			confidence: zod__WEBPACK_IMPORTED_MODULE_1__.aig(),
			worth: zod__WEBPACK_IMPORTED_MODULE_1__.aig().nullable(),
			duplicate_of: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().optional(),
			rulings: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
				on: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
				verdict: zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
					"confirmed",
					"uncertain",
					"refuted",
					"unanswered"
				])
			}))
		}), unitRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			key: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			path: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			status: zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
				"reviewed",
				"invalid",
				"truncated",
				"refused"
			]),
			overview: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().nullable(),
			findings: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.YjP())
		}), summaryRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			key: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			summary: zod__WEBPACK_IMPORTED_MODULE_1__.YjP()
		}), FINDINGS = {
			name: "findings",
			version: 1,
			schema: findingRecordSchema
		}, UNITS = {
			name: "units",
			version: 1,
			schema: unitRecordSchema
		}, SUMMARIES = {
			name: "summaries",
			version: 1,
			schema: summaryRecordSchema
		}, EMPTY_MEMORY = {
			findings: [],
			units: [],
			summaries: []
		};
		async function readMemory(snapshot, folder) {
			let [findings, units, summaries] = await Promise.all([
				new _journal_js__WEBPACK_IMPORTED_MODULE_0__.CQ(FINDINGS, folder).read(snapshot),
				new _journal_js__WEBPACK_IMPORTED_MODULE_0__.CQ(UNITS, folder).read(snapshot),
				new _journal_js__WEBPACK_IMPORTED_MODULE_0__.CQ(SUMMARIES, folder).read(snapshot)
			]);
			return {
				memory: {
					findings: mergeFindings(findings.records),
					units: units.records,
					summaries: summaries.records
				},
				damage: [
					...findings.damage,
					...units.damage,
					...summaries.damage
				]
			};
		}
		function mergeFindings(lines) {
			let byId = new Map();
			for (let line of lines) {
				let earlier = byId.get(line.id), unseen = earlier?.rulings.filter(({ on }) => !line.rulings.some((ruling) => ruling.on === on)) ?? [];
				byId.set(line.id, {
					...line,
					posted: line.posted || !!earlier?.posted,
					rulings: [...unseen, ...line.rulings]
				});
			}
			return [...byId.values()];
		}
		function appendMemory(folder, additions) {
			return [
				(latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__.CQ(FINDINGS, folder).append(latest, additions.findings),
				(latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__.CQ(UNITS, folder).append(latest, additions.units),
				(latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__.CQ(SUMMARIES, folder).append(latest, additions.summaries)
			];
		}
	})
};
