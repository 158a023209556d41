export const id = 681;
export const ids = [681];
export const modules = {
	59507: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			q: () => cloneHistory,
			u: () => githubHistory
		});
		var _git_fetch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79395), _git_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47810), _github_approval_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(923), _github_client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44463), _github_commits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72628), _github_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47307);
		async function cloneHistory(clone, commit, github) {
			let edges = await (0, _git_fetch_js__WEBPACK_IMPORTED_MODULE_0__.f)(clone.git) ? await (0, _git_run_js__WEBPACK_IMPORTED_MODULE_1__.kA)(clone.git, [
				"rev-list",
				"--max-parents=0",
				commit
			]) : "";
			return edges && github ? githubHistory(github, commit) : {
				async revisions(path, limit) {
					let revisions = (await (0, _git_run_js__WEBPACK_IMPORTED_MODULE_1__.kA)(clone.git, [
						"log",
						"--first-parent",
						"--no-show-signature",
						"--no-follow",
						"--format=%H%x00%P%x00%an%x00%cI%x00%s",
						`-${limit}`,
						commit,
						"--",
						path
					])).split("\n").filter(Boolean).map((line) => {
						let [sha = "", parents = "", author = "", date = "", subject = ""] = line.split("\0");
						return {
							sha,
							author,
							date,
							subject,
							isMerge: parents.includes(" ")
						};
					});
					return revisions.some(({ sha }) => edges.includes(sha)) ? { unknown: "this clone is shallow. Run \"git fetch --unshallow\"." } : revisions;
				},
				read: (sha, path) => clone.tree(sha).read(path),
				admission: async (sha) => github ? admissionOf(github, sha).catch(asUnknown) : { unknown: "git does not record reviews. With GITHUB_TOKEN set and origin on GitHub, explain asks there." }
			};
		}
		function githubHistory(github, commit) {
			let list = async (path, limit) => {
				let { data } = await github.api.repos.listCommits({
					...(0, _github_client_js__WEBPACK_IMPORTED_MODULE_3__.Jk)(github),
					sha: commit,
					path,
					per_page: limit
				});
				return data.map(({ sha, author, commit, parents }) => ({
					sha,
					author: author?.login ?? commit.author?.name ?? "Someone",
					date: commit.committer?.date ?? "",
					subject: commit.message.split("\n")[0] ?? "",
					isMerge: parents.length > 1
				}));
			};
			return {
				revisions: (path, limit) => list(path, limit).catch(asUnknown),
				read: (sha, path) => (0, _github_commits_js__WEBPACK_IMPORTED_MODULE_4__.TA)(github, sha, path),
				admission: (sha) => admissionOf(github, sha).catch(asUnknown)
			};
		}
		async function admissionOf(github, sha) {
			let pull = await (0, _github_approval_js__WEBPACK_IMPORTED_MODULE_2__.j)(github, sha);
			return pull === null ? "no pull request" : {
				pull,
				approval: await (0, _github_approval_js__WEBPACK_IMPORTED_MODULE_2__.y)(github, pull)
			};
		}
		function asUnknown(error) {
			if (error instanceof _github_errors_js__WEBPACK_IMPORTED_MODULE_5__.y_) return { unknown: error.message };
			throw error;
		}
	}),
	4829: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			X: () => casesIn,
			f: () => rulesOf
		});
		var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994), _state_review_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3286);
		let claimSchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			source: _state_review_memory_js__WEBPACK_IMPORTED_MODULE_0__.Cy.shape.source,
			path: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().catch("?"),
			start_line: zod__WEBPACK_IMPORTED_MODULE_1__.Whr().catch(0),
			quote: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().catch(""),
			severity: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().catch("finding"),
			category: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().catch("?"),
			title: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			body: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().catch(""),
			models: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.YjP()).catch([]),
			checks: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.YjP()).catch([]),
			knowledge: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.YjP()).catch([]),
			check: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().optional().catch(void 0)
		});
		function casesIn(log) {
			let cases = new Map();
			for (let run of runsIn(log)) {
				let opening = run.filter(({ decision }) => decision.type === "run"), drafts = draftsIn(run);
				for (let entry of run) {
					let { decision } = entry, id = String(decision.finding), claim = decision.type === "proposed" ? claimSchema.safeParse(decision).data : void 0;
					claim && cases.set(id, {
						id,
						claim,
						entries: cases.get(id)?.entries ?? [],
						outcome: "proposed",
						reason: ""
					});
					let found = cases.get(id);
					found && (found.entries.push(...opening.filter((each) => !found.entries.includes(each))), claim && (found.entries.push(...drafts.get(claim.title)?.entries ?? []), drafts.delete(claim.title)), found.entries.push(entry), decision.type === "outcome" && Object.assign(found, {
						outcome: decision.outcome,
						reason: decision.reason
					}));
				}
				for (let draft of drafts.values()) cases.set(draft.id, {
					...draft,
					entries: [...opening, ...draft.entries]
				});
			}
			return [...cases.values()];
		}
		function runsIn(log) {
			let runs = [[]];
			for (let entry of log) entry.decision.type === "run" && runs.push([]), runs.at(-1)?.push(entry);
			return runs;
		}
		function draftsIn(run) {
			let drafts = new Map();
			for (let entry of run) {
				let { type, role, item } = entry.decision;
				if (type !== "invalid" || role !== "reviewer") continue;
				let claim = claimSchema.safeParse({
					...Object(item),
					source: "reviewer"
				}).data;
				if (!claim) continue;
				let { id = entry.hash.slice(0, 10), entries = [] } = drafts.get(claim.title) ?? {};
				drafts.set(claim.title, {
					id,
					claim,
					entries: [...entries, entry],
					outcome: "invalid",
					reason: "It failed validation, and did not come back mended under this title."
				});
			}
			return drafts;
		}
		function rulesOf({ entries }) {
			return [...new Set(entries.flatMap(({ decision: { rule } }) => typeof rule == "string" ? [rule] : []))];
		}
	}),
	25440: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { a: () => tellRule });
		var config_file = __webpack_require__(50787), languages = __webpack_require__(93315), common_text = __webpack_require__(85637), prose = __webpack_require__(46928), parse = __webpack_require__(47139);
		async function tellApproval(written, history, promotions) {
			let revision = await revisionOf(written, history);
			if ("unknown" in revision) return [...tellPromotion(promotions[0]), `Who approved this wording is not known: ${revision.unknown}`];
			let { sha, author, date, subject, isMerge } = revision, commit = `${author} ${isMerge ? "merged" : "committed"} this wording on ${date.slice(0, 10)}, in ${sha.slice(0, 7)}: ${subject}`, recorded = promotions.find(({ approval }) => approval?.commit === sha);
			if (recorded) return [commit, ...tellPromotion(recorded)];
			let admission = await history.admission(sha), origin = [...tellPromotion(promotions[0]), commit];
			if (admission === "no pull request") return [...origin, "GitHub knows of no pull request that merged that commit."];
			if ("unknown" in admission) return [...origin, `Who approved that commit is not known: ${admission.unknown}`];
			let { pull, approval } = admission, proposed = promotions.find((each) => each.pull === pull);
			return proposed ? [commit, ...tellPromotion({
				...proposed,
				approval
			})] : [...origin, `That was pull request ${pull}, which ${describeMerge(approval)}.`];
		}
		function tellPromotion(promotion) {
			if (!promotion) return [];
			let { shared, pull, approval } = promotion;
			return [`Precedent proposed it in ${shared ? `a pull request to ${shared}` : `pull request ${pull}`}, which ${approval ? describeMerge(approval) : "was merged"}.`];
		}
		function describeMerge({ merged_by, approved_by }) {
			let merged = merged_by ? `merged by ${merged_by}` : "merged";
			return approved_by.length > 0 ? `was approved by ${approved_by.join(", ")} and ${merged}` : `was ${merged} with no approving review`;
		}
		async function revisionOf({ path, wordingIn }, history) {
			let revisions = await history.revisions(path, 30), found;
			if ("unknown" in revisions) return revisions;
			for (let revision of revisions) {
				let bytes = await history.read(revision.sha, path), wording = bytes ? wordingIn(bytes) : "";
				if (found && wording !== found.wording) return found.revision;
				found = {
					revision,
					wording
				};
			}
			return found ? revisions.length < 30 ? found.revision : { unknown: `it is the same in the last 30 commits to its file, back to ${found.revision.date.slice(0, 10)}.` } : { unknown: "its file has no history." };
		}
		async function tellRule(rule, book) {
			let entry = book.knowledge.find(({ id }) => id === rule);
			if (!entry && /^\d+$/.test(rule)) return tellPrinciple(rule, book);
			let promotions = book.promotions.filter(({ entry, status }) => entry === rule && status === "merged"), promoted = tellPromotion(promotions[0]);
			if (!entry) return {
				heading: `Rule ${rule}`,
				facts: [absentFrom("knowledge base", book), ...promoted]
			};
			let { kind, title, guidance, source, evidence } = entry, place = `${source.file}:${source.line}`, wordingIn = (bytes) => {
				if (!(0, languages.uj)(source.file)) return String(bytes.toString().replaceAll("\r", "").includes(guidance));
				let written = (0, parse.$)(source.file, bytes, "local", []).find(({ id }) => id === rule);
				return JSON.stringify({
					...written,
					source: null
				});
			}, origin = {
				"built-in": async () => ["It is built into Precedent."],
				shared: async () => [`It is in a shared knowledge base, whose history shows who approved it: ${place}`, ...promoted],
				local: async () => [`It is at ${place}.`, ...await tellApproval({
					path: source.file,
					wordingIn
				}, book.history, promotions)]
			}, links = evidence.slice(0, 3).map((link) => `Evidence: ${link}`);
			return {
				heading: `Rule ${rule} (${kind})`,
				said: `${title}

${(0, common_text.xv)(guidance, 600)}`,
				facts: [...await origin[source.layer](), ...links]
			};
		}
		async function tellPrinciple(number, book) {
			let { tree, configDir, contract, history } = book, heading = `Principle ${number} of the contract`, said = contract.review.principles.get(number);
			if (!said) return {
				heading,
				facts: [absentFrom("contract", book)]
			};
			let file = (0, config_file.eQ)(configDir, "contracts/review.md"), wordingIn = (bytes) => (0, prose.V)((bytes && (0, config_file.Ut)(file, bytes, 1e400, [])) ?? "").get(number) ?? "";
			if (!wordingIn(await tree.read(file))) return {
				heading,
				said,
				facts: ["It is built into Precedent."]
			};
			let owners = contract.review.settings.owners.join(", ");
			return {
				heading,
				said,
				facts: [`It is in ${file}${owners ? `, owned by ${owners}` : ""}.`, ...await tellApproval({
					path: file,
					wordingIn
				}, history, [])]
			};
		}
		function absentFrom(what, { configDir }) {
			return `It is not in the ${what} read from ${configDir}. It may have been removed, or a clone may need "git fetch".`;
		}
	}),
	20353: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { F: () => tellStory });
		var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994);
		let text = zod__WEBPACK_IMPORTED_MODULE_0__.YjP().nullish(), names = zod__WEBPACK_IMPORTED_MODULE_0__.g1P(zod__WEBPACK_IMPORTED_MODULE_0__.YjP(), zod__WEBPACK_IMPORTED_MODULE_0__.YjP()), toldSchema = zod__WEBPACK_IMPORTED_MODULE_0__.gMt("type", [
			zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
				type: zod__WEBPACK_IMPORTED_MODULE_0__.euz("run"),
				command: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				commit: text,
				versions: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					precedent: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
					contract: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
					kb: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
					prompts: names,
					schemas: names
				}),
				models: names
			}),
			zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_0__.euz("proposed") }),
			zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
				type: zod__WEBPACK_IMPORTED_MODULE_0__.euz("invalid"),
				role: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				model: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				checks: zod__WEBPACK_IMPORTED_MODULE_0__.YOg(zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					layer: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
					fault: zod__WEBPACK_IMPORTED_MODULE_0__.YjP()
				}))
			}),
			zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
				type: zod__WEBPACK_IMPORTED_MODULE_0__.euz("ruling"),
				model: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				verdict: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				effect: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				reason: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				evidence: text,
				rule: text,
				policy: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				worth: zod__WEBPACK_IMPORTED_MODULE_0__.aig(),
				duplicate_of: text
			}),
			zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
				type: zod__WEBPACK_IMPORTED_MODULE_0__.euz("answer"),
				asker: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				action: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				reply: text,
				basis: text,
				evidence: text
			}),
			zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
				type: zod__WEBPACK_IMPORTED_MODULE_0__.euz("outcome"),
				outcome: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				reason: zod__WEBPACK_IMPORTED_MODULE_0__.YjP()
			})
		]), NO_RULE = {
			reviewer: "It cites no principle and no KB entry, so it rests on the reviewer's own judgement.",
			pattern: "It cites no KB entry.",
			secret: "The search for secrets is built into Precedent.",
			check: "The check of contracts and KB files is built into Precedent."
		};
		function tellStory(found, subject, rules) {
			let { source, severity, category, path, start_line, quote, title, body } = found.claim, passages = [
				{
					heading: `The ${severity} (${category}) at ${path}:${start_line}`,
					code: quote,
					said: `${title}

${body}`,
					facts: []
				},
				...rules.length > 0 || found.outcome === "invalid" ? rules : [{
					heading: "Rule",
					facts: [NO_RULE[source]]
				}],
				...found.entries.flatMap((entry) => tell(entry, found) ?? []),
				...found.outcome === "invalid" ? [tellOutcome(found)] : []
			];
			return {
				id: found.id,
				subject,
				outcome: found.outcome,
				passages
			};
		}
		function tell({ decision, time, run }, { claim, entries }) {
			let told = toldSchema.safeParse(decision).data;
			switch (told?.type) {
				case "run": return {
					heading: `Run ${run} (${told.command}), ${time.slice(0, 16).replace("T", " ")} UTC`,
					facts: tellRun(told, rolesIn(entries.filter((entry) => entry.run === run)))
				};
				case "invalid": return {
					heading: `Validation turned away an answer of the ${told.role} (${told.model})`,
					facts: told.checks.map(({ layer, fault }) => `${layer}: ${fault}`)
				};
				case "proposed": return tellProposal(claim);
				case "ruling": return tellRuling(told);
				case "answer": return tellAnswer(told);
				case "outcome": return tellOutcome(told);
				default: return null;
			}
		}
		function rolesIn(entries) {
			return entries.map(({ decision: { type, source, role } }) => ({
				proposed: source,
				invalid: role,
				ruling: "challenger",
				answer: "responder"
			})[String(type)]);
		}
		function tellRun({ commit, versions, models }, roles) {
			let { precedent, contract, kb, prompts, schemas } = versions;
			return [`${commit ? `Commit ${commit.slice(0, 7)}, ` : ""}Precedent ${precedent}, contract ${contract}, KB ${kb}`, ...Object.entries(models).filter(([role]) => roles.includes(role)).map(([role, model]) => `${role}: ${model}, prompt ${prompts[role]}, schema ${schemas[role]}`)];
		}
		function tellOutcome({ outcome, reason }) {
			return {
				heading: `Outcome: ${outcome}`,
				facts: [reason]
			};
		}
		function tellProposal({ source, models, checks, knowledge, check }) {
			if (source !== "reviewer") return {
				heading: "Raised by code",
				facts: [`${{
					pattern: "A KB pattern matched",
					secret: `The secret rule ${check} matched`,
					check: "precedent check found it"
				}[source]}, with no model.`]
			};
			let more = knowledge.length > 20 ? ` and ${knowledge.length - 20} more` : "";
			return {
				heading: `Raised by the reviewer (${models.join(", then ")})`,
				facts: [`Checks: ${checks.join("; ")}`, `KB entries in the prompt: ${knowledge.slice(0, 20).join(", ") || "none"}${more}`]
			};
		}
		function tellRuling(ruling) {
			let { model, verdict, effect, reason, evidence, rule, policy, worth, duplicate_of } = ruling, facts = [
				`It is worth ${worth} out of 10.`,
				policy !== "ok" && `On the contract: ${policy}`,
				rule && `It applied the exception ${rule}.`,
				duplicate_of && `It is the same problem as ${duplicate_of}.`,
				effect !== verdict && `Code counted this as ${effect}, since the grounds given cannot refute such a finding.`
			];
			return {
				heading: `The challenger (${model}) ruled: ${verdict}`,
				code: evidence ?? void 0,
				said: reason,
				facts: facts.flatMap((fact) => fact || [])
			};
		}
		function tellAnswer({ asker, action, reply, basis, evidence }) {
			if (action === "ignore") return {
				heading: `${asker} replied`,
				facts: ["It called for no answer."]
			};
			let grounds = action === "withdraw" ? basis : null;
			return {
				heading: `${asker} replied, and Precedent answered`,
				code: grounds === "code" ? evidence ?? void 0 : void 0,
				said: reply ?? void 0,
				facts: grounds === "policy" ? [`The team's policy, as stated: ${evidence}`] : []
			};
		}
	}),
	923: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			j: () => pullThatMerged,
			y: () => readApproval
		});
		var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44463);
		async function readApproval(github, number) {
			let { pulls } = github.api, pull = {
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				pull_number: number
			}, [{ data }, reviews] = await Promise.all([pulls.get(pull), github.api.paginate(pulls.listReviews, {
				...pull,
				per_page: 100
			})]), approvers = new Set();
			for (let { user, state, submitted_at } of reviews) !user || !submitted_at || submitted_at > (data.merged_at ?? "") || (state === "APPROVED" ? approvers.add(user.login) : state !== "COMMENTED" && approvers.delete(user.login));
			return {
				commit: data.merge_commit_sha ?? null,
				merged_by: data.merged_by?.login ?? null,
				approved_by: [...approvers]
			};
		}
		async function pullThatMerged(github, sha) {
			let commit = {
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				commit_sha: sha
			}, { data } = await github.api.repos.listPullRequestsAssociatedWithCommit(commit);
			return data.find(({ merged_at }) => merged_at)?.number ?? null;
		}
	}),
	72628: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			TA: () => readFile,
			d7: () => getBranch,
			gm: () => readBlob,
			is: () => forceBranch,
			kC: () => compareCommits,
			kt: () => createCommit,
			lY: () => createBranch,
			xq: () => advanceBranch
		});
		var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44463), _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47307), _retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15892);
		async function getBranch(github, name) {
			try {
				let { data } = await github.api.git.getRef({
					...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
					ref: `heads/${name}`
				});
				return data.object.sha;
			} catch (error) {
				if ((0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.vu)(error, 404) || (0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.vu)(error, 409, /is empty/i)) return null;
				throw error;
			}
		}
		async function createCommit(github, { parent, parentTree, message, files }) {
			let { git } = github.api, where = {
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				request: _client_js__WEBPACK_IMPORTED_MODULE_0__.UY
			}, baseTree = parent && (parentTree ?? (await git.getCommit({
				...where,
				commit_sha: parent
			})).data.tree.sha), entries = [];
			for (let [path, file] of files) entries.push(await treeEntry(github, path, file));
			let tree = await git.createTree({
				...where,
				tree: entries,
				...baseTree && { base_tree: baseTree }
			}).catch((error) => {
				let workflow = [...files.keys()].find((path) => path.startsWith(".github/workflows/"));
				throw !workflow || !(0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.vu)(error, 403, /not accessible|workflow/i) ? error : new _errors_js__WEBPACK_IMPORTED_MODULE_1__.y_(`This token may not change workflow files such as ${workflow}.`, {
					status: 403,
					reason: error.reason
				});
			});
			return (await git.createCommit({
				...where,
				message,
				tree: tree.data.sha,
				parents: parent ? [parent] : []
			})).data.sha;
		}
		function createBranch(github, name, sha) {
			return swap(github, name, sha, () => github.api.git.createRef({
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				ref: `refs/heads/${name}`,
				sha
			}));
		}
		function advanceBranch(github, name, sha) {
			let update = {
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				ref: `heads/${name}`,
				sha,
				force: !1,
				request: { repeatable: !1 }
			};
			return swap(github, name, sha, () => github.api.git.updateRef(update));
		}
		async function forceBranch(github, name, sha) {
			await createBranch(github, name, sha) || await github.api.git.updateRef({
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				ref: `heads/${name}`,
				sha,
				force: !0
			});
		}
		async function compareCommits(github, base, head) {
			let parameters = {
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				basehead: `${base}...${head}`,
				per_page: 1
			};
			return (await (0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.F2)(github.api.repos.compareCommitsWithBasehead(parameters)))?.data.status ?? null;
		}
		async function readFile(github, ref, path) {
			let file = (await (0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.F2)(github.api.repos.getContent({
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				ref,
				path
			})))?.data;
			return !file || Array.isArray(file) || file.type !== "file" ? null : file.encoding === "base64" ? Buffer.from(file.content, "base64") : readBlob(github, file.sha);
		}
		async function readBlob(github, sha) {
			let { data } = await github.api.git.getBlob({
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				file_sha: sha
			});
			return Buffer.from(data.content, "base64");
		}
		async function treeEntry(github, path, file) {
			let entry = {
				path,
				mode: file?.executable ? "100755" : "100644",
				type: "blob"
			};
			if (file === null) return {
				...entry,
				sha: null
			};
			if (typeof file.content == "string") return {
				...entry,
				content: file.content
			};
			let blob = {
				content: file.content.toString("base64"),
				encoding: "base64",
				request: _client_js__WEBPACK_IMPORTED_MODULE_0__.UY
			};
			return {
				...entry,
				sha: (await github.api.git.createBlob({
					...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
					...blob
				})).data.sha
			};
		}
		async function swap(github, name, sha, write) {
			let inDoubt = !1, landed = async () => {
				let status = await compareCommits(github, sha, `refs/heads/${name}`);
				return status === "identical" || status === "ahead";
			}, attempt = async () => {
				try {
					return await write(), !0;
				} catch (error) {
					if (inDoubt ||= (0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.uD)(error), !isLostRace(error)) throw error;
					return inDoubt && landed();
				}
			};
			return (0, _retry_js__WEBPACK_IMPORTED_MODULE_2__.O0)(github.wait, attempt, async () => await landed() || void 0);
		}
		function isLostRace(error) {
			return (0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.vu)(error, 409) ? !/is empty|rule|protected/i.test(error.reason) : (0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.vu)(error, 422, /not a fast.forward|reference (already exists|does not exist|cannot be updated)|but expected/i);
		}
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
	43808: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			aF: () => renderCaseListText,
			fu: () => renderStoryMarkdown,
			rR: () => renderStoryText,
			t6: () => renderCaseList
		});
		var picocolors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57336), _common_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59789), _common_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85637), _fit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53302);
		let COMMENT_CHARACTERS = 5e4;
		function renderStoryText({ id, subject, outcome, passages }, { color, columns }) {
			let { bold, dim } = picocolors__WEBPACK_IMPORTED_MODULE_0__.createColors(color), blocks = passages.map(({ heading, code = "", said = "", facts }) => [
				bold((0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.Qf)(heading)),
				...(0, _common_text_js__WEBPACK_IMPORTED_MODULE_2__.uz)(code).map((line) => `  ${dim("\u2502")} ${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.Qf)(line)}`),
				...said ? [(0, _fit_js__WEBPACK_IMPORTED_MODULE_3__.L)(said.replaceAll("\n\n", "\n").replace(/^\*\*(.+?)\*\*/, "$1"), columns, "  ")] : [],
				...facts.map((fact) => `  -${(0, _fit_js__WEBPACK_IMPORTED_MODULE_3__.L)(fact, columns, "    ").slice(3)}`)
			].join("\n"));
			return `${[bold((0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.Qf)(`Finding ${id}, on ${subject}: ${outcome}`)), ...blocks].join("\n\n")}
`;
		}
		async function renderStoryMarkdown({ id, outcome, passages }, gate) {
			let render = async ({ heading, code, said, facts }) => {
				let prose = said && await gate.prose(said, "explanation");
				return `${[
					`**${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.ln)(heading)}**`,
					code && (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.DV)((0, _common_text_js__WEBPACK_IMPORTED_MODULE_2__.xv)(code, 2e3)),
					prose?.replace(/^/gm, "> "),
					facts.map((fact) => `- ${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.ln)(fact)}`).join("\n")
				].filter(Boolean).join("\n\n")}
`;
			}, rest = (count) => `For ${count} more steps, run ${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.SS)(`precedent explain ${id}`)}.`, steps = (0, _fit_js__WEBPACK_IMPORTED_MODULE_3__.U)(await Promise.all(passages.map(render)), COMMENT_CHARACTERS, rest);
			return `### Finding ${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.SS)(id)}: ${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.ln)(outcome)}

${steps}`;
		}
		function renderCaseListText(cases, { color, columns }) {
			let { bold } = picocolors__WEBPACK_IMPORTED_MODULE_0__.createColors(color);
			return `${cases.map(({ id, claim: { path, start_line, title }, outcome, reason }) => `${bold(id)} ${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.Qf)(`${path}:${start_line}`)}
${(0, _fit_js__WEBPACK_IMPORTED_MODULE_3__.L)(`${title}
${outcome}: ${reason}`, columns, "  ")}`).join("\n\n")}

For the story of one, run: precedent explain ID
`;
		}
		function renderCaseList(cases) {
			let rows = cases.map(({ id, claim: { path, start_line, title }, outcome, reason }) => `| ${[
				(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.SS)(id),
				(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.SS)((0, _common_text_js__WEBPACK_IMPORTED_MODULE_2__.xv)(`${path}:${start_line}`, 200)),
				outcome === "invalid" ? "" : title,
				(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.ln)(`${outcome}: ${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_2__.xv)(reason, 200)}`)
			].map(_common_escape_js__WEBPACK_IMPORTED_MODULE_1__.xR).join(" | ")} |`);
			return `| Id | Place | Finding | Outcome |
|---|---|---|---|
${(0, _fit_js__WEBPACK_IMPORTED_MODULE_3__.U)(rows, COMMENT_CHARACTERS, (count) => `| and ${count} more | | | |`)}

For the story of one, comment \`/precedent explain ID\`.`;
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
