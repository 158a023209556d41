export const id = 7573;
export const ids = [7573];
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
	56809: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$t: () => placeOf,
			Dc: () => countFiles,
			Gs: () => SEVERITY_LABELS,
			Gt: () => countFindings,
			P9: () => describeCost,
			P_: () => describeUsage,
			S$: () => countDropped,
			cz: () => detailsOf,
			l7: () => describeGate
		});
		var _common_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85637), _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22494);
		let SEVERITY_LABELS = {
			error: "Error",
			warning: "Warning",
			suggestion: "Suggestion"
		};
		function placeOf({ path, side, start_line, end_line }) {
			return `${path}:${start_line}${end_line > start_line ? `-${end_line}` : ""}${side === "old" ? " (removed)" : ""}`;
		}
		function detailsOf({ category, rule, ruling, id }) {
			let cited = rule === null ? [] : [/^\d+$/.test(rule) ? `principle ${rule}` : `rule ${rule}`], doubt = {
				confirmed: [],
				uncertain: ["not confirmed"],
				unchallenged: ["not double-checked"]
			}[ruling];
			return [
				category,
				...cited,
				...doubt,
				id
			];
		}
		function countFindings(findings) {
			return countEach(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.oC, findings.map(({ severity }) => severity), _common_text_js__WEBPACK_IMPORTED_MODULE_1__.LS);
		}
		function countFiles({ coverage }) {
			let states = countEach([
				"reviewed",
				"skipped",
				"failed"
			], coverage.map(({ state }) => state), (n, state) => `${n} ${state}`);
			return coverage.length === 0 ? "No files changed" : `${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_1__.LS)(coverage.length, "file")}: ${states}`;
		}
		function describeGate({ complete, findings, reason }, failOn) {
			return `fail-on is ${failOn}. ${complete ? `Found ${countFindings(findings)}.` : reason}`;
		}
		function countDropped({ dropped }) {
			let counts = countEach([
				"refuted",
				"suppressed",
				"duplicate"
			], dropped.map(({ outcome }) => outcome), (n, outcome) => `${n} ${outcome}`);
			return counts && `Left out: ${counts}`;
		}
		function describeUsage({ usage }) {
			let { calls, input_tokens, output_tokens, cost_usd } = usage;
			if (calls === 0) return "No model calls";
			let tokens = input_tokens === null || output_tokens === null ? "tokens unknown" : (0, _common_text_js__WEBPACK_IMPORTED_MODULE_1__.LS)(input_tokens + output_tokens, "token"), cost = cost_usd === null ? "cost unknown" : describeCost(cost_usd);
			return `${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_1__.LS)(calls, "model call")}, ${tokens}, ${cost}`;
		}
		function describeCost(usd) {
			return `$${usd.toFixed(usd < .1 ? 4 : 2)}`;
		}
		function countEach(kinds, values, say) {
			return kinds.map((kind) => [values.filter((value) => value === kind).length, kind]).flatMap(([count, kind]) => count > 0 ? [say(count, kind)] : []).join(", ");
		}
	}),
	31601: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { x: () => locate });
		var _common_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29229), _git_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91651), _anchor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58432), _draft_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96866);
		async function locate(known, context) {
			let twins = (0, _common_collections_js__WEBPACK_IMPORTED_MODULE_3__.$z)(known.toReversed(), _draft_js__WEBPACK_IMPORTED_MODULE_2__.c), places = new Map();
			for (let group of twins.values()) {
				let free = await candidates(group.find(({ on_context }) => on_context) ?? group[0], context), hasEnded = ({ status }) => status === "fixed" || status === "dropped", [live, ended] = [group.filter((each) => !hasEnded(each)), group.filter(hasEnded)], moves = pairUp(linesOf(live), free), rest = free.filter((place) => ![...moves.values()].includes(place)), returns = pairUp(linesOf(ended), rest.length > 0 ? rest : free);
				for (let finding of group) {
					let place = (hasEnded(finding) ? returns : moves).get(finding.start_line);
					place && places.set(finding.id, place);
				}
			}
			return places;
		}
		function linesOf(findings) {
			return [...new Set(findings.map(({ start_line }) => start_line))].sort((a, b) => a - b);
		}
		function pairUp(lines, places) {
			if (lines.length === places.length) return new Map(places.map((place, index) => [lines[index] ?? 0, place]));
			let pairs = lines.flatMap((line) => places.map((place) => ({
				line,
				place,
				gap: Math.abs(place.start_line - line)
			}))), [paired, taken] = [new Map(), new Set()];
			for (let { line, place } of pairs.sort((a, b) => a.gap - b.gap)) paired.has(line) || taken.has(place) || (paired.set(line, place), taken.add(place));
			return paired;
		}
		async function candidates(finding, { change, files }) {
			let { path, side, quote, start_line, end_line, on_context } = finding;
			if (finding.source === "check") {
				let lines = (0, _anchor_js__WEBPACK_IMPORTED_MODULE_1__.m5)([(0, _anchor_js__WEBPACK_IMPORTED_MODULE_1__.z8)(await (0, _git_tree_js__WEBPACK_IMPORTED_MODULE_0__.y)(change.after, path) ?? "")], quote);
				return (lines.length > 0 ? lines : [{
					start_line,
					end_line,
					quote
				}]).map((anchor) => ({
					...anchor,
					path
				}));
			}
			let inHunks = (file) => (0, _anchor_js__WEBPACK_IMPORTED_MODULE_1__.m5)((0, _anchor_js__WEBPACK_IMPORTED_MODULE_1__.Bo)(file, side), quote).filter((anchor) => on_context || (0, _anchor_js__WEBPACK_IMPORTED_MODULE_1__.Hq)(file, side, anchor)).map((anchor) => ({
				...anchor,
				path: file.path
			})), file = change.files.find((each) => each.path === path && (side === "old" || each.status !== "deleted")) ?? change.files.find((each) => each.oldPath === path && each.status === "renamed");
			if (!file) return [...files.values()].filter(({ status }) => status !== "modified").flatMap(inHunks);
			let isReviewed = files.has(file.path), places = inHunks(file);
			if (places.length > 0 || isReviewed && !on_context) return places;
			let text = await (0, _git_tree_js__WEBPACK_IMPORTED_MODULE_0__.y)(side === "new" ? change.after : change.before, side === "new" ? file.path : file.oldPath);
			return text === null ? isReviewed ? [] : [{
				path: file.path,
				start_line,
				end_line,
				quote
			}] : (0, _anchor_js__WEBPACK_IMPORTED_MODULE_1__.m5)([(0, _anchor_js__WEBPACK_IMPORTED_MODULE_1__.z8)(text)], quote).map((anchor) => ({
				...anchor,
				path: file.path
			}));
		}
	}),
	28915: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			EO: () => escalateAlerts,
			Mr: () => escalateFiles,
			Sz: () => escalateDoubts,
			ZE: () => escalateLate
		});
		var _common_config_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50787), _common_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40218), _common_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10852), _git_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5231), _units_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85966), _verdict_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94176);
		async function escalateFiles(change, settings, configDir) {
			let folders = ["contracts", "kb"].map((folder) => (0, _common_config_file_js__WEBPACK_IMPORTED_MODULE_0__.eQ)(configDir, folder)), kinds = [[(path) => folders.some((folder) => (0, _git_paths_js__WEBPACK_IMPORTED_MODULE_3__.UO)(path, folder) || (0, _git_paths_js__WEBPACK_IMPORTED_MODULE_3__.UO)(folder, path)), "It changes the contract or the knowledge base"], [(0, _common_glob_js__WEBPACK_IMPORTED_MODULE_2__.jN)(settings.sensitive), "It changes paths that the contract marks as sensitive"]], contentOf = async ({ path, status, hunks, modeChange }) => {
				if (hunks.length > 0) return [
					path,
					status,
					modeChange,
					(0, _units_js__WEBPACK_IMPORTED_MODULE_4__.Wy)(hunks)
				];
				let bytes = status === "deleted" ? Buffer.alloc(0) : await change.after.read(path);
				return [
					path,
					status,
					modeChange,
					bytes ? (0, _common_digest_js__WEBPACK_IMPORTED_MODULE_1__.b)(bytes.toString("base64")) : change.head
				];
			}, escalations = [];
			for (let [matches, what] of kinds) {
				let files = change.files.filter(({ path, oldPath }) => matches(path) || matches(oldPath));
				if (files.length === 0) continue;
				let key = (0, _common_digest_js__WEBPACK_IMPORTED_MODULE_1__.b)([what, await Promise.all(files.map(contentOf))]);
				escalations.push({
					key,
					reason: `${what}: ${listSome(files.map(({ path }) => path))}.`,
					sticky: !1
				});
			}
			return escalations;
		}
		function escalateAlerts(alerts) {
			return [...new Set(alerts.map(({ reason }) => reason))].map((reason) => {
				let alike = alerts.filter((alert) => alert.reason === reason), places = alike.map(({ where }) => where);
				return {
					key: (0, _common_digest_js__WEBPACK_IMPORTED_MODULE_1__.b)([reason, alike.map(({ where, fingerprint }) => [where.replace(/:\d+$/, ""), fingerprint])]),
					reason: `${reason.replace(/\.$/, "")}: ${listSome(places)}.`,
					sticky: !0
				};
			});
		}
		function escalateDoubts(findings) {
			let doubts = findings.filter(({ severity, ruling }) => severity === "error" && ruling === "uncertain");
			if (doubts.length === 0) return [];
			let places = listSome(doubts.map(({ path, start_line }) => `${path}:${start_line}`));
			return [{
				key: (0, _common_digest_js__WEBPACK_IMPORTED_MODULE_1__.b)(doubts.map(({ id }) => id).sort()),
				reason: `A possible error could be neither confirmed nor ruled out: ${places}.`,
				sticky: !1
			}];
		}
		function escalateLate(review, standing) {
			let late = standing.filter(({ key }) => !review.escalations.some((each) => each.key === key));
			late.length !== 0 && (review.verdict === "APPROVE" && Object.assign(review, (0, _verdict_js__WEBPACK_IMPORTED_MODULE_5__.LD)(review.findings, late, [])), review.escalations.push(...late));
		}
		function listSome(names) {
			let rest = names.length - 3;
			return names.slice(0, 3).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
		}
	}),
	73923: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { r: () => reviewChange });
		var collections = __webpack_require__(29229), review_memory = __webpack_require__(3286), vocabulary = __webpack_require__(22494), challenger = __webpack_require__(61824), profiles = __webpack_require__(61267), review_standing = __webpack_require__(34269);
		let NO_OBJECTION = /^\W*(?:$|(?:ok|okay|none|null|n\/a|no violations?)\b)/i;
		function settle(judgements, context) {
			let ruled = judgements.filter((judgement) => "ruling" in judgement), unseen = new Set(ruled.map(({ finding }) => finding).filter(isUnseen)), dropped = [];
			for (let judgement of judgements) {
				let { finding } = judgement, on = (0, review_standing.Z5)(finding, context);
				if ("failure" in judgement) {
					(0, review_standing.Jx)(judgement.failure.kind) && (finding.rulings = [...finding.rulings, {
						on,
						verdict: "unanswered"
					}]);
					continue;
				}
				let { ruling, model, duplicateOf } = judgement, verdict = effectiveVerdict(ruling, finding);
				finding.rulings = [...finding.rulings, {
					on,
					verdict
				}], finding.worth = ruling.worth, context.record({
					type: "ruling",
					...ruling,
					finding: finding.id,
					duplicate_of: duplicateOf?.id ?? null,
					model,
					effect: verdict
				});
				let objection = verdict === "refuted" ? ruling.reason : objectionTo(judgement, context);
				objection !== null && unseen.has(finding) && dropped.push(drop(finding, verdict === "refuted" && ruling.rule === null ? "refuted" : "suppressed", objection));
			}
			return [...dropped, ...mergeRepeats(ruled, unseen)];
		}
		function mergeRepeats(ruled, unseen) {
			let mergedInto = new Map(), survivorOf = (finding) => {
				let next = mergedInto.get(finding);
				return next ? survivorOf(next) : finding;
			}, verdictOn = ({ rulings }) => rulings.at(-1)?.verdict, isLive = (each) => each.status !== "dropped" && verdictOn(each) !== "refuted", mayGo = (each) => unseen.has(each) && each.source === "reviewer", outweighs = (a, b) => a.severity === b.severity ? verdictOn(a) === "confirmed" && verdictOn(b) !== "confirmed" : (0, vocabulary.du)(a.severity, b.severity);
			return ruled.flatMap((judgement) => {
				let [finding, other] = [survivorOf(judgement.finding), survivorOf(judgement.duplicateOf ?? judgement.finding)], [kept, repeat] = mayGo(finding) && !(mayGo(other) && outweighs(finding, other)) ? [other, finding] : [finding, other];
				return kept === repeat || !isLive(kept) || !isLive(repeat) || !mayGo(repeat) ? [] : ((0, vocabulary.du)(kept.severity, repeat.severity) || (kept.severity = repeat.severity), mergedInto.set(repeat, kept), repeat.duplicate_of = kept.id, [drop(repeat, "duplicate", `It is the same problem as ${kept.id}.`)]);
			});
		}
		function drop(finding, outcome, reason) {
			return finding.status = "dropped", {
				id: finding.id,
				path: finding.path,
				line: finding.start_line,
				title: finding.title,
				outcome,
				reason
			};
		}
		function isUnseen({ posted, rulings }) {
			return !posted && !rulings.some(({ verdict }) => verdict === "confirmed" || verdict === "uncertain");
		}
		function effectiveVerdict({ verdict, evidence, rule }, { source }) {
			return verdict === "refuted" && rule !== null ? "refuted" : source === "reviewer" ? verdict === "refuted" && evidence === null ? "uncertain" : verdict : "confirmed";
		}
		function objectionTo({ finding, ruling }, context) {
			if (finding.severity === "error" || finding.source !== "reviewer") return null;
			if (!NO_OBJECTION.test(ruling.policy)) return `It goes against the contract: ${ruling.policy}`;
			let { leastWorth } = (0, profiles.d)(context), { profile } = context.contract.review.settings;
			return ruling.worth >= leastWorth ? null : `It is worth ${ruling.worth} out of 10, and the ${profile} profile asks for ${leastWorth}.`;
		}
		async function adjudicate(findings, runner, retry, context) {
			let { min_severity } = context.contract.review.settings, open = () => findings.filter(({ status }) => status === "open"), dropped = open().filter((finding) => isUnseen(finding) && !(0, vocabulary.du)(finding.severity, min_severity)).map((finding) => drop(finding, "suppressed", `The contract's min_severity is ${min_severity}.`)), pending = open().filter((finding) => context.files.has(finding.path) && (0, review_standing.YP)(finding, context) === "unchallenged" && (retry || (0, review_standing.dE)(finding, context) < review_standing.PV)), settled = findings.filter((each) => ["open", "dismissed"].includes(each.status) && !pending.includes(each)), judgements = runner ? await (0, challenger.y)(pending, settled, runner, context) : [];
			dropped.push(...settle(judgements, context));
			for (let finding of open()) (0, review_standing.YP)(finding, context) === "refuted" && (finding.status = isUnseen(finding) ? "dropped" : "fixed");
			return {
				dropped,
				failures: judgements.flatMap((judgement) => "failure" in judgement ? [judgement.failure] : [])
			};
		}
		var batches = __webpack_require__(58597), common_text = __webpack_require__(85637), settings = __webpack_require__(5162), meter = __webpack_require__(42911), review_anchor = __webpack_require__(58432);
		function coverageOf(skips, failures, { change, units }) {
			return change.files.map((file) => {
				let { path } = file, skip = skips.get(path);
				if (skip) return {
					path,
					state: "skipped",
					reason: skip.reason
				};
				if (!failures) return {
					path,
					state: "skipped",
					reason: "scanned only, as there is no model key"
				};
				let failure = units.get(path)?.map(({ key }) => failures.get(key)).find(Boolean);
				return failure ? {
					path,
					state: "failed",
					reason: `${failure.kind === "invalid" ? "UNVALIDATED. " : ""}${failure.message}`
				} : {
					path,
					state: "reviewed",
					reason: hasCutLines(file) ? "very long lines were cut" : null
				};
			});
		}
		function hasCutLines({ hunks }) {
			return hunks.some(({ lines }) => lines.some(({ kind, text }) => kind === "added" && text.length > review_anchor.m0));
		}
		var review_escalations = __webpack_require__(28915), review = __webpack_require__(60075), digest = __webpack_require__(40218), carry_over = __webpack_require__(31601), review_draft = __webpack_require__(96866);
		let WITHHELD = "(Withheld for its wording.)";
		async function reconcile(drafts, history, context) {
			let known = history.findings.filter(({ id, status, source, duplicate_of }) => status !== "dropped" || source === "pattern" || duplicate_of && history.recalled.has(id)), places = await (0, carry_over.x)(known, context), findings = known.map((finding) => function moveTo(finding, place) {
				return {
					...finding,
					...place,
					...place && place.quote !== finding.quote && { suggestion: null }
				};
			}(finding, places.get(finding.id))), matches = matchDrafts(drafts, findings.filter(({ id }) => places.has(id))), raised = new Set([...history.recalled, ...[...matches.values()].map(({ id }) => id)]);
			for (let finding of findings) {
				let { id, status, source, path } = finding;
				if (finding.duplicate_of) {
					if (places.has(finding.duplicate_of) || !places.has(id)) continue;
					finding.rulings = [], delete finding.duplicate_of;
				}
				let mustBeRaised = status === "fixed" || source === "check" || source !== "reviewer" && context.files.has(path), stands = places.has(id) && (raised.has(id) || !mustBeRaised);
				history.dismissed.has(id) && (stands || status === "dismissed") ? finding.status = "dismissed" : stands ? finding.status = "open" : status !== "dropped" && (finding.status = "fixed");
			}
			let taken = new Set(findings.map(({ id }) => id)), ids = new Map();
			for (let draft of drafts) {
				let twin = matches.get(draft) ?? findings.find((finding) => repeats(draft, finding)), finding = twin ?? await admit(draft, freeId(draft, taken), context);
				twin ? setsSeverity(draft, twin, findings) && (twin.severity = draft.severity) : findings.push(finding), taken.add(finding.id), ids.set(draft, finding.id);
			}
			return {
				findings,
				ids
			};
		}
		function matchDrafts(drafts, located) {
			let matches = new Map(), free = new Set(located.toSorted((a, b) => Number(a.status === "fixed") - Number(b.status === "fixed"))), isSameTitle = (draft, finding) => draft.title === finding.title, isSameKind = (draft, finding) => draft.source === "reviewer" ? draft.severity !== "error" || finding.severity === "error" : draft.source !== "check" && draft.rule === finding.rule;
			for (let isAlike of [isSameTitle, isSameKind]) for (let draft of drafts.filter((each) => !matches.has(each))) {
				let match = [...free].find((finding) => sharesCode(draft, finding) && (0, review_draft.c)(draft) === (0, review_draft.c)(finding) && isAlike(draft, finding));
				match && free.delete(match) && matches.set(draft, match);
			}
			return matches;
		}
		function setsSeverity(draft, twin, findings) {
			return draft.source === twin.source ? (0, vocabulary.du)(draft.severity, twin.severity) ? !0 : draft.source === "pattern" && !findings.some(({ duplicate_of }) => duplicate_of === twin.id) : !1;
		}
		function repeats(draft, finding) {
			return finding.status === "fixed" || finding.status === "dropped" || !sharesCode(draft, finding) ? !1 : draft.title === finding.title ? !0 : draft.source === "reviewer" ? finding.source === "secret" ? draft.category === "security" : finding.source === "pattern" && draft.rule === finding.rule : draft.rule !== null && draft.rule === finding.rule;
		}
		function sharesCode(a, b) {
			return a.path === b.path && a.side === b.side && (0, review_anchor.$f)(a, b);
		}
		function freeId(draft, taken) {
			for (let ordinal = 0;; ordinal++) {
				let id = (0, digest.b)([(0, review_draft.c)(draft), ordinal], 10);
				if (!taken.has(id)) return id;
			}
		}
		async function admit({ unit: _, origin, ...claim }, id, { gate, files, record }) {
			let [title, body] = [await gate.line(claim.title, `finding ${id}`), await gate.prose(claim.body, `finding ${id}`)], worded = {
				...claim,
				title: title ?? WITHHELD,
				body: body ?? WITHHELD
			};
			record({
				type: "proposed",
				finding: id,
				...worded,
				...origin
			});
			let file = files.get(claim.path), isOnContext = file && !(0, review_anchor.Hq)(file, claim.side, claim);
			return {
				id,
				status: "open",
				posted: !1,
				...worded,
				...isOnContext && { on_context: !0 },
				worth: null,
				rulings: []
			};
		}
		let proposalFields = review.ye.strip();
		function rank(records, context) {
			let { min_severity, max_findings } = context.contract.review.settings, open = records.filter(({ status, posted, severity }) => status === "open" && (posted || (0, vocabulary.du)(severity, min_severity))).sort(byImportance), said = records.filter(({ posted, status }) => posted && status !== "fixed"), room = max_findings - open.filter(({ posted }) => posted).length;
			return open.map((record) => {
				let { id, source, posted } = record, standing = (0, review_standing.tG)(record, context), mustWait = standing === "unchallenged" && said.some((other) => sharesCode(record, other)), inline = posted || !mustWait && room-- > 0;
				return {
					id,
					...proposalFields.parse(record),
					source,
					ruling: standing === "refuted" ? "uncertain" : standing,
					inline
				};
			});
		}
		function byImportance(a, b) {
			let weight = ({ worth, confidence }) => (worth ?? 5) + confidence;
			return vocabulary.oC.indexOf(a.severity) - vocabulary.oC.indexOf(b.severity) || Number(b.source === "secret") - Number(a.source === "secret") || weight(b) - weight(a) || a.path.localeCompare(b.path, "en") || a.start_line - b.start_line;
		}
		var verdict = __webpack_require__(94176);
		function conclude(results, signedOff, bench, context) {
			let { runner, contract } = bench, { settings } = contract.review, findings = rank(results.findings, context), coverage = coverageOf(results.skips, runner && results.unread, context), escalations = [...new Map([...results.escalations, ...(0, review_escalations.Sz)(findings)].map((each) => [each.key, each])).values()].filter(({ key }) => !signedOff.has(key)), unreviewed = coverage.filter(({ path, state }) => state === "failed" || results.skips.get(path)?.isGap).length, unchallenged = findings.filter(({ ruling }) => ruling === "unchallenged").length, gaps = [
				!runner && context.files.size > 0 && "only the scanner ran, as there is no model key",
				unreviewed > 0 && `${(0, common_text.LS)(unreviewed, "file")} could not be reviewed`,
				unchallenged > 0 && `${(0, common_text.LS)(unchallenged, "finding")} could not be challenged`
			].filter((gap) => gap !== !1), hasReviewed = coverage.some(({ state }) => state === "reviewed");
			return {
				version: 1,
				...(0, verdict.LD)(findings, escalations, gaps),
				failure: (0, verdict.A9)(Object.values(results.failures).flat(), settings.mode === "strict", hasReviewed),
				summary: results.summary,
				base: context.change.base,
				head: context.change.head,
				findings,
				dropped: results.dropped,
				coverage,
				escalations,
				notices: [
					...function describeFailures(failures) {
						return Object.entries(failures).flatMap(([role, each]) => [...new Set(each.map(({ message }) => `The ${role} could not finish. ${message}`))].slice(0, 2));
					}(results.failures),
					...bench.notices,
					...overdue(settings)
				],
				usage: (0, meter.oh)(runner?.meter)
			};
		}
		function overdue({ review_by, owners }) {
			return (0, settings.Jv)(review_by) ? [`The contract was due for a review on ${review_by}. ${owners.join(", ") || "Maintainers"}: please look at it again.`] : [];
		}
		var config_file = __webpack_require__(50787), tree = __webpack_require__(91651);
		async function checkConfigChange(original, configDir, context) {
			let folders = ["contracts/", "kb/"].map((folder) => (0, config_file.eQ)(configDir, folder)), isConfig = (path) => folders.some((folder) => path.startsWith(folder)), touched = original.files.filter(({ path, oldPath }) => isConfig(path) || isConfig(oldPath));
			if (touched.length === 0) return [];
			for (let { path, kind, status } of touched) if (kind === "text" && status !== "deleted" && !await original.after.read(path)) return [];
			let { checkConfig } = await __webpack_require__.e(273).then(__webpack_require__.bind(__webpack_require__, 50273)), builtIn = await rolesBeingBuilt(original.after, configDir), flaws = (await checkConfig(original.after, configDir)).flaws.filter(({ file }) => !builtIn.has(file)), isAtHand = ({ severity, file }) => severity === "error" || touched.some(({ path }) => path === file), earlier = flaws.every(isAtHand) ? [] : (await checkConfig(original.before, configDir)).flaws, known = new Set(earlier.map(wordingOf)), reported = flaws.filter((flaw) => isAtHand(flaw) || !known.has(wordingOf(flaw)));
			return Promise.all(reported.map((flaw) => toDraft(flaw, context.change.after)));
		}
		async function rolesBeingBuilt(head, configDir) {
			if ((0, config_file.eQ)(configDir, "contracts") !== "contracts") return new Set();
			let schemas = await head.list("contracts/schemas");
			return new Set(schemas.map(({ path }) => path.replace(/schemas\/(.+)\.v\d+\.json$/, "roles/$1.md")));
		}
		function wordingOf({ file, message }) {
			return `${file} ${message.replace(/:\d+/g, "")}`;
		}
		async function toDraft({ file, line, severity, message }, screened) {
			let overflow = message.length > 200 ? `${(0, common_text.xv)(message, 1e3)}

` : "";
			return {
				path: file,
				side: "new",
				start_line: line,
				end_line: line,
				quote: (0, review_anchor.z8)(await (0, tree.y)(screened, file) ?? "")[line - 1]?.text ?? "",
				severity,
				category: "contract",
				title: (0, common_text.xv)(message, 200),
				body: `${overflow}\`precedent check\` reports this, and can be run before you push.`,
				suggestion: null,
				rule: null,
				confidence: 1,
				source: "check",
				unit: null,
				origin: {}
			};
		}
		var prepare = __webpack_require__(72379), errors = __webpack_require__(51693), kb_patterns = __webpack_require__(40553), kb_select = __webpack_require__(89246);
		let MAX_MATCHES = 2e3;
		async function scan(secrets, context) {
			checkCount(secrets.length);
			let drafts = secrets.map(({ path, line, rule, name }) => {
				let claim = {
					severity: "error",
					category: "security",
					title: `A secret is committed here: ${name}`,
					body: "Revoke it and issue a new one, since removing the line leaves it in the history. Then read it from the environment or a secret store."
				};
				return {
					...placeOf(context.files.get(path), line),
					...claim,
					source: "secret",
					rule: null,
					origin: { check: rule }
				};
			}), patterns = context.knowledge.filter(({ kind }) => kind === "pattern"), searches = [...context.files.values()].map(async (file) => {
				let entries = patterns.filter((entry) => (0, kb_select.Br)(entry, file.path)), added = file.hunks.flatMap(({ lines }) => lines).filter(({ kind }) => kind === "added");
				return entries.length === 0 || added.length === 0 ? [] : {
					file,
					entries,
					added,
					text: await (0, tree.y)(context.change.after, file.path) ?? textFromHunks(file)
				};
			});
			for (let { file, entries, added, text } of (await Promise.all(searches)).flat()) {
				let numbers = new Set(added.map(({ newLine }) => newLine ?? 0)), matches = await (0, kb_patterns.B)(entries, file.path, text, numbers);
				checkCount(drafts.length + matches.length);
				for (let { entry, line } of matches) {
					let { id, severity, category, title, guidance, source } = entry, claim = {
						severity,
						category,
						title,
						body: guidance.trim(),
						rule: id
					};
					drafts.push({
						...placeOf(file, line),
						...claim,
						source: "pattern",
						origin: { entry: source }
					});
				}
			}
			return drafts;
		}
		function checkCount(matches) {
			if (!(matches <= MAX_MATCHES)) throw new errors.yo(`The scanner matched over ${MAX_MATCHES.toLocaleString("en-US")} lines. Add generated files to the contract's exclude, or review the change in parts.`);
		}
		function placeOf(file, line) {
			let isIt = ({ newLine }) => newLine === line, quote = (0, review_anchor.RK)(file?.hunks.find(({ lines }) => lines.some(isIt))?.lines.find(isIt)?.text ?? ""), range = {
				start_line: line,
				end_line: line
			};
			return {
				path: file?.path ?? "",
				side: "new",
				...range,
				quote,
				suggestion: null,
				confidence: 1,
				unit: null
			};
		}
		function textFromHunks(file) {
			let lines = [];
			for (let { number, text } of (0, review_anchor.Bo)(file, "new").flat()) lines[number - 1] = text;
			return lines.join("\n");
		}
		var data = __webpack_require__(54203), roles_prompt = __webpack_require__(32754), task = __webpack_require__(81981), review_briefing = __webpack_require__(57282);
		async function summarize(overviews, earlier, runner, context) {
			let key = (0, digest.b)([overviews, context.contract.roles.summarizer.digest]), remembered = earlier.find((record) => record.key === key)?.summary, fallback = {
				text: remembered ?? function joinOverviews(overviews) {
					let note = overviews.length - 4 > 0 ? [`That covers 4 of the change's ${overviews.length} parts.`] : [];
					return [...overviews.slice(0, 4), ...note].join("\n\n");
				}(overviews),
				written: null,
				failure: null
			};
			if (!runner || remembered !== void 0 || overviews.length < 2) return fallback;
			let outcome = await runner.run({
				role: "summarizer",
				model: "small",
				effort: "low",
				prompt: (0, roles_prompt.V)({
					"Pull request": (0, review_briefing.p5)(context),
					Overviews: (0, data.F8)("overviews", overviews.slice(0, 60).join("\n\n"))
				}),
				sources: (0, review_briefing.u0)(context, overviews)
			});
			for (let decision of (0, task.l)("summarizer", outcome)) context.record(decision);
			let summary = outcome.answer && await context.gate.prose(outcome.answer.summary, "summary");
			return summary ? {
				text: summary,
				written: {
					key,
					summary
				},
				failure: null
			} : {
				...fallback,
				failure: outcome.failure
			};
		}
		var record = __webpack_require__(36335), fault = __webpack_require__(12974), tools = __webpack_require__(9349), parsing = __webpack_require__(71421);
		async function suggestionFlaw({ path, side, start_line, end_line, quote, suggestion }, anchor, { change, files, gate }) {
			if (suggestion === null) return null;
			let [current, proposed] = [anchor.quote.split("\n"), (0, common_text.uz)(suggestion)];
			if (side === "old") return "removed lines take no suggestion";
			if (suggestion.trim() === "") return "it is empty";
			if ((0, review_anchor.r2)(quote) !== (0, review_anchor.r2)(anchor.quote)) return "it would replace more than was quoted";
			if (end_line - start_line >= current.length) return "it was written for more lines than were quoted";
			if (current.some((line) => line.length >= review_anchor.m0)) return "the line was too long to be read whole";
			if (function isSame(current, proposed) {
				let trimmed = (lines) => lines.map((line) => line.trimEnd()).join("\n").trimEnd();
				return trimmed(current) === trimmed(proposed);
			}(current, proposed)) return "it changes nothing";
			if ((0, data.Kc)(suggestion) || await gate.redact(suggestion) !== suggestion) return "it holds redacted text";
			if ((0, data.EQ)(suggestion)) return "it holds a control character or a slash command";
			let text = await (0, tree.y)(change.after, path), file = files.get(path), known = new Map(file && (0, review_anchor.Bo)(file, "new").flatMap((run) => run.map((line) => [line.number, line.text]))), lines = text === null ? [...known.values()] : (0, common_text.uz)(text), misfit = fitFlaw(current, proposed, lines, known.get(anchor.start_line - 1), known.get(anchor.end_line + 1));
			if (misfit) return misfit;
			if (text === null) return bracketBalance(current) === bracketBalance(proposed) ? null : "its brackets do not match";
			let edited = lines.toSpliced(anchor.start_line - 1, current.length, ...proposed);
			return await (0, parsing.O)(path, `${lines.join("\n")}
`, `${edited.join("\n")}
`) ? "the file would no longer parse" : null;
		}
		function fitFlaw(current, proposed, file, above = "", below = "") {
			let isIndented = (lines) => /^[ \t]/.test(lines.find((line) => line.trim()) ?? ""), isForeign = (pattern) => proposed.some((line) => pattern.test(line)) && !file.some((line) => pattern.test(line)), repeats = (neighbour, edge) => /\w/.test(neighbour) && proposed.at(edge) === neighbour && current.at(edge) !== neighbour;
			return isIndented(current) && !isIndented(proposed) ? "it loses the indentation" : (isForeign(/^\t/) || isForeign(/^ {2}/)) && file.some((line) => /^(?:\t| {2})/.test(line)) ? "it is not indented the way the file is" : isForeign(/^\d*[+-]?\| /) || isForeign(/^```/) && proposed[0]?.startsWith("```") ? "it is not plain code" : repeats(above, 0) || repeats(below, -1) ? "it repeats a line outside its range" : null;
		}
		function bracketBalance(lines) {
			let code = lines.join("\n");
			return code.replace(/[^([{]/g, "").length - code.replace(/[^)\]}]/g, "").length;
		}
		var review_units = __webpack_require__(85966);
		async function reviewer_review(units, scanned, runner, context) {
			let briefing = await (0, review_briefing.dh)(units, context), outcome = await runner.run({
				role: "reviewer",
				prompt: [briefing.prompt, function listScanned(scanned, units) {
					let paths = new Set(units.map(({ file }) => file.path)), rows = scanned.filter(({ path }) => paths.has(path)).map((hit) => `${hit.path}:${hit.start_line} ${hit.title}`);
					return (0, roles_prompt.V)({ "Already reported by the scanner": rows.length > 0 ? (0, data.F8)("findings", rows.join("\n")) : "" });
				}(scanned, units)].join("\n\n").trim(),
				sources: briefing.sources,
				...(0, tools.F)(briefing.sources, (0, profiles.d)(context).toolTurns.reviewer),
				items: {
					field: "findings",
					check: async (proposal) => checkProposal(proposal, context),
					key: ({ path, side, start_line, quote, category, title }) => JSON.stringify([
						path,
						side,
						start_line,
						(0, review_anchor.r2)(quote),
						category,
						title
					])
				}
			}), kind = outcome.failure?.kind, parts = (kind === "too-long" || kind === "truncated" || kind === "refused" && units.length > 1) && outcome.attempts.length === 0 && (0, batches.$p)(units);
			if (parts) return (await Promise.all(parts.map((part) => reviewer_review(part, scanned, runner, context)))).flat();
			for (let decision of (0, task.l)("reviewer", outcome)) context.record(decision);
			let rejectedItems = outcome.attempts.flatMap(({ rejections }) => rejections).filter(({ item }) => item !== null);
			return [{
				units,
				overview: outcome.answer && await context.gate.prose(outcome.answer.overview, "overview"),
				drafts: await Promise.all(outcome.items.map((item) => reviewer_toDraft(item, units, outcome, briefing, context))),
				proposed: outcome.items.length + rejectedItems.length,
				failures: blame(units, outcome)
			}];
		}
		function checkProposal(proposal, { files, knowledge, contract }) {
			let { path, rule } = proposal, file = files.get(path);
			if (!file) return [(0, fault.CU)(`${JSON.stringify(path)} is not among the files under review`, "path")];
			let anchor = (0, review_anchor.OT)(proposal, file), faults = "layer" in anchor ? [anchor] : [];
			if (rule !== null && !contract.review.principles.has(rule) && !knowledge.some(({ id }) => id === rule)) {
				let message = `${JSON.stringify(rule)} is neither a knowledge id nor the bare number of a principle. Use null for none`;
				faults.push((0, fault.CU)(message, "rule"));
			}
			return faults;
		}
		async function reviewer_toDraft(proposal, units, { attempts }, { knowledge }, context) {
			let file = context.files.get(proposal.path), anchor = file && (0, review_anchor.OT)(proposal, file);
			if (!anchor || "layer" in anchor) throw Error(`A validated finding has no anchor in ${proposal.path}.`);
			let flaw = await suggestionFlaw(proposal, anchor, context), checks = [
				"syntax",
				"schema",
				"path",
				"lines",
				"quote",
				"references",
				"rule"
			].map((check) => `${check}: ok`);
			return anchor.start_line !== proposal.start_line && checks.push(`moved from line ${proposal.start_line} to its quote`), proposal.suggestion !== null && checks.push(flaw ? `suggestion: dropped, as ${flaw}` : "suggestion: ok"), {
				...proposal,
				...anchor,
				suggestion: flaw ? null : proposal.suggestion,
				source: "reviewer",
				unit: (units.find((unit) => (0, review_units.v9)(unit, {
					...proposal,
					...anchor
				})) ?? units[0])?.key ?? null,
				origin: {
					models: [...new Set(attempts.map(({ model }) => model))],
					checks,
					knowledge: knowledge.map(({ id }) => id)
				}
			};
		}
		function blame(units, { failure, attempts }) {
			if (!failure) return new Map();
			let paths = attempts.at(-1)?.rejections.map(({ item }) => (0, record.u)(item) ? item.path : null) ?? [null], blamed = paths.every((path) => units.some(({ file }) => file.path === path)) ? units.filter(({ file }) => paths.includes(file.path)) : units;
			return new Map(blamed.map(({ key }) => [key, failure]));
		}
		function planWork(units, records, retry) {
			let byKey = (0, collections.$z)(records, ({ key }) => key), plan = {
				reused: new Map(),
				abandoned: new Map(),
				pending: []
			};
			for (let unit of units) {
				let attempts = byKey.get(unit.key) ?? [], done = attempts.find(({ status }) => status === "reviewed");
				done ? plan.reused.set(unit.key, done) : retry || attempts.length < review_standing.PV ? plan.pending.push(unit) : plan.abandoned.set(unit.key, abandonment(attempts.at(-1)?.status === "refused"));
			}
			return plan;
		}
		function abandonment(wasRefused) {
			return {
				kind: wasRefused ? "refused" : "invalid",
				message: `${wasRefused ? "The model refused it twice" : "The model's answers were invalid in two runs"}. It is tried again when it changes, or on request.`
			};
		}
		async function readAll(pending, scanned, runner, context, progress) {
			let done = 0, report = () => progress(`Reviewing: ${done} of ${pending.length} done`);
			pending.length > 0 && report();
			let readings = (0, batches.u1)(pending).map(async (batch) => {
				let result = await reviewer_review(batch, scanned, runner, context);
				return done += batch.length, report(), result;
			});
			return (await Promise.all(readings)).flat();
		}
		function recordUnits(readings, idOf) {
			let failures = new Map(readings.flatMap((reading) => [...reading.failures])), records = new Map();
			for (let { units, overview, drafts } of readings) for (let { key, file } of units) {
				let kind = failures.get(key)?.kind;
				if (kind && !(0, review_standing.Jx)(kind)) continue;
				let raised = drafts.filter(({ unit }) => unit === key).flatMap((draft) => idOf(draft) ?? []), findings = [...records.get(key)?.findings ?? [], ...raised];
				records.set(key, {
					key,
					path: file.path,
					status: kind ?? "reviewed",
					overview,
					findings
				});
			}
			return [...records.values()];
		}
		async function reviewChange(change, bench, request = {}) {
			let { memory = review_memory.Q3, dismissed = new Set(), retry = !1, progress = () => {} } = request, { runner } = bench, decisions = [], { context, skips, secrets, alerts } = await (0, prepare.i)(change, bench, (decision) => decisions.push(decision)), scanned = [...await scan(secrets, context), ...await checkConfigChange(change, bench.configDir, context)], units = [...context.units.values()].flat(), { reused, abandoned, pending } = planWork(units, memory.units, retry), readings = runner ? await readAll(pending, scanned, runner, context, progress) : [], drafts = [...scanned, ...readings.flatMap((reading) => reading.drafts)], recalled = new Set([...reused.values()].flatMap((record) => record.findings)), { findings, ids } = await reconcile(drafts, {
				findings: memory.findings,
				recalled,
				dismissed
			}, context), fresh = new Map(readings.flatMap(({ units, overview }) => units.map(({ key }) => [key, overview]))), overviews = [...new Set(units.flatMap(({ key }) => fresh.get(key) || reused.get(key)?.overview || []))], hasFindings = findings.some(({ status }) => status === "open");
			runner && hasFindings && progress("Challenging the findings");
			let [{ dropped, failures: unruled }, summary] = await Promise.all([adjudicate(findings, runner, retry, context), summarize(overviews, memory.summaries, hasFindings && readings.length > 0 ? runner : null, context)]), raised = [...await (0, review_escalations.Mr)(change, context.contract.review.settings, bench.configDir), ...(0, review_escalations.EO)(alerts)], unread = new Map([...abandoned, ...readings.flatMap((reading) => [...reading.failures])]), failures = {
				reviewer: [...unread.values()],
				challenger: unruled,
				summarizer: summary.failure ? [summary.failure] : []
			}, results = {
				findings,
				dropped,
				skips,
				unread,
				failures,
				escalations: [...request.escalations ?? [], ...raised],
				summary: summary.text
			}, kept = new Set(findings.filter((each) => each.status !== "dropped" || each.duplicate_of).map(({ id }) => id)), review = conclude(results, request.signedOff ?? new Set(), bench, context), remarks = {
				dropped,
				escalations: review.escalations,
				notices: review.notices,
				failure: review.failure
			};
			return {
				review: {
					...review,
					...JSON.parse(await bench.gate.redact(JSON.stringify(remarks)))
				},
				memory: {
					findings,
					units: recordUnits(readings, (draft) => [ids.get(draft)].find((id) => id && kept.has(id)) ?? null),
					summaries: summary.written ? [summary.written] : []
				},
				decisions,
				work: {
					units: units.length,
					reused: reused.size,
					proposed: scanned.length + (0, collections.XN)(readings, ({ proposed }) => proposed),
					shown: (0, batches.a$)(readings.flatMap((reading) => reading.units)).map(({ id }) => id),
					failures: [...new Set(Object.values(failures).flatMap((each) => each.map(({ kind }) => kind)))]
				}
			};
		}
	}),
	94176: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			A9: () => runFailure,
			FW: () => failsGate,
			LD: () => decide
		});
		var _common_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85637), _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22494);
		function decide(findings, escalations, gaps) {
			let errors = findings.filter(({ severity, ruling }) => severity === "error" && ruling === "confirmed").length, complete = gaps.length === 0, reason = [
				errors > 0 && `${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(errors, "confirmed error")} to fix.`,
				escalations.length > 0 && "A person needs to look at this.",
				!complete && `The review is incomplete: ${gaps.join("; ")}.`
			].filter(Boolean).join(" ");
			return errors > 0 ? {
				verdict: "REQUEST_CHANGES",
				reason,
				complete
			} : reason ? {
				verdict: "NEEDS_HUMAN",
				reason,
				complete
			} : {
				verdict: "APPROVE",
				reason: findings.length > 0 ? "Nothing here blocks a merge." : "Nothing to fix.",
				complete
			};
		}
		function failsGate({ findings, complete }, failOn) {
			return failOn !== "never" && (!complete || findings.some(({ severity }) => (0, _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.du)(severity, failOn)));
		}
		let FATAL = [
			"cancelled",
			"credentials",
			"quota",
			"unknown-model"
		], OUTAGES = ["unavailable", "rejected"];
		function runFailure(failures, isStrict, hasReviewed) {
			let fatal = failures.find(({ kind }) => FATAL.includes(kind) || !hasReviewed && OUTAGES.includes(kind));
			if (fatal) return fatal.message;
			let isInvalid = failures.some(({ kind }) => kind === "invalid" || kind === "truncated");
			return isStrict && isInvalid ? "A model's answer stayed invalid, and the contract's mode is strict." : null;
		}
	}),
	71421: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			u: () => hasParser,
			O: () => stopsParsing
		});
		var dist = __webpack_require__(38815), collections = __webpack_require__(29229), languages = __webpack_require__(93315), parse = __webpack_require__(19565);
		function parseErrors(root) {
			let count = 0, pending = root.hasError ? [root] : [];
			for (let node = pending.pop(); node; node = pending.pop()) {
				let broken = node.children.filter((child) => child.hasError);
				(node.isError || broken.length === 0) && count++;
				for (let child of broken) pending.push(child);
			}
			return count;
		}
		function indentErrors(root) {
			let count = 0;
			for (let block of (0, parse.x)(root, ["module", "block"])) {
				let statements = block.namedChildren.filter((child) => !child.isExtra);
				block.type === "block" && statements.length === 0 && count++;
				let indent = block.type === "module" ? 0 : statements[0]?.startPosition.column;
				count += statements.filter((statement, index) => {
					let { row, column } = statement.startPosition;
					return row !== statements[index - 1]?.endPosition.row && column !== indent;
				}).length;
			}
			let clauses = (0, parse.x)(root, [
				"elif_clause",
				"else_clause",
				"except_clause",
				"finally_clause"
			]);
			return count + clauses.filter((it) => it.startPosition.column !== it.parent?.startPosition.column).length;
		}
		var grammars = __webpack_require__(15170);
		let JSON_FILE = /\.json$/i;
		function hasParser(path) {
			return (0, languages.uj)(path) || JSON_FILE.test(path) || !!(0, grammars.Le)(path);
		}
		async function stopsParsing(path, before, after) {
			return await errorsIn(path, after) > await errorsIn(path, before);
		}
		async function errorsIn(path, text) {
			if ((0, languages.uj)(path)) return (0, collections.XN)((0, dist.hR)(text), ({ errors }) => errors.length);
			if (!JSON_FILE.test(path)) return await function syntaxErrors(path, text) {
				let source = text.replace(/^\uFEFF/, "");
				return (0, parse.Z)(path, source, (root, { name }) => parseErrors(root) + (name === "python" ? indentErrors(root) : 0));
			}(path, text) ?? 0;
			try {
				return JSON.parse(text), 0;
			} catch {
				return 1;
			}
		}
	})
};
