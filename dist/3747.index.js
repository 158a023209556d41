export const id = 3747;
export const ids = [3747];
export const modules = {
	75363: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, { runReview: () => runReview });
		var _commands_review_pull_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72544), _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49922), _render_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77199), _render_sarif_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41772), _render_summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44453), _render_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56809), _review_verdict_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94176), _step_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24541);
		async function runReview(job, { host, remote, step }) {
			let pull = await (0, _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__.Cs)(remote.github, job.pull ?? 0);
			if (pull.state !== "open" && !host.options["dry-run"]) return step.info(`Pull request ${pull.number} is ${pull.state}, so it is not reviewed. A dry run can still read it.`);
			if (pull.draft && !job.isDeliberate) return step.info(`Pull request ${pull.number} is a draft, and waits until it is ready.`);
			let retry = job.kind === "review" && job.trigger !== void 0, { review, commented } = await (0, _commands_review_pull_js__WEBPACK_IMPORTED_MODULE_0__.w)(host, remote, pull, { retry });
			step.output("verdict", review.verdict), step.output("findings", review.findings.length), step.spent(review.usage.cost_usd), await step.outputFile("result-file", host.tempDir, (0, _render_json_js__WEBPACK_IMPORTED_MODULE_6__.h)(review)), await step.outputFile("sarif-file", host.tempDir, (0, _render_sarif_js__WEBPACK_IMPORTED_MODULE_2__.W)(review));
			let summary = (0, _render_summary_js__WEBPACK_IMPORTED_MODULE_3__.B)(review, {
				webUrl: remote.github.webUrl,
				characters: _step_js__WEBPACK_IMPORTED_MODULE_5__.m6
			});
			await step.summarize(`${summary}

${(0, _render_wording_js__WEBPACK_IMPORTED_MODULE_4__.P_)(review)}.`);
			for (let { id, inline, side, severity, path, start_line, end_line, title, body } of review.findings) {
				if (!inline || commented.has(id)) continue;
				let [line, endLine] = side === "new" ? [start_line, end_line] : [1, 1];
				step.annotate(severity, {
					file: path,
					line,
					message: body
				}, {
					title,
					endLine
				});
			}
			for (let notice of review.notices) step.warn(notice);
			step.info(`${review.verdict}: ${review.reason}`), step.info(`${(0, _render_wording_js__WEBPACK_IMPORTED_MODULE_4__.Dc)(review)}. ${(0, _render_wording_js__WEBPACK_IMPORTED_MODULE_4__.Gt)(review.findings) || "No findings"}. ${(0, _render_wording_js__WEBPACK_IMPORTED_MODULE_4__.P_)(review)}.`);
			let failOn = host.options["fail-on"];
			review.failure ? step.fail(review.failure) : (0, _review_verdict_js__WEBPACK_IMPORTED_MODULE_7__.FW)(review, failOn) && step.fail((0, _render_wording_js__WEBPACK_IMPORTED_MODULE_4__.l7)(review, failOn));
		}
	}),
	93927: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			A: () => openNotebook,
			w: () => NO_NOTEBOOK
		});
		var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975), _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51693), _state_journal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1893), _state_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80138), _state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3286), _options_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59165), _run_record_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32306);
		let NO_NOTEBOOK = {
			memory: _state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__.Q3,
			notices: [],
			save: async () => null
		};
		async function openNotebook(host, store, subject) {
			let folder = (0, _state_layout_js__WEBPACK_IMPORTED_MODULE_3__.XW)(subject, (0, _options_js__WEBPACK_IMPORTED_MODULE_5__.Od)(host.options)), [memory, notices] = [_state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__.Q3, []];
			try {
				({memory, damage: notices} = await (0, _state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__.S1)(await store.snapshot(), folder));
			} catch (error) {
				if (error instanceof _state_journal_js__WEBPACK_IMPORTED_MODULE_2__.bP) return {
					...NO_NOTEBOOK,
					notices: [`State was not used. ${error.message}`]
				};
				notices = [`State could not be read, so everything was reviewed afresh. ${(0, _common_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error)}`];
			}
			let before = new Map(memory.findings.map((finding) => [finding.id, finding])), save = (bench, outcome, escalations = null) => {
				let changed = outcome.memory.findings.filter((finding) => !(0, node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(finding, before.get(finding.id))), fates = changed.flatMap((finding) => fatesOf(finding, before.get(finding.id), outcome));
				return (0, _run_record_js__WEBPACK_IMPORTED_MODULE_6__.B)(host, store, bench, {
					command: "review",
					subject,
					commit: outcome.review.head,
					decisions: [
						...outcome.decisions,
						...fates,
						{
							type: "verdict",
							verdict: outcome.review.verdict,
							reason: outcome.review.reason
						}
					],
					updates: (0, _state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__.qL)(folder, {
						...outcome.memory,
						findings: changed
					}),
					metrics: {
						...measureReview(bench, outcome, fates),
						escalations
					}
				});
			};
			return {
				memory,
				notices,
				save
			};
		}
		function fatesOf(now, before, { review }) {
			let fate = (outcome, reason) => ({
				type: "outcome",
				finding: now.id,
				outcome,
				reason
			}), dropped = review.dropped.find(({ id }) => id === now.id);
			if (dropped) return [fate(dropped.outcome, dropped.reason)];
			let fates = now.posted && !before?.posted ? [fate("posted", "It was posted as an inline comment.")] : [];
			if (now.status === before?.status) return fates;
			if (now.status === "dismissed" && fates.push(fate("dismissed", "Someone with write access resolved its thread.")), now.status === "fixed") {
				let wasRefuted = now.rulings.at(-1)?.verdict === "refuted";
				fates.push(fate("fixed", wasRefuted ? "The challenger refuted it after a change." : "Its code is gone."));
			}
			return now.status === "open" && before && fates.push(fate("reopened", "It stands again.")), now.status === "open" && !before && !now.posted && fates.push(fate("listed", "It was reported with no inline comment.")), fates;
		}
		function measureReview(bench, { review, work, decisions }, fates) {
			let files = (state) => review.coverage.filter((file) => file.state === state).length, ended = (outcome) => fates.filter((fate) => fate.outcome === outcome).length, known = new Set(bench.knowledge.map(({ id }) => id)), cited = decisions.flatMap(({ rule }) => typeof rule == "string" && known.has(rule) ? [rule] : []);
			return {
				verdict: review.verdict,
				complete: review.complete,
				failures: work.failures,
				files: {
					reviewed: files("reviewed"),
					skipped: files("skipped"),
					failed: files("failed")
				},
				units: {
					total: work.units,
					reused: work.reused
				},
				findings: {
					proposed: work.proposed,
					invalid: bench.runner?.meter.roles.reviewer?.invalid ?? {
						syntax: 0,
						schema: 0,
						meaning: 0
					},
					refuted: ended("refuted"),
					suppressed: ended("suppressed"),
					duplicate: ended("duplicate"),
					posted: ended("posted"),
					fixed: ended("fixed"),
					dismissed: ended("dismissed"),
					open: review.findings.length
				},
				knowledge: (0, _run_record_js__WEBPACK_IMPORTED_MODULE_6__.a)(bench, work.shown, cited)
			};
		}
	}),
	32306: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			B: () => saveRun,
			a: () => knowledgeMetrics
		});
		var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598), _common_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40218), _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51693), _common_version_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(35024), _roles_meter_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(42911), _state_decision_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89841), _state_journal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1893), _state_layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80138), _state_metrics_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82051), _options_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59165);
		async function saveRun(host, store, bench, record) {
			if (host.options["dry-run"]) return null;
			let { command, subject, commit } = record, metrics = {
				...measure(host, bench, record),
				...record.metrics
			}, { run, time, scope, versions, roles } = metrics, models = Object.fromEntries(Object.entries(roles).map(([role, { model }]) => [role, model])), guardrails = bench.gate.decisions.map((decision) => ({
				type: "guardrail",
				...decision
			})), all = [
				{
					type: "run",
					command,
					commit,
					versions,
					models
				},
				...record.decisions,
				...guardrails
			], decisions = JSON.parse(await bench.gate.redact(JSON.stringify(all))), appendRecords = async (latest) => {
				let folder = subject && (0, _state_layout_js__WEBPACK_IMPORTED_MODULE_5__.XW)(subject, scope), journal = folder === null ? null : new _state_journal_js__WEBPACK_IMPORTED_MODULE_4__.CQ(_state_decision_log_js__WEBPACK_IMPORTED_MODULE_3__.Yv, folder), entries = journal ? (0, _state_decision_log_js__WEBPACK_IMPORTED_MODULE_3__.cy)(await journal.last(latest), decisions, run, time) : [], last = entries.at(-1), log = last && folder ? {
					folder,
					seq: last.seq,
					hash: last.hash
				} : null, writes = await journal?.append(latest, entries) ?? new Map();
				return !(subject !== null && "branch" in subject) && !(await latest.list("")).some(({ name }) => name === "README.md") && writes.set("README.md", "# Precedent's state\n\nThis branch holds Precedent's findings, decision logs, lessons and metrics. It shares no history with the code:\ndo not merge it.\n\nThis page becomes a dashboard when the workflow next runs on its schedule. To fill it now, start the workflow\nfrom the Actions tab with no pull request number. In a clone, `precedent report` prints the same figures.\n"), writes.set((0, _state_layout_js__WEBPACK_IMPORTED_MODULE_5__.JE)(time, run), (0, _state_journal_js__WEBPACK_IMPORTED_MODULE_4__.Lb)(_state_metrics_js__WEBPACK_IMPORTED_MODULE_6__.C, [{
					...metrics,
					log
				}]));
			}, about = subject === null ? "" : ` of ${"pull" in subject ? `pull request ${subject.pull}` : subject.branch}`;
			try {
				return await store.commit(`Record ${command} run ${run}${about}`, [...record.updates, appendRecords]), null;
			} catch (error) {
				return `State could not be saved, so the next run will repeat this work. ${(0, _common_errors_js__WEBPACK_IMPORTED_MODULE_2__.bD)(error)}`;
			}
		}
		function knowledgeMetrics({ knowledge }, shown, cited) {
			let local = knowledge.filter(({ source }) => source.layer === "local").length;
			return {
				entries: knowledge.length,
				local,
				shown,
				cited
			};
		}
		function measure({ options }, bench, { command, subject, commit }) {
			let { contract, knowledge, gate, runner } = bench, roles = Object.values(contract.roles), decided = (action) => gate.decisions.filter((decision) => decision.action === action).length;
			return {
				run: (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)().replaceAll("-", "").slice(0, 12),
				time: new Date().toISOString(),
				scope: (0, _options_js__WEBPACK_IMPORTED_MODULE_7__.Od)(options),
				command,
				pull: subject && "pull" in subject ? subject.pull : null,
				commit,
				verdict: null,
				complete: !0,
				failures: [...runner?.meter.failures ?? []],
				duration_ms: Math.round(performance.now()),
				cost_usd: (0, _roles_meter_js__WEBPACK_IMPORTED_MODULE_8__.oh)(runner?.meter).cost_usd,
				versions: {
					precedent: _common_version_js__WEBPACK_IMPORTED_MODULE_9__.x,
					contract: command === "refactor" ? contract.refactor.digest : contract.review.digest,
					kb: (0, _common_digest_js__WEBPACK_IMPORTED_MODULE_1__.b)(knowledge.map(({ source: _, ...fields }) => fields)),
					prompts: Object.fromEntries(roles.map((role) => [role.name, role.digest])),
					schemas: Object.fromEntries(roles.map((role) => [role.name, role.answer.name]))
				},
				files: null,
				units: null,
				findings: null,
				escalations: null,
				steps: null,
				guardrails: {
					redact: decided("redact"),
					block: decided("block"),
					escalate: decided("escalate")
				},
				knowledge: knowledgeMetrics(bench, [], []),
				roles: runner?.meter.roles ?? {},
				log: null
			};
		}
	}),
	35024: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { x: () => VERSION });
		let VERSION = "0.1.0";
	}),
	53302: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			L: () => wrap,
			U: () => fit
		});
		var _common_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59789), _common_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85637);
		function fit(rows, characters, more) {
			let used = 0, shown = rows.filter((row) => (used += row.length + 1) <= characters);
			return [...shown, ...shown.length < rows.length ? [more(rows.length - shown.length)] : []].join("\n").trimEnd();
		}
		function wrap(text, columns, indent) {
			let width = Math.max(20, columns - indent.length), breaks = RegExp(`(?=.{${width + 1}})(.{1,${width}}|\\S+) `, "g"), isCode = !1;
			return (0, _common_text_js__WEBPACK_IMPORTED_MODULE_0__.uz)((0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.Qf)(text)).map((line) => (line.startsWith("```") && (isCode = !isCode), isCode ? line : line.replace(breaks, "$1\n"))).join("\n").replace(/^(?=.)/gm, indent);
		}
	}),
	41772: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { W: () => renderSarif });
		var _common_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59789), _common_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35024), _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77199);
		let LEVELS = {
			error: "error",
			warning: "warning",
			suggestion: "note"
		};
		function renderSarif(review) {
			let rules = new Map(review.findings.map((finding) => {
				var ___0;
				return [ruleIdOf(finding), (___0 = ruleIdOf(finding), {
					id: ___0,
					shortDescription: { text: finding.source === "pattern" ? (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.zR)(finding.title) : `Precedent: ${___0}` }
				})];
			})), unfinished = review.coverage.filter(({ state }) => state === "failed"), messages = [...review.notices, ...unfinished.map(({ path, reason }) => `${path}: ${reason}`)], log = {
				$schema: "https://json.schemastore.org/sarif-2.1.0.json",
				version: "2.1.0",
				runs: [{
					tool: { driver: {
						name: "Precedent",
						semanticVersion: _common_version_js__WEBPACK_IMPORTED_MODULE_0__.x,
						rules: [...rules.values()]
					} },
					invocations: [{
						executionSuccessful: review.complete && review.failure === null,
						toolExecutionNotifications: messages.map((text) => ({
							level: "warning",
							message: { text: (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.zR)(text) }
						}))
					}],
					results: review.findings.map(toResult),
					properties: { verdict: review.verdict }
				}]
			};
			return (0, _json_js__WEBPACK_IMPORTED_MODULE_2__.h)(log);
		}
		function ruleIdOf({ rule, source, category }) {
			return rule === null ? source === "secret" ? "secret" : category : /^\d+$/.test(rule) ? `principle-${rule}` : rule;
		}
		function toResult(finding) {
			let { id, path, side, start_line, end_line, quote, severity, category, title, body, suggestion } = finding, artifactLocation = { uri: path.split("/").map(encodeURIComponent).join("/") }, range = {
				startLine: start_line,
				endLine: end_line
			}, region = side === "new" ? {
				...range,
				snippet: { text: quote }
			} : { startLine: 1 }, removal = side === "old" ? `

This concerns the removed lines ${start_line}-${end_line}.` : "", replacement = {
				deletedRegion: range,
				insertedContent: { text: suggestion?.replace(/\r?\n$/, "") }
			};
			return {
				ruleId: ruleIdOf(finding),
				level: LEVELS[severity],
				message: { text: (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.zR)(`${title}

${body}${removal}`) },
				locations: [{ physicalLocation: {
					artifactLocation,
					region
				} }],
				partialFingerprints: { "precedent/v1": id },
				...suggestion !== null && { fixes: [{ artifactChanges: [{
					artifactLocation,
					replacements: [replacement]
				}] }] },
				properties: { category }
			};
		}
	}),
	44453: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { B: () => renderSummary });
		var _common_escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59789), _common_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85637), _fit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53302), _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56809);
		let STATE_ORDER = [
			"failed",
			"skipped",
			"reviewed"
		];
		function renderSummary(review, options = {}) {
			let { characters = 44e3 } = options, more = (rest) => `and ${rest} more, in the result file`, issues = review.findings.map((finding) => renderIssue(finding, review, options)), nothing = review.complete ? "None found." : "None found in what could be checked.", notes = (texts, prefix, share) => (0, _fit_js__WEBPACK_IMPORTED_MODULE_1__.U)(texts.map((text) => `${prefix}${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.ln)((0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.xv)(text, 500))}`), characters * share, (rest) => `${prefix}${more(rest)}`);
			return [
				"## Precedent review",
				"### Summary",
				review.summary.length <= characters * .1 && review.summary || `${(0, _wording_js__WEBPACK_IMPORTED_MODULE_0__.Dc)(review)}.`,
				"### Issues",
				(0, _fit_js__WEBPACK_IMPORTED_MODULE_1__.U)(issues, characters * .5, (rest) => `- ${more(rest)}`) || nothing,
				"### Verdict",
				`**${review.verdict}**: ${review.reason}`,
				notes(review.escalations.map(({ reason }) => reason), "- ", .05),
				review.notices.length > 0 && `> [!NOTE]
${notes(review.notices, "> - ", .12)}`,
				renderCoverage(review, characters * .2)
			].filter(Boolean).join("\n\n");
		}
		function renderIssue(finding, review, { webUrl, commented }) {
			let { id, path, side, start_line, end_line, severity, title, body, suggestion } = finding, commit = side === "new" ? review.head : review.base, place = (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.SS)((0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.Qf)((0, _wording_js__WEBPACK_IMPORTED_MODULE_0__.$t)(finding))), file = path.split("/").map(encodeURIComponent).join("/").replaceAll("(", "%28").replaceAll(")", "%29"), link = webUrl && commit ? `[${place}](${webUrl}/blob/${commit}/${file}#L${start_line}-L${end_line})` : place, headline = `- **${_wording_js__WEBPACK_IMPORTED_MODULE_0__.Gs[severity]}** in ${link}: ${title}`;
			if (commented?.has(id)) return headline;
			let text = body.replace(/(?<=^|\t)([^\t\n]*)\t/gm, (_, before) => before + " ".repeat(4 - before.length % 4));
			return `${headline}

${(suggestion === null ? text : `${text}

Suggested code:

${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.DV)(suggestion)}`).replace(/^(?=.)/gm, "  ")}
`;
		}
		function renderCoverage(review, characters) {
			if (review.coverage.length === 0) return "";
			let rows = STATE_ORDER.flatMap((state) => review.coverage.filter((file) => file.state === state)).map(({ path, state, reason }) => `| ${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.xR)((0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.SS)((0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.Qf)(path)))} | ${state} | ${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.xR)((0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.ln)(reason ?? ""))} |`);
			return [
				`<details${review.coverage.some(({ state }) => state === "failed") ? " open" : ""}><summary>${(0, _wording_js__WEBPACK_IMPORTED_MODULE_0__.Dc)(review)}${review.head ? `, at ${review.head.slice(0, 7)}` : ""}</summary>`,
				`| File | State | Note |
|---|---|---|
${(0, _fit_js__WEBPACK_IMPORTED_MODULE_1__.U)(rows, characters, (rest) => `| and ${rest} more, in the result file | | |`)}`,
				"</details>"
			].join("\n\n");
		}
	}),
	89841: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Yv: () => DECISIONS,
			cy: () => chain,
			qQ: () => hashOf
		});
		var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994), _common_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40218);
		let DECISIONS = {
			name: "decisions",
			version: 1,
			schema: zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
				seq: zod__WEBPACK_IMPORTED_MODULE_1__.Whr().min(1),
				time: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
				run: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
				decision: zod__WEBPACK_IMPORTED_MODULE_1__.g1P(zod__WEBPACK_IMPORTED_MODULE_1__.YjP(), zod__WEBPACK_IMPORTED_MODULE_1__.L5J()).refine((decision) => typeof decision.type == "string"),
				prev: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().nullable(),
				hash: zod__WEBPACK_IMPORTED_MODULE_1__.YjP()
			})
		};
		function hashOf({ seq, time, run, decision, prev }) {
			return (0, _common_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([
				seq,
				time,
				run,
				decision,
				prev
			], 64);
		}
		function chain(last, decisions, run, time) {
			let entries = [];
			for (let decision of decisions) {
				let previous = entries.at(-1) ?? last, entry = {
					seq: (previous?.seq ?? 0) + 1,
					time,
					run,
					decision,
					prev: previous?.hash ?? null
				};
				entries.push({
					...entry,
					hash: hashOf(entry)
				});
			}
			return entries;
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
	61318: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { E: () => diffArrays });
		var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63102);
		class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__.A {
			tokenize(value) {
				return value.slice();
			}
			join(value) {
				return value;
			}
			removeEmpty(value) {
				return value;
			}
		}
		let arrayDiff = new ArrayDiff();
		function diffArrays(oldArr, newArr, options) {
			return arrayDiff.diff(oldArr, newArr, options);
		}
	}),
	63102: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { A: () => Diff });
		class Diff {
			diff(oldStr, newStr, options = {}) {
				let callback;
				typeof options == "function" ? (callback = options, options = {}) : "callback" in options && (callback = options.callback);
				let oldString = this.castInput(oldStr, options), newString = this.castInput(newStr, options), oldTokens = this.removeEmpty(this.tokenize(oldString, options)), newTokens = this.removeEmpty(this.tokenize(newString, options));
				return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
			}
			diffWithOptionsObj(oldTokens, newTokens, options, callback) {
				let done = (value) => {
					if (value = this.postProcess(value, options), callback) setTimeout(function() {
						callback(value);
					}, 0);
					else return value;
				}, newLen = newTokens.length, oldLen = oldTokens.length, editLength = 1, maxEditLength = newLen + oldLen;
				options.maxEditLength != null && (maxEditLength = Math.min(maxEditLength, options.maxEditLength));
				let maxExecutionTime = options.timeout ?? 1e400, abortAfterTimestamp = Date.now() + maxExecutionTime, bestPath = [{
					oldPos: -1,
					lastComponent: void 0
				}], newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
				if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
				let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400, execEditLength = () => {
					for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
						let basePath, removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
						removePath && (bestPath[diagonalPath - 1] = void 0);
						let canAdd = !1;
						if (addPath) {
							let addPathNewPos = addPath.oldPos - diagonalPath;
							canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
						}
						let canRemove = removePath && removePath.oldPos + 1 < oldLen;
						if (!canAdd && !canRemove) bestPath[diagonalPath] = void 0;
						else {
							if (basePath = !canRemove || canAdd && removePath.oldPos < addPath.oldPos ? this.addToPath(addPath, !0, !1, 0, options) : this.addToPath(removePath, !1, !0, 1, options), newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options), basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || !0;
							bestPath[diagonalPath] = basePath, basePath.oldPos + 1 >= oldLen && (maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1)), newPos + 1 >= newLen && (minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1));
						}
					}
					editLength++;
				};
				if (callback) (function exec() {
					setTimeout(function() {
						if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
						execEditLength() || exec();
					}, 0);
				})();
				else for (; editLength <= maxEditLength && Date.now() <= abortAfterTimestamp;) {
					let ret = execEditLength();
					if (ret) return ret;
				}
			}
			addToPath(path, added, removed, oldPosInc, options) {
				let last = path.lastComponent;
				return last && !options.oneChangePerToken && last.added === added && last.removed === removed ? {
					oldPos: path.oldPos + oldPosInc,
					lastComponent: {
						count: last.count + 1,
						added,
						removed,
						previousComponent: last.previousComponent
					}
				} : {
					oldPos: path.oldPos + oldPosInc,
					lastComponent: {
						count: 1,
						added,
						removed,
						previousComponent: last
					}
				};
			}
			extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
				let newLen = newTokens.length, oldLen = oldTokens.length, oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
				for (; newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options);) newPos++, oldPos++, commonCount++, options.oneChangePerToken && (basePath.lastComponent = {
					count: 1,
					previousComponent: basePath.lastComponent,
					added: !1,
					removed: !1
				});
				return commonCount && !options.oneChangePerToken && (basePath.lastComponent = {
					count: commonCount,
					previousComponent: basePath.lastComponent,
					added: !1,
					removed: !1
				}), basePath.oldPos = oldPos, newPos;
			}
			equals(left, right, options) {
				return options.comparator ? options.comparator(left, right) : left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
			}
			removeEmpty(array) {
				let ret = [];
				for (let i = 0; i < array.length; i++) array[i] && ret.push(array[i]);
				return ret;
			}
			castInput(value, options) {
				return value;
			}
			tokenize(value, options) {
				return Array.from(value);
			}
			join(chars) {
				return chars.join("");
			}
			postProcess(changeObjects, options) {
				return changeObjects;
			}
			get useLongestToken() {
				return !1;
			}
			buildValues(lastComponent, newTokens, oldTokens) {
				let components = [], nextComponent;
				for (; lastComponent;) components.push(lastComponent), nextComponent = lastComponent.previousComponent, delete lastComponent.previousComponent, lastComponent = nextComponent;
				components.reverse();
				let componentLen = components.length, componentPos = 0, newPos = 0, oldPos = 0;
				for (; componentPos < componentLen; componentPos++) {
					let component = components[componentPos];
					if (component.removed) component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count)), oldPos += component.count;
					else {
						if (!component.added && this.useLongestToken) {
							let value = newTokens.slice(newPos, newPos + component.count);
							value = value.map(function(value, i) {
								let oldValue = oldTokens[oldPos + i];
								return oldValue.length > value.length ? oldValue : value;
							}), component.value = this.join(value);
						} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
						newPos += component.count, component.added || (oldPos += component.count);
					}
				}
				return components;
			}
		}
	}),
	70370: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { A: () => pLimit });
		class Node {
			value;
			next;
			constructor(value) {
				this.value = value;
			}
		}
		class Queue {
			#head;
			#tail;
			#size;
			constructor() {
				this.clear();
			}
			enqueue(value) {
				let node = new Node(value);
				this.#head ? (this.#tail.next = node, this.#tail = node) : (this.#head = node, this.#tail = node), this.#size++;
			}
			dequeue() {
				let current = this.#head;
				if (current) return this.#head = this.#head.next, this.#size--, this.#head || (this.#tail = void 0), current.value;
			}
			peek() {
				if (this.#head) return this.#head.value;
			}
			clear() {
				this.#head = void 0, this.#tail = void 0, this.#size = 0;
			}
			get size() {
				return this.#size;
			}
			*[Symbol.iterator]() {
				let current = this.#head;
				for (; current;) yield current.value, current = current.next;
			}
			*drain() {
				for (; this.#head;) yield this.dequeue();
			}
		}
		function pLimit(concurrency) {
			let rejectOnClear = !1;
			if (typeof concurrency == "object" && ({concurrency, rejectOnClear = !1} = concurrency), validateConcurrency(concurrency), typeof rejectOnClear != "boolean") throw TypeError("Expected `rejectOnClear` to be a boolean");
			let queue = new Queue(), activeCount = 0, resumeNext = () => {
				activeCount < concurrency && queue.size > 0 && (activeCount++, queue.dequeue().run());
			}, next = () => {
				activeCount--, resumeNext();
			}, run = async (function_, resolve, arguments_) => {
				let result = (async () => function_(...arguments_))();
				resolve(result);
				try {
					await result;
				} catch {}
				next();
			}, enqueue = (function_, resolve, reject, arguments_) => {
				let queueItem = { reject };
				new Promise((internalResolve) => {
					queueItem.run = internalResolve, queue.enqueue(queueItem);
				}).then(run.bind(void 0, function_, resolve, arguments_)), activeCount < concurrency && resumeNext();
			}, generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
				enqueue(function_, resolve, reject, arguments_);
			});
			return Object.defineProperties(generator, {
				activeCount: { get: () => activeCount },
				pendingCount: { get: () => queue.size },
				clearQueue: { value() {
					if (!rejectOnClear) {
						queue.clear();
						return;
					}
					let abortError = AbortSignal.abort().reason;
					for (; queue.size > 0;) queue.dequeue().reject(abortError);
				} },
				concurrency: {
					get: () => concurrency,
					set(newConcurrency) {
						validateConcurrency(newConcurrency), concurrency = newConcurrency, queueMicrotask(() => {
							for (; activeCount < concurrency && queue.size > 0;) resumeNext();
						});
					}
				},
				map: { async value(iterable, function_) {
					let promises = [];
					try {
						Array.from(iterable, (value, index) => {
							let promise = generator(function_, value, index);
							return promises.push(promise), promise;
						});
					} catch (error) {
						for (let promise of promises) promise.catch(() => {});
						throw error;
					}
					return Promise.all(promises);
				} }
			}), generator;
		}
		function validateConcurrency(concurrency) {
			if (!((Number.isInteger(concurrency) || concurrency === 1e400) && concurrency > 0)) throw TypeError("Expected `concurrency` to be a number from 1 and up");
		}
	})
};
