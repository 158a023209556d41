export const id = 4752;
export const ids = [4752];
export const modules = {
	44752: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, { run: () => run });
		var promises_ = __webpack_require__(51455), external_node_os_ = __webpack_require__(48161), external_node_path_ = __webpack_require__(76760), dist = __webpack_require__(38815), config_file = __webpack_require__(50787), encoding = __webpack_require__(18811), errors = __webpack_require__(51693), suggest = __webpack_require__(71138), schemas = __webpack_require__(17994), record = __webpack_require__(36335), yaml = __webpack_require__(6199);
		let cases_text = schemas.YjP().min(1), labelFields = {
			path: cases_text,
			start_line: schemas.Whr().min(1).optional(),
			line: schemas.Whr().min(1).optional(),
			text: cases_text
		}, labels = schemas.YOg(schemas.rej(labelFields)).default([]), about = {
			id: cases_text,
			title: schemas.YjP().optional(),
			description: schemas.YjP().optional()
		}, common = {
			...about,
			kind: cases_text.optional(),
			expected: labels,
			wrong: labels
		}, inlineCaseSchema = schemas.rej({
			...common,
			before: schemas.g1P(schemas.YjP(), schemas.YjP()).default({}),
			after: schemas.g1P(schemas.YjP(), schemas.YjP().nullable())
		}), repositoryCaseSchema = schemas.rej({
			...common,
			repository: cases_text,
			base: cases_text,
			head: cases_text
		}), aacrLabels = schemas.YOg(schemas.Ikc(labelFields)).default([]), aacrCaseSchema = schemas.Ikc({
			...about,
			repo: cases_text,
			base: cases_text,
			head: cases_text,
			accepted: aacrLabels,
			rejected: aacrLabels
		}).transform(({ repo, accepted, rejected, ...rest }) => ({
			...rest,
			repository: repo,
			expected: accepted,
			wrong: rejected
		})), fileSchema = schemas.rej({
			version: schemas.euz(1),
			labels: schemas.YjP().optional(),
			cases: schemas.YOg(schemas.L5J())
		});
		function parseCases(file, content, problems) {
			return (0, yaml.h)(file, content, problems).flatMap((document) => {
				let isBare = Array.isArray(document.raw);
				if (!isBare && !document.read(fileSchema)) return [];
				let list = isBare ? document : document.at("cases");
				return (Array.isArray(list.raw) ? list.raw.map((_, index) => list.at(index)) : [list]).flatMap((item) => {
					let found = function readCase(item) {
						let has = (...keys) => (0, record.u)(item.raw) && keys.some((key) => key in item.raw);
						return has("before", "after") ? item.read(inlineCaseSchema) : has("accepted", "rejected") ? item.read(aacrCaseSchema) : item.read(repositoryCaseSchema);
					}(item);
					return found ? [{
						...found,
						source: {
							file,
							line: item.line
						}
					}] : [];
				});
			});
		}
		async function loadCases(paths) {
			let problems = [], cases = new Map();
			for (let file of new Set((await Promise.all(paths.map(filesAt))).flat())) for (let found of parseCases(file, (0, encoding.g)(await (0, promises_.readFile)(file))?.text ?? "", problems)) {
				let first = cases.get(found.id)?.source, message = `The id "${found.id}" is already used at ${first?.file}:${first?.line}. Rename or remove one.`;
				first ? problems.push({
					...found.source,
					message
				}) : cases.set(found.id, found);
			}
			if (problems.length > 0) throw (0, config_file.Fj)(problems);
			return [...cases.values()];
		}
		async function filesAt(path) {
			return (await (0, promises_.stat)(path).catch((error) => {
				throw new errors.yo(`${path} cannot be read (${(0, errors.bD)(error)}). Name a file of cases, or a folder of them.`);
			})).isDirectory() ? (await (0, promises_.readdir)(path)).filter((name) => /^[^.].*\.(ya?ml|json)$/i.test(name)).sort().map((name) => (0, external_node_path_.join)(path, name)) : [(0, external_node_path_.join)(path)];
		}
		function selectCases(cases, ids) {
			let known = cases.map(({ id }) => id);
			for (let id of ids.filter((each) => !known.includes(each))) {
				let meant = (0, suggest.k)(id, known);
				throw new errors.yo(`No case has the id "${id}". ${meant ? `Did you mean "${meant}"?` : "Check the spelling."}`);
			}
			return ids.length === 0 ? cases : cases.filter(({ id }) => ids.includes(id));
		}
		async function writeCases(file, labels, cases) {
			let content = {
				version: 1,
				labels,
				cases
			}, text = /\.json$/i.test(file) ? `${JSON.stringify(content, null, 2)}
` : (0, dist.As)(content);
			try {
				await (0, promises_.mkdir)((0, external_node_path_.dirname)(file), { recursive: !0 }), await (0, promises_.writeFile)(file, text, { flag: "wx" });
			} catch (error) {
				throw new errors.yo(`${file} cannot be written (${(0, errors.bD)(error)}). Name a new file.`);
			}
		}
		var p_limit = __webpack_require__(70370), digest = __webpack_require__(40218), memo = __webpack_require__(53524);
		let billing = {
			usage: schemas.Ikc({
				inputTokens: schemas.Whr(),
				cacheReadTokens: schemas.Whr(),
				cacheWriteTokens: schemas.Whr(),
				outputTokens: schemas.Whr()
			}).nullable(),
			costUsd: schemas.aig().nullable()
		}, callSchema = schemas.Ikc({
			id: schemas.YjP(),
			name: schemas.YjP(),
			input: schemas.L5J()
		}), replySchema = schemas.gMt("kind", [
			schemas.Ikc({
				kind: schemas.euz("answer"),
				text: schemas.YjP(),
				...billing
			}),
			schemas.Ikc({
				kind: schemas.euz("tools"),
				calls: schemas.YOg(callSchema),
				...billing
			}),
			schemas.Ikc({
				kind: schemas.euz("truncated"),
				...billing
			}),
			schemas.Ikc({
				kind: schemas.euz("refused"),
				reason: schemas.YjP(),
				...billing
			})
		]), RECORDINGS = {
			name: "answers",
			version: 1,
			schema: schemas.Ikc({
				reply: replySchema,
				latency_ms: schemas.Whr()
			})
		};
		class AnswerCache {
			#shelf;
			#answers = new Map();
			#live = new Map();
			constructor(shelf) {
				this.#shelf = shelf;
			}
			wrap(model, waits) {
				return {
					...model,
					converse: (brief) => this.#converse(model, brief, waits)
				};
			}
			#converse(model, brief, waits) {
				let wait = {
					role: brief.answer.name,
					ms: 0
				};
				waits.push(wait);
				let past = [], lastKey = (0, digest.b)([model.name, brief], 32), askLive = async (turn, key) => {
					let held = this.#live.get(lastKey);
					this.#live.delete(lastKey);
					let conversation = held ?? model.converse(brief), started = performance.now(), recording = {
						reply: await conversation.send(held || past.length === 0 ? turn : retell(past, turn)),
						latency_ms: Math.round(performance.now() - started)
					};
					return this.#live.set(key, conversation), await this.#shelf.put(key, recording), recording;
				};
				return { send: async (turn) => {
					let key = (0, digest.b)([
						lastKey,
						said(past.at(-1)?.reply),
						turn
					], 32), { reply, latency_ms } = await (0, memo.bf)(this.#answers, key, async () => await this.#shelf.get(key) ?? askLive(turn, key));
					return past.push({
						turn,
						reply
					}), lastKey = key, wait.ms += latency_ms, reply;
				} };
			}
		}
		function retell(past, next) {
			return {
				text: [...past.flatMap(({ turn, reply }) => [
					told(turn),
					`## Your earlier reply
${said(reply)}`,
					"## The response to it"
				]), told(next)].join("\n\n"),
				mustAnswer: next.mustAnswer
			};
		}
		function told(turn) {
			return "text" in turn ? turn.text : turn.results.map(({ id, content, isError }) => `${isError ? "Error" : "Result"} of ${id}:
${content}`).join("\n\n");
		}
		function said(reply) {
			return reply?.kind === "tools" ? reply.calls.map(({ id, name, input }) => `Call ${id}: ${name} ${JSON.stringify(input)}`).join("\n") : reply?.kind === "answer" ? reply.text : "(No complete answer was given.)";
		}
		var data = __webpack_require__(54203), listing = __webpack_require__(64315), pipeline = __webpack_require__(73923), triage = __webpack_require__(8333), references = __webpack_require__(54634);
		async function reviewInFull(change, bench) {
			let { review, memory, work } = await (0, pipeline.r)(change, bench), records = new Map(memory.findings.map(({ status: _, posted: __, rulings: ___, ...rest }) => [rest.id, rest])), isCutShort = !review.complete && work.failures.length > 0;
			return {
				findings: review.findings.map((finding) => ({
					...finding,
					worth: records.get(finding.id)?.worth ?? null
				})),
				dropped: review.dropped.flatMap(({ id, outcome, reason }) => {
					let record = records.get(id);
					return record ? {
						...record,
						outcome,
						reason
					} : [];
				}),
				failure: review.failure ?? (isCutShort ? [review.reason, ...review.notices].join(" ") : null)
			};
		}
		async function reviewPlainly(change, { contract, gate, runner }) {
			let skips = await (0, triage.N)(change, contract.review.settings), files = (await gate.screenChange(change, ({ path }) => !skips.has(path))).change.files.filter(({ path }) => !skips.has(path));
			if (files.length === 0) return {
				findings: [],
				dropped: [],
				failure: null
			};
			let prompt = files.map((file) => (0, data.F8)("file", listDiff(file))).join("\n"), { answer, failure } = await runner.run({
				role: "plain",
				prompt,
				sources: (0, references.S0)()
			}), safe = async (text) => await gate.prose(text, "plain") ?? "", findings = [];
			for (let { title, body, ...place } of answer?.findings ?? []) findings.push({
				...place,
				title: await safe(title),
				body: await safe(body),
				worth: null
			});
			return {
				findings,
				dropped: [],
				failure: failure?.message ?? null
			};
		}
		function listDiff({ path, status, hunks }) {
			return `${path} (${status})
${hunks.map(({ lines }) => lines.map(listing.lj).join("\n")).join("\n\u2026\n")}`;
		}
		var collections = __webpack_require__(29229);
		function quantile(values, share) {
			let sorted = values.toSorted((a, b) => a - b), place = (sorted.length - 1) * share, [below = NaN, above = below] = sorted.slice(Math.floor(place));
			return below + (above - below) * (place % 1);
		}
		function bootstrap(items, statistic, seed) {
			let value = statistic(items);
			if (Number.isNaN(value)) return null;
			let random = function seededRandom(seed) {
				let state = seed;
				return () => (state = Math.imul(state, 1664525) + 0x3c6ef35f >>> 0) / 2 ** 32;
			}(seed), resample = () => items.map(() => items[Math.floor(random() * items.length)]), values = Array.from({ length: 5e3 }, () => statistic(resample())).filter((each) => !Number.isNaN(each));
			return {
				value,
				low: quantile(values, .025),
				high: quantile(values, .975)
			};
		}
		let MEASURES = {
			precision: ({ matched, findings }) => matched / findings,
			recall: ({ matched, expected }) => matched / expected,
			f1: ({ matched, findings, expected }) => 2 * matched / (findings + expected),
			wrong_repeated: ({ repeated, wrong }) => repeated / wrong
		};
		function scoreVariant(name, trials, seed) {
			let scored = trials.filter(({ failure }) => !failure), perCase = scored.map(countsOf), counts = pool(perCase), latencies = scored.map(({ latency_ms }) => latency_ms), tokens = spent(scored, "input_tokens", "output_tokens"), costs = spent(scored, "cost_usd");
			return {
				name,
				scored: scored.length,
				failed: trials.length - scored.length,
				counts,
				scores: byMeasure((measure) => bootstrap(perCase, (sample) => measure(pool(sample)), seed)),
				validity: function validityOf(roles) {
					let total = (count) => (0, collections.XN)(roles, count);
					return {
						questions: total((role) => role.questions),
						first_try: total((role) => role.first_try_passes),
						after_repair: total((role) => role.passes),
						invalid: {
							syntax: total(({ invalid }) => invalid.syntax),
							schema: total(({ invalid }) => invalid.schema),
							meaning: total(({ invalid }) => invalid.meaning)
						}
					};
				}(trials.flatMap(({ roles }) => Object.values(roles))),
				latency_ms: scored.length > 0 ? {
					p50: quantile(latencies, .5),
					p95: quantile(latencies, .95)
				} : null,
				tokens: tokens && {
					median: quantile(tokens, .5),
					mean: (0, collections.cz)(tokens) / tokens.length
				},
				cost_usd: costs && {
					total: (0, collections.cz)(costs),
					per_valid_finding: counts.matched ? (0, collections.cz)(costs) / counts.matched : null
				},
				cases: trials
			};
		}
		function compareVariants(variant, baseline, seed) {
			let pairs = variant.cases.flatMap((trial) => {
				let other = baseline.cases.find(({ id }) => id === trial.id);
				return other && !other.failure && !trial.failure ? [{
					ours: countsOf(trial),
					theirs: countsOf(other)
				}] : [];
			}), differences = byMeasure((measure) => {
				let lead = (sample) => measure(pool(sample.map(({ ours }) => ours))) - measure(pool(sample.map(({ theirs }) => theirs))), found = bootstrap(pairs, lead, seed);
				return found && {
					...found,
					within_noise: pairs.length < 6 || found.low <= 0 && found.high >= 0
				};
			});
			return {
				variant: variant.name,
				baseline: baseline.name,
				cases: pairs.length,
				differences
			};
		}
		function byMeasure(estimate) {
			let entries = Object.entries(MEASURES).map(([name, measure]) => [name, estimate(measure)]);
			return Object.fromEntries(entries);
		}
		function countsOf({ findings, expected, wrong, matches }) {
			let matched = matches.filter(({ list }) => list === "expected").length, repeated = matches.length - matched;
			return {
				findings: findings.length,
				expected: expected.length,
				matched,
				wrong: wrong.length,
				repeated
			};
		}
		function pool(cases) {
			let total = {
				findings: 0,
				expected: 0,
				matched: 0,
				wrong: 0,
				repeated: 0
			};
			for (let counts of cases) total.findings += counts.findings, total.expected += counts.expected, total.matched += counts.matched, total.wrong += counts.wrong, total.repeated += counts.repeated;
			return total;
		}
		function spent(trials, ...fields) {
			let amounts = trials.map(({ roles }) => (0, collections.cz)(Object.values(roles).flatMap((role) => fields.map((field) => role[field] ?? NaN))));
			return amounts.length === 0 || amounts.some(Number.isNaN) ? null : amounts;
		}
		var roles_fault = __webpack_require__(12974);
		async function judge(remarks, labelled, { runner, gate }) {
			let findings = inNeutralOrder(remarks.map(({ path, start_line, end_line, title, body }, index) => ({
				path,
				start_line,
				line: end_line,
				text: `${title}
${body}`,
				index
			}))), labels = inNeutralOrder(["expected", "wrong"].flatMap((list) => labelled[list].map((each, index) => ({
				...each,
				list,
				index
			}))));
			if (findings.length === 0 || labels.length === 0) return {
				matches: [],
				failure: null
			};
			let { answer, failure } = await runner.run({
				role: "judge",
				prompt: `${await judge_listing("finding", findings, gate)}

${await judge_listing("label", labels, gate)}`,
				sources: (0, references.S0)(),
				check: async ({ matches }) => [...checkNumbers(matches, "finding", findings.length), ...checkNumbers(matches, "label", labels.length)]
			});
			if (failure) return {
				matches: [],
				failure: failure.message
			};
			let matches = [];
			for (let match of answer?.matches ?? []) {
				let [finding, label] = [findings[match.finding - 1], labels[match.label - 1]], reason = await gate.prose(match.reason, "judge") ?? "";
				finding && label && matches.push({
					finding: finding.index,
					list: label.list,
					label: label.index,
					reason
				});
			}
			return {
				matches,
				failure: null
			};
		}
		function inNeutralOrder(comments) {
			return comments.toSorted((a, b) => a.path.localeCompare(b.path, "en") || (a.line ?? 0) - (b.line ?? 0) || (0, digest.b)(a.text).localeCompare((0, digest.b)(b.text), "en"));
		}
		async function judge_listing(noun, comments, gate) {
			let rows = comments.map(async ({ path, line, start_line = line, text }, index) => {
				let lines = [...new Set([start_line, line])].join("-");
				return JSON.stringify({
					[noun]: index + 1,
					path,
					lines,
					text: (await gate.screenText(text, noun)).text
				});
			});
			return (0, data.F8)(`${noun}s`, (await Promise.all(rows)).join("\n"));
		}
		function checkNumbers(matches, side, count) {
			let numbers = matches.map((match) => match[side]);
			return numbers.flatMap((number, index) => {
				let fault = (message) => [(0, roles_fault.CU)(message, "matches", index, side)];
				return number > count ? fault(`is ${number}, but the last ${side} is ${count}`) : numbers.indexOf(number) < index ? fault(`uses ${side} ${number} again. Keep only its closest match`) : [];
			});
		}
		async function runTrial({ id, expected, wrong }, reading, contestant, openJudge) {
			let trial = {
				id,
				failure: null,
				expected,
				wrong,
				findings: [],
				dropped: [],
				matches: [],
				roles: {},
				latency_ms: 0
			}, stage = "change", failed = (message) => ({
				...trial,
				failure: {
					stage,
					message
				}
			});
			try {
				let change = await reading;
				stage = "review";
				let { bench, waits } = await contestant.open(change), { failure, ...found } = await contestant.review(change, bench), roles = Object.entries(bench.runner.meter.roles).map(([name, { latency_ms: _, ...usage }]) => [name, usage]);
				if (trial = {
					...trial,
					...found,
					roles: Object.fromEntries(roles),
					latency_ms: latencyOf(waits)
				}, failure) return failed(failure);
				stage = "judge";
				let judged = await judge(trial.findings, trial, await openJudge());
				return judged.failure ? failed(judged.failure) : {
					...trial,
					matches: judged.matches
				};
			} catch (error) {
				return failed((0, errors.Uc)(error));
			}
		}
		function latencyOf(waits) {
			let slowest = new Map();
			for (let { role, ms } of waits) slowest.set(role, Math.max(ms, slowest.get(role) ?? 0));
			return (0, collections.cz)([...slowest.values()]);
		}
		var external_node_fs_ = __webpack_require__(73024), diff_read = __webpack_require__(8900), create = __webpack_require__(85725), diff_hunks = __webpack_require__(56191), memory_tree = __webpack_require__(97693);
		function inlineChange({ title = "", description = "", before, after }) {
			let old = new Map(Object.entries(before)), files = Object.keys(after).sort().flatMap((path) => compare(path, old.get(path) ?? null, after[path] ?? null)), kept = Object.entries({
				...before,
				...after
			}).filter((entry) => entry[1] !== null);
			return {
				title,
				description,
				base: null,
				head: null,
				files,
				before: (0, memory_tree.K)(before),
				after: (0, memory_tree.K)(Object.fromEntries(kept))
			};
		}
		function compare(path, before, after) {
			if (before === after) return [];
			let patch = (0, create.B8)("", before ?? "", after ?? "", "", "", { context: 3 }), hunks = (0, diff_hunks.FS)(/^@@.*/ms.exec(patch)?.[0] ?? "");
			return [{
				path,
				oldPath: path,
				status: before === null ? "added" : after === null ? "deleted" : "modified",
				kind: "text",
				modeChange: null,
				hunks
			}];
		}
		var git_repository = __webpack_require__(63362), site = __webpack_require__(12395);
		let ADDRESS = /^(?:(?:https?|ssh|file):\/\/|[\w.-]+@[\w.-]+:)/, NAME = /^\w[\w-]*\/\w[\w.-]*$/;
		async function withChange(host, filed, folders, work) {
			let repository, read = async () => {
				if ("after" in filed) return inlineChange(filed);
				repository = await locate(host, filed, (0, external_node_path_.dirname)(filed.source.file), folders);
				let change = await (0, diff_read.qX)(repository, {
					from: filed.base,
					to: filed.head
				}), { title, description = "" } = filed;
				return title === void 0 ? change : {
					...change,
					title,
					description
				};
			};
			try {
				return await work(read());
			} finally {
				repository?.close();
			}
		}
		async function locate(host, found, beside, folders) {
			let { repository: name } = found, { repos, cache } = folders, isRemote = ADDRESS.test(name) || NAME.test(name) && !(0, external_node_fs_.existsSync)((0, external_node_path_.resolve)(beside, name));
			if (isRemote && repos === void 0) return fetchCase(host, found, (0, external_node_path_.join)(cache, "repositories"));
			let parts = name.replace(/(\.git)?\/*$/, "").split(/[/:]/).slice(-2), places = isRemote ? ["/", "+"].map((joint) => (0, external_node_path_.resolve)(repos ?? "", parts.join(joint))) : [(0, external_node_path_.resolve)(beside, name)];
			for (let place of places) {
				let repository = await (0, git_repository.W1)(place, host.env);
				if (repository) return repository;
			}
			throw new errors.yo(`There is no git repository at ${places.join(" or ")}. Clone it there.`);
		}
		async function fetchCase({ env, options }, found, folder) {
			let { id, repository: name, base, head } = found;
			if (![base, head].every((commit) => /^[\da-f]{40,64}$/.test(commit))) throw new errors.yo(`To fetch from ${name}, base and head must be whole commit ids. Write those, or use --repos.`);
			let { serverUrl } = (0, site.z)(env, "", ""), url = ADDRESS.test(name) ? name : `${serverUrl}/${name}.git`, repository = await (0, git_repository.Ne)((0, external_node_path_.join)(folder, (0, digest.b)([
				id,
				url,
				base,
				head
			])), env);
			if (!await repository.find(base) || !await repository.find(head)) {
				let token = url.startsWith(`${serverUrl}/`) ? options["github-token"] : void 0;
				await repository.fetch({
					url,
					token,
					commits: [base, head]
				});
			}
			return repository;
		}
		var external_node_crypto_ = __webpack_require__(77598), journal = __webpack_require__(1893);
		async function openShelf(folder) {
			await (0, promises_.mkdir)(folder, {
				recursive: !0,
				mode: 448
			}).catch((error) => {
				throw new errors.yo(`The cache cannot be made (${(0, errors.bD)(error)}). Name another folder with --cache.`);
			});
			let fileOf = (key) => (0, external_node_path_.join)(folder, `${key}.jsonl`);
			return {
				async get(key) {
					let bytes = await (0, promises_.readFile)(fileOf(key)).catch(() => Buffer.alloc(0));
					return (0, journal.Q4)(RECORDINGS, fileOf(key), bytes).records[0] ?? null;
				},
				async put(key, recording) {
					let draft = (0, external_node_path_.join)(folder, `${(0, external_node_crypto_.randomUUID)()}.tmp`);
					await (0, promises_.writeFile)(draft, (0, journal.Lb)(RECORDINGS, [recording])), await (0, promises_.rename)(draft, fileOf(key));
				}
			};
		}
		var folder_tree = __webpack_require__(94e3), git_paths = __webpack_require__(5231), runner = __webpack_require__(77528), workbench = __webpack_require__(55932);
		let MOUNT = ".github/precedent";
		async function openStation(host, cache, variant, change) {
			let { config = host.options["config-dir"], model = host.options.model, profile } = variant, options = {
				...host.options,
				model,
				"config-dir": MOUNT
			}, rules = function mount(folder, base) {
				return {
					...base,
					read: (path) => (0, git_paths.UO)(path, MOUNT) ? folder.read(unmount(path)) : base.read(path),
					async list(below = "") {
						return (0, git_paths.UO)(below, MOUNT) ? (await folder.list(unmount(below))).map((entry) => ({
							...entry,
							path: `${MOUNT}/${entry.path}`
						})) : base.list(below);
					}
				};
			}((0, folder_tree.jD)(config), change?.before ?? (0, memory_tree.K)({})), paths = change?.files.map(({ path }) => path) ?? [], bench = await (0, workbench.e)({
				...host,
				options
			}, rules, paths, null).catch((error) => {
				if (!(error instanceof errors.xL)) throw error;
				let onDisk = (file) => (0, git_paths.UO)(file, MOUNT) ? external_node_path_.posix.join(config, unmount(file)) : file;
				throw new errors.xL(error.problems.map((problem) => ({
					...problem,
					file: onDisk(problem.file)
				})));
			});
			if (!bench.runner) throw new errors.yo("An evaluation needs a model. Set ANTHROPIC_API_KEY or OPENAI_API_KEY.");
			let { review } = bench.contract, settings = {
				...review.settings,
				profile: profile ?? review.settings.profile
			}, contract = {
				...bench.contract,
				review: {
					...review,
					settings
				}
			}, waits = [], { main, small, escalation } = bench.runner.models, models = {
				main: cache.wrap(main, waits),
				small: cache.wrap(small, waits),
				escalation: escalation && !variant.isPlain ? cache.wrap(escalation, waits) : null
			};
			return {
				bench: {
					...bench,
					contract,
					runner: new runner.b(models, contract, bench.gate)
				},
				waits
			};
		}
		function unmount(path) {
			return path.slice(18);
		}
		async function evaluate(host, plan) {
			let { cases, variants, seed } = plan, cache = new AnswerCache(await openShelf((0, external_node_path_.join)(plan.cache, "answers"))), judge = {
				name: "judge",
				isPlain: !0,
				model: plan.judgeModel
			}, openJudge = async () => (await openStation(host, cache, judge)).bench, judgeModel = (await openJudge()).runner.models.main.name;
			for (let variant of variants) await openStation(host, cache, variant);
			let contestants = variants.map((variant) => ({
				open: (change) => openStation(host, cache, variant, change),
				review: variant.isPlain ? reviewPlainly : reviewInFull
			})), done = 0, rows = await (0, p_limit.A)(plan.concurrency).map(cases, async (filed) => {
				if (host.signal.aborted) return [];
				let trials = await withChange(host, filed, plan, (change) => Promise.all(contestants.map((contestant) => runTrial(filed, change, contestant, openJudge))));
				return host.log.info(`${++done}/${cases.length} ${filed.id}${trials.some(({ failure }) => failure) ? " failed" : ""}`), trials;
			});
			host.signal.throwIfAborted();
			let results = variants.map(({ name }, column) => scoreVariant(name, rows.flatMap((row) => row[column] ?? []), seed)), [baseline, ...others] = results;
			return {
				version: 1,
				judge: judgeModel,
				seed,
				variants: results,
				comparisons: baseline ? others.map((other) => compareVariants(other, baseline, seed)) : []
			};
		}
		let PROFILES = __webpack_require__(5162).ZZ.shape.profile.unwrap().options;
		function parseVariants(specs) {
			let variants = (specs.length > 0 ? specs : ["current"]).map(parseVariant), repeated = variants.find(({ name }, index) => variants.findIndex((other) => other.name === name) < index);
			if (repeated) throw new errors.yo(`Two variants are named "${repeated.name}". Add name=\u2026 to one, or remove it.`);
			return variants;
		}
		function parseVariant(spec) {
			let variant = {
				name: spec,
				isPlain: !1
			};
			for (let part of spec.split(",").map((each) => each.trim())) {
				let [, key, value] = /^(name|config|model)=(.+)$/.exec(part) ?? [], profile = PROFILES.find((name) => part === name || part === `profile=${name}`);
				if (value) variant[key] = value;
				else if (profile) variant.profile = profile;
				else if (part === "plain") variant.isPlain = !0;
				else if (part !== "current") throw new errors.yo(`--variant cannot hold "${part}". Join any of these with commas: current, plain, ${PROFILES.join(", ")}, config=FOLDER, model=MODEL, name=NAME.`);
			}
			if (variant.isPlain && variant.profile) throw new errors.yo(`"${spec}": plain has no profile. Give --variant twice.`);
			let { config } = variant;
			if (config !== void 0 && !["contracts", "kb"].some((name) => (0, external_node_fs_.existsSync)(`${config}/${name}`))) throw new errors.yo(`${config} holds neither contracts/ nor kb/. Give config= a folder that does.`);
			return variant;
		}
		var options = __webpack_require__(59165), common_text = __webpack_require__(85637), outcomes = __webpack_require__(10793);
		let LISTS = {
			fixed: "expected",
			accepted: "expected",
			missed: "expected",
			rejected: "wrong",
			ignored: null
		};
		async function casesFromOutcomes(states, scope, repository) {
			let { records, damage } = await readOutcomes(states, scope), latest = new Map(records.map((record) => [`${record.pull} ${record.id}`, record])), cases = new Map(), notices = [...damage];
			for (let { id: finding, pull, base, head, outcome, path, line, title, quote } of latest.values()) {
				let list = LISTS[outcome];
				if (list && base && head) {
					let id = `pull-${pull}-${base.slice(0, 7)}-${head.slice(0, 7)}`, found = cases.get(id) ?? {
						id,
						repository,
						base,
						head,
						expected: [],
						wrong: []
					};
					found[list].push({
						path,
						...line && { line },
						text: quote ? `${title}
On this code: ${quote}` : title
					}), cases.set(id, found);
				} else list && notices.push(`The outcome of ${finding} in pull request ${pull} names no commits, and was left out.`);
			}
			return {
				cases: [...cases.values()],
				notices
			};
		}
		async function readOutcomes(states, scope) {
			let readings = [];
			for (let state of states) for (let [folder, paths] of await (0, journal.d_)(outcomes.i, state, "pulls")) folder.endsWith(`/${scope}`) && readings.push(await (0, journal.T3)(outcomes.i, state, paths));
			return {
				records: readings.flatMap(({ records }) => records).sort((a, b) => Date.parse(a.time) - Date.parse(b.time)),
				damage: readings.flatMap(({ damage }) => damage)
			};
		}
		var common_escape = __webpack_require__(59789), wording = __webpack_require__(56809);
		let evaluation_MEASURES = [
			["precision", "Precision"],
			["recall", "Recall"],
			["f1", "F1"],
			["wrong_repeated", "Known-wrong repeated"]
		], ROWS = {
			"Cases scored": ({ scored, failed }) => `${scored} of ${scored + failed}`,
			Findings: ({ counts }) => `${counts.findings}`,
			"Expected and found": ({ counts }) => `${counts.matched} of ${counts.expected}`,
			"Known-wrong and found": ({ counts }) => `${counts.repeated} of ${counts.wrong}`,
			...Object.fromEntries(evaluation_MEASURES.map(([measure, name]) => [`${name}, %`, ({ scores }) => interval(scores[measure], percent)])),
			"Valid on the first try": ({ validity }) => share(validity.first_try, validity.questions),
			"Valid after repair": ({ validity }) => share(validity.after_repair, validity.questions),
			"Invalid: syntax, schema, meaning": ({ validity: { invalid } }) => `${invalid.syntax}, ${invalid.schema}, ${invalid.meaning}`,
			"Latency: p50, p95": ({ latency_ms: ms }) => ms && `${seconds(ms.p50)}, ${seconds(ms.p95)}`,
			"Tokens a case: median, mean": ({ tokens }) => tokens && `${whole(tokens.median)}, ${whole(tokens.mean)}`,
			Cost: ({ cost_usd }) => dollars(cost_usd?.total ?? null),
			"Cost per valid finding": ({ cost_usd }) => dollars(cost_usd?.per_valid_finding ?? null)
		};
		function renderEvaluation({ variants, comparisons, judge }) {
			let figures = Object.entries(ROWS).map(([name, cell]) => [name, ...variants.map((each) => cell(each) ?? "n/a")]), blocks = [
				table([["", ...variants.map(({ name }) => name)], ...figures]),
				...comparisons.map(renderComparison),
				...variants.filter(({ failed }) => failed > 0).map(renderFailures),
				`Model-judged by ${judge}. Brackets hold 95% bootstrap intervals.`
			];
			return (0, common_escape.Qf)(`${blocks.join("\n\n")}
`);
		}
		function renderComparison({ variant, baseline, cases, differences }) {
			let rows = evaluation_MEASURES.map(([measure, name]) => {
				let difference = differences[measure];
				if (!difference) return [`  ${name}`, "n/a"];
				let reading = difference.within_noise ? "within noise" : difference.value > 0 ? "higher" : "lower";
				return [
					`  ${name}`,
					interval(difference, points) ?? "",
					reading
				];
			});
			return `${variant} against ${baseline}, in points, paired on ${(0, common_text.LS)(cases, "case")}
${table(rows)}`;
		}
		function renderFailures({ name, failed, cases }) {
			let byCause = new Map();
			for (let { id, failure } of cases) {
				let cause = failure && `${failure.stage}: ${failure.message}`;
				cause && (0, memo.kY)(byCause, cause, () => []).push(id);
			}
			let lines = [...byCause].map(([cause, ids]) => `  ${ids.join(", ")}
    ${cause}`);
			return [`${name} has no score for ${(0, common_text.LS)(failed, "failed case")}`, ...lines].join("\n");
		}
		function table(rows) {
			let width = (column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)), line = (row) => row.map((cell, column) => cell.padEnd(width(column))).join("   ");
			return rows.map((row) => line(row).trimEnd()).join("\n");
		}
		function interval(estimate, show) {
			return estimate && `${show(estimate.value)} [${show(estimate.low)}, ${show(estimate.high)}]`;
		}
		function percent(value) {
			return (value * 100).toFixed(1);
		}
		function points(value) {
			return `${value > 0 ? "+" : ""}${percent(value)}`;
		}
		function share(part, total) {
			return total === 0 ? null : `${percent(part / total)}% of ${total}`;
		}
		function seconds(ms) {
			return `${(ms / 1e3).toFixed(1)} s`;
		}
		function whole(count) {
			return Math.round(count).toLocaleString("en-US");
		}
		function dollars(amount) {
			return amount === null ? null : (0, wording.P9)(amount);
		}
		var render_json = __webpack_require__(77199), invocation = __webpack_require__(21151), state_sources = __webpack_require__(61662);
		async function run({ args: paths, flags, host, terminal }) {
			let { fromOutcomes = !1, write, output, case: ids = [] } = flags;
			if (fromOutcomes === paths.length > 0) throw new errors.yo("Either name files of cases, or use --from-outcomes.");
			if (write !== void 0) {
				if (!fromOutcomes) throw new errors.yo("--write saves the cases of --from-outcomes. For a result, use --output.");
				let cases = selectCases(await recordedCases(host, (0, external_node_path_.dirname)(write)), ids);
				return await writeCases(write, "drawn from recorded outcomes", cases), terminal.info(`Wrote ${(0, common_text.LS)(cases.length, "case")} to ${write}.`), invocation.d.done;
			}
			let variants = parseVariants(flags.variant ?? []), source = {
				file: "outcomes",
				line: 1
			}, all = fromOutcomes ? (await recordedCases(host, ".")).map((each) => ({
				...each,
				source
			})) : await loadCases(paths);
			if (all.length === 0) throw new errors.yo(`There are no cases in ${paths.join(", ")}. Name a YAML or JSON file of them.`);
			let cache = flags.cache ?? (0, external_node_path_.join)(host.env.XDG_CACHE_HOME || (0, external_node_path_.join)((0, external_node_os_.homedir)(), ".cache"), "precedent"), evaluation = await evaluate(host, {
				...flags,
				cache,
				variants,
				cases: selectCases(all, ids)
			}), json = (0, render_json.h)(evaluation);
			return flags.format === "json" ? terminal.print(json) : terminal.show(renderEvaluation(evaluation)), output !== void 0 && await (0, promises_.writeFile)(output, json).catch((error) => {
				throw new errors.yo(`${output} cannot be written (${(0, errors.bD)(error)}). Name another: the answers are cached.`);
			}), conclude(evaluation, flags.failUnder, terminal);
		}
		async function recordedCases(host, folder) {
			let repository = await (0, git_repository.W1)(process.cwd(), host.env);
			if (!repository) throw new errors.yo("--from-outcomes reads a repository's state. Run it in a clone.");
			let states = (await (0, state_sources.y)(host, repository)).map(({ tree }) => tree), path = `./${(0, external_node_path_.relative)(folder, repository.root ?? repository.gitDir)}`.replace(/^\.\/(?=\.\.)/, ""), { cases, notices } = await casesFromOutcomes(states, (0, options.Od)(host.options), path);
			for (let notice of notices) host.log.warn(notice);
			if (cases.length > 0) return cases;
			throw new errors.yo(`No accepted, rejected or missed findings are recorded. Run "git fetch origin ${host.options["state-branch"]}", or "precedent learn".`);
		}
		function conclude({ variants }, failUnder, terminal) {
			if (variants.some(({ failed }) => failed > 0)) return terminal.error("Some cases failed, and are not in the scores. Another run asks only what is still unanswered."), invocation.d.failed;
			let last = variants.at(-1);
			if (failUnder === void 0 || !last?.scores.f1) return invocation.d.done;
			let f1 = percent(last.scores.f1.value);
			return Number(f1) >= failUnder ? invocation.d.done : (terminal.error(`The F1 of ${last.name} is ${f1}, which is under ${failUnder}.`), invocation.d.gate);
		}
	}),
	61662: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			x: () => localStore,
			y: () => stateSources
		});
		var external_node_path_ = __webpack_require__(76760), errors = __webpack_require__(51693), external_node_child_process_ = __webpack_require__(31421), external_node_events_ = __webpack_require__(78474), consumers_ = __webpack_require__(38321);
		let NO_PROMPTS = {
			GIT_TERMINAL_PROMPT: "0",
			GIT_ASKPASS: "",
			GCM_INTERACTIVE: "never",
			SSH_ASKPASS_REQUIRE: "never"
		}, FLAGS = [
			"--quiet",
			"--no-tags",
			"--no-prune",
			"--no-recurse-submodules",
			"--no-write-fetch-head",
			"--refmap="
		];
		async function fetchBranch({ cwd, env }, remote, branch, into, limit) {
			let detached = process.platform !== "win32", args = [
				"fetch",
				...FLAGS,
				"--no-auto-gc",
				"--",
				remote,
				`+refs/heads/${branch}:${into}`
			], git = (0, external_node_child_process_.spawn)("git", args, {
				cwd,
				env: {
					...env,
					...NO_PROMPTS,
					LC_ALL: "C"
				},
				stdio: [
					"ignore",
					"ignore",
					"pipe"
				],
				detached
			});
			try {
				let [[code], stderr] = await Promise.all([(0, external_node_events_.once)(git, "close", { signal: limit }), (0, consumers_.text)(git.stderr)]);
				if (code === 0) return null;
				let reason = /^fatal: (.*)/m.exec(stderr)?.[1] ?? (stderr.trim() || `git ended with ${code}`);
				return {
					reason,
					isMissing: reason.startsWith("couldn't find remote ref")
				};
			} catch (error) {
				if (!limit.aborted) throw error;
				return git.pid && git.exitCode === null && process.kill(detached ? -git.pid : git.pid), {
					reason: "it took too long",
					isMissing: !1
				};
			}
		}
		var folder_tree = __webpack_require__(94e3), run = __webpack_require__(47810), git_scan = __webpack_require__(76926), external_node_fs_ = __webpack_require__(73024), promises_ = __webpack_require__(51455), apply_updates = __webpack_require__(64937), external_node_crypto_ = __webpack_require__(77598), external_node_timers_promises_ = __webpack_require__(58500);
		async function withLock(lock, work) {
			let holder = `${process.pid}-${(0, external_node_crypto_.randomUUID)()}`;
			for (; !await claim(lock, holder);) await evictDead(lock), await (0, external_node_timers_promises_.setTimeout)(5 + Math.random() * 20);
			let beat = () => (0, promises_.utimes)((0, external_node_path_.join)(lock, holder), new Date(), new Date()).catch(() => {}), heartbeat = setInterval(beat, 2e3);
			try {
				return await work();
			} finally {
				clearInterval(heartbeat), await release(lock, holder);
			}
		}
		function tolerate(codes, fallback) {
			return (error) => {
				if (codes.includes(error.code ?? "")) return fallback;
				throw error;
			};
		}
		async function claim(lock, holder) {
			let offer = `${lock}-${holder}`, taken = [
				"ENOTEMPTY",
				"EEXIST",
				...process.platform === "win32" ? ["EPERM"] : []
			];
			await (0, promises_.mkdir)(offer, { recursive: !0 });
			try {
				return await (0, promises_.writeFile)((0, external_node_path_.join)(offer, holder), ""), await (0, promises_.rename)(offer, lock).then(() => !0, tolerate(taken, !1));
			} finally {
				await (0, promises_.rm)(offer, {
					recursive: !0,
					force: !0
				});
			}
		}
		async function evictDead(lock) {
			for (let holder of await (0, promises_.readdir)(lock).catch(tolerate(["ENOENT"], []))) {
				let file = await (0, promises_.stat)((0, external_node_path_.join)(lock, holder)).catch(tolerate(["ENOENT"], null));
				(file !== null && Date.now() - file.mtimeMs > 3e4 || !isRunning(Number.parseInt(holder, 10))) && await (0, promises_.rm)((0, external_node_path_.join)(lock, holder), { force: !0 });
			}
			await removeIfEmpty(lock);
		}
		async function release(lock, holder) {
			await (0, promises_.rm)((0, external_node_path_.join)(lock, holder), { force: !0 }), await removeIfEmpty(lock);
		}
		async function removeIfEmpty(lock) {
			await (0, promises_.rmdir)(lock).catch(tolerate([
				"ENOENT",
				"ENOTEMPTY",
				"EEXIST"
			], void 0));
		}
		function isRunning(pid) {
			try {
				return process.kill(pid, 0);
			} catch (error) {
				return error.code === "EPERM";
			}
		}
		let WORK = ".work", ABSENT = [
			"ENOENT",
			"ENOTDIR",
			"EISDIR"
		];
		function folderStore(dir) {
			let lock = (0, external_node_path_.join)(dir, WORK, "lock"), stage = (0, external_node_path_.join)(dir, WORK, "stage"), journal = (0, external_node_path_.join)(stage, "journal.json"), snapshot = folderSnapshot(dir);
			async function prepare(writes) {
				await (0, promises_.mkdir)(stage, { recursive: !0 });
				for (let [index, [path, content]] of [...writes].entries()) await (0, promises_.mkdir)((0, external_node_path_.dirname)((0, external_node_path_.join)(dir, path)), { recursive: !0 }), await (0, promises_.writeFile)((0, external_node_path_.join)(stage, String(index)), content, { flush: !0 });
				for (let path of writes.keys()) if ((await (0, promises_.stat)((0, external_node_path_.join)(dir, path)).catch(tolerate(ABSENT, null)))?.isDirectory()) throw Error(`${(0, external_node_path_.join)(dir, path)} is a folder, so it cannot be written.`);
				await (0, promises_.writeFile)(`${journal}.new`, JSON.stringify([...writes.keys()]), { flush: !0 }), await (0, promises_.rename)(`${journal}.new`, journal);
			}
			async function finish() {
				let paths = JSON.parse(await (0, promises_.readFile)(journal, "utf8").catch(tolerate(ABSENT, "[]")));
				for (let [index, path] of paths.entries()) await (0, promises_.rename)((0, external_node_path_.join)(stage, String(index)), (0, external_node_path_.join)(dir, path)).catch(tolerate(["ENOENT"], void 0));
				await (0, promises_.rm)(stage, {
					recursive: !0,
					force: !0
				});
			}
			return {
				async snapshot() {
					return (0, external_node_fs_.existsSync)(journal) && await withLock(lock, finish), snapshot;
				},
				commit: (_message, updates) => withLock(lock, async () => {
					await finish();
					let writes = await (0, apply_updates.$s)(snapshot, updates);
					writes.size !== 0 && (await prepare(writes), await finish());
				})
			};
		}
		function folderSnapshot(dir) {
			return {
				read: async (path) => (0, promises_.readFile)((0, external_node_path_.join)(dir, (0, apply_updates.Cg)(path))).catch(tolerate(ABSENT, null)),
				async list(folder) {
					let path = (0, external_node_path_.join)(dir, (0, apply_updates.p$)(folder)), entries = (await (0, promises_.readdir)(path).catch(tolerate(ABSENT, []))).filter((name) => folder !== "" || name !== WORK).map(async (name) => {
						let found = await (0, promises_.stat)((0, external_node_path_.join)(path, name));
						return found.isDirectory() ? {
							name,
							kind: "folder",
							size: 0
						} : {
							name,
							kind: "file",
							size: found.size
						};
					});
					return (0, apply_updates.nG)(await Promise.all(entries));
				}
			};
		}
		function localStore(repository) {
			return folderStore(localFolder(repository));
		}
		async function stateSources({ options, env, signal, log }, repository, { needsRemote = !1 } = {}) {
			let place = {
				cwd: localFolder(repository),
				env
			}, scan = (...args) => (0, git_scan.P)(place, ...args), local = {
				name: "local",
				tree: {
					...(0, folder_tree.jD)(place.cwd),
					scan
				}
			}, remotes = (await (0, run.kA)(repository.git, ["remote"])).split("\n"), remote = remotes.includes("origin") ? "origin" : remotes[0];
			if (!remote) return [local];
			let branch = options["state-branch"], name = `${remote}/${branch}`, copy = `refs/precedent/${name}`, earlier = await newestOf(repository, [copy, `refs/remotes/${name}`]);
			log.progress(`Fetching ${name}`);
			let limit = AbortSignal.any([signal, AbortSignal.timeout(6e4)]), failure = await fetchBranch({
				cwd: repository.root ?? repository.gitDir,
				env
			}, remote, branch, copy, limit);
			signal.throwIfAborted();
			let tip = failure ? earlier : await newestOf(repository, [copy]);
			if (failure?.isMissing) tip ? log.warn(`${remote} no longer has the branch ${branch}. This clone's copy of it is used.`) : needsRemote && log.warn(`${remote} has no branch ${branch}, so only local runs are read.`);
			else if (failure) {
				let problem = `${name} could not be fetched (${failure.reason}).`;
				if (needsRemote && !tip) throw new errors.yo(`${problem} Check that git can fetch from ${remote}.`);
				log.warn(`${problem} ${tip ? "This clone's copy is used, and may be out of date." : "Only local runs are read."}`);
			} else earlier && earlier !== tip && await (0, run.kA)(repository.git, [
				"rev-list",
				"-1",
				earlier,
				`^${tip}`
			]) && log.warn(`The history of ${name} was rewritten since this clone last read it, at ${earlier.slice(0, 12)}.`);
			return tip ? [local, {
				name,
				tree: repository.tree(tip)
			}] : [local];
		}
		function newestOf({ git }, refs) {
			return (0, run.kA)(git, [
				"for-each-ref",
				"--count=1",
				"--sort=-committerdate",
				"--format=%(objectname)",
				...refs
			]);
		}
		function localFolder({ gitDir }) {
			return (0, external_node_path_.join)(gitDir, "precedent");
		}
	}),
	12395: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			t: () => siteOfOrigin,
			z: () => siteOf
		});
		function siteOf(env, owner, repo) {
			let serverUrl = (env.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, ""), usualApi = /^https:\/\/(?:github|[\w-]+\.ghe)\.com$/.test(serverUrl) ? serverUrl.replace("//", "//api.") : `${serverUrl}/api/v3`, apiUrl = (env.GITHUB_API_URL || usualApi).replace(/\/+$/, "");
			return {
				serverUrl,
				apiUrl,
				graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, "")}/graphql`,
				owner,
				repo
			};
		}
		function siteOfOrigin(env, { host, owner, repo }) {
			let site = siteOf(env, owner, repo);
			return new URL(site.serverUrl).hostname === host ? site : null;
		}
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
	})
};
