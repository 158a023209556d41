export const id = 8228;
export const ids = [8228];
export const modules = {
	65252: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			R: () => withCommits,
			T: () => withPullSource
		});
		var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455), node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760), _diff_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8900), _git_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63362), _github_pulls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49922);
		async function withCommits({ tempDir, env, options }, github, commits, work) {
			let folder = await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tempDir, "precedent-git-")), repository = await (0, _git_repository_js__WEBPACK_IMPORTED_MODULE_3__.Ne)(folder, env);
			try {
				return await repository.fetch({
					url: github.cloneUrl,
					token: options["github-token"],
					commits: [...new Set(commits)]
				}), await work(repository);
			} finally {
				repository.close(), await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(folder, {
					recursive: !0,
					force: !0,
					maxRetries: 3
				});
			}
		}
		async function withPullSource(host, github, pull, work) {
			let from = await (0, _github_pulls_js__WEBPACK_IMPORTED_MODULE_4__.sT)(github, pull);
			return withCommits(host, github, [
				from,
				pull.base.sha,
				pull.head.sha
			], async (repository) => work({
				repository,
				change: {
					...await (0, _diff_read_js__WEBPACK_IMPORTED_MODULE_2__.qX)(repository, {
						from,
						to: pull.head.sha
					}),
					title: pull.title,
					description: pull.body
				},
				rules: repository.tree(pull.base.sha)
			}));
		}
	}),
	81413: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { n: () => connectRemote });
		var _github_client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44463);
		function connectRemote({ options, fetch, signal }, site) {
			let connection = {
				...site,
				token: options["github-token"] ?? "",
				fetch
			};
			return {
				github: (0, _github_client_js__WEBPACK_IMPORTED_MODULE_0__.BB)({
					...connection,
					signal
				}),
				lasting: (0, _github_client_js__WEBPACK_IMPORTED_MODULE_0__.BB)(connection)
			};
		}
	}),
	61583: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { loadWithShared: () => loadWithShared });
		var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693), _common_languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93315), _common_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85637), _git_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47810), _github_client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44463), _github_site_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12395), _kb_load_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62218), _pull_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65252), _remote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81413);
		async function loadWithShared(host, names, base, github) {
			let configDir = host.options["config-dir"], server = github ?? (0, _remote_js__WEBPACK_IMPORTED_MODULE_6__.n)(host, (0, _github_site_js__WEBPACK_IMPORTED_MODULE_7__.z)(host.env, "", "")).github;
			return (0, _pull_source_js__WEBPACK_IMPORTED_MODULE_5__.R)(host, server, [], async (scratch) => {
				let shared = [], unread = [];
				for (let [index, name] of names.entries()) try {
					shared.push({
						name,
						tree: await fetchShared(host, server, scratch, name, `refs/shared/${index}`)
					});
				} catch (error) {
					if (!(error instanceof _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo)) throw error;
					unread.push(notice(name, error.message));
				}
				let { knowledge, notices } = await loadSound(base, configDir, shared);
				return {
					knowledge,
					notices: [...unread, ...notices]
				};
			});
		}
		async function fetchShared(host, server, scratch, name, into) {
			let [, owner = "", repo = "", ref = ""] = /^([^/]+)\/([^@]+)@(.+)$/.exec(name) ?? [], url = (0, _github_client_js__WEBPACK_IMPORTED_MODULE_3__.ET)(server, owner, repo).cloneUrl;
			await scratch.fetch({
				url,
				token: host.options["github-token"],
				commits: [`${ref}:${into}`]
			}).catch((error) => {
				let reason = error.cause instanceof _git_run_js__WEBPACK_IMPORTED_MODULE_2__.XS ? error.cause.stderr.split("\n").at(-1) : (0, _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(error);
				throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`Check that the ref exists and that the token may read ${owner}/${repo} (${reason}).`);
			});
			let tree = scratch.tree(await scratch.resolve(into));
			if ((await tree.search(["id"], {
				word: !0,
				paths: _kb_load_js__WEBPACK_IMPORTED_MODULE_4__.O3,
				limit: 100
			})).some(({ path }) => (0, _common_languages_js__WEBPACK_IMPORTED_MODULE_1__.uj)(path))) return tree;
			throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`It has no entries in ${_kb_load_js__WEBPACK_IMPORTED_MODULE_4__.O3.map((folder) => `${folder}/`).join(" or ")}.`);
		}
		async function loadSound(base, configDir, shared) {
			try {
				return {
					knowledge: await (0, _kb_load_js__WEBPACK_IMPORTED_MODULE_4__.tR)(base, configDir, shared),
					notices: []
				};
			} catch (error) {
				if (!(error instanceof _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.xL)) throw error;
				for (let { name } of shared) {
					let problems = error.problems.filter(({ file }) => file.startsWith(`${name}:`));
					if (!problems[0]) continue;
					let { knowledge, notices } = await loadSound(base, configDir, shared.filter((each) => each.name !== name));
					return {
						knowledge,
						notices: [notice(name, `It has ${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_8__.LS)(problems.length, "problem")}, starting with ${(0, _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.Vw)(problems[0])}`), ...notices]
					};
				}
				throw error;
			}
		}
		function notice(name, reason) {
			return `The shared knowledge base ${name} was not used. ${reason}`;
		}
	}),
	44463: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			BB: () => connectGitHub,
			ET: () => forRepository,
			Jk: () => repository,
			UG: () => graphql,
			UY: () => REPEATABLE
		});
		var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500), _octokit_rest__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60891), _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51693), _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47307), _retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15892);
		let REPEATABLE = { repeatable: !0 };
		function connectGitHub(connection) {
			let { signal } = connection, wait = connection.wait ?? ((ms) => (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(ms, void 0, { signal })), pace = (0, _retry_js__WEBPACK_IMPORTED_MODULE_3__.vE)(wait), ignore = () => {}, api = new _octokit_rest__WEBPACK_IMPORTED_MODULE_4__.E({
				auth: connection.token || void 0,
				baseUrl: trimSlashes(connection.apiUrl),
				userAgent: "precedent-review",
				log: {
					debug: ignore,
					info: ignore,
					warn: ignore,
					error: ignore
				},
				request: { fetch: fetchWhole(connection) }
			});
			return api.hook.wrap("request", (request, options) => {
				options.headers["x-github-api-version"] = "2022-11-28";
				let path = new URL(api.request.endpoint.parse(options).url).pathname.replaceAll("%2F", "/"), action = `${options.method} ${path}`, query = typeof options.query == "string" ? options.query : null, writes = query === null ? options.method !== "GET" : query.startsWith("mutation"), needs = options.request?.needs ?? function permissionFor(route, writes) {
					let [, resource] = /\/repos\/[^/]+\/[^/]+\/(\w+)|\/repositories\/\d+\/(\w+)/.exec(route)?.filter(Boolean) ?? [], level = writes ? "write" : "read";
					return resource === "pulls" || resource === "issues" ? `pull-requests: ${level}` : resource === "git" || resource === "contents" || resource === "compare" ? `contents: ${level}` : null;
				}(options.url, writes), send = async () => {
					writes && !options.url.includes("/git/") && await pace();
					let answer = await Promise.resolve(request(options)).catch((error) => {
						throw signal?.throwIfAborted(), error.response ? (0, _errors_js__WEBPACK_IMPORTED_MODULE_2__.WE)(action, needs, error.response) : function unreachable(action, error) {
							let reason = (0, _common_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error), message = `GitHub did not answer ${action}: ${reason}. Check the network and the API's URL, then run again.`;
							return new _errors_js__WEBPACK_IMPORTED_MODULE_2__.y_(message, {
								status: null,
								reason
							});
						}(action, error);
					}), status = query === null ? 200 : (0, _errors_js__WEBPACK_IMPORTED_MODULE_2__.fN)(answer.data);
					if (status !== 200) throw (0, _errors_js__WEBPACK_IMPORTED_MODULE_2__.WE)(action, needs, {
						...answer,
						status
					});
					return answer;
				}, sendPolitely = () => (0, _retry_js__WEBPACK_IMPORTED_MODULE_3__.pq)(wait, send);
				return options.request?.repeatable ?? options.method !== "POST" ? (0, _retry_js__WEBPACK_IMPORTED_MODULE_3__.O0)(wait, sendPolitely) : sendPolitely();
			}), forRepository({
				api,
				wait,
				serverUrl: trimSlashes(connection.serverUrl),
				graphqlUrl: connection.graphqlUrl
			}, connection.owner, connection.repo);
		}
		function forRepository(github, owner, repo) {
			let webUrl = `${github.serverUrl}/${owner}/${repo}`;
			return {
				...github,
				owner,
				repo,
				webUrl,
				cloneUrl: `${webUrl}.git`
			};
		}
		function repository({ owner, repo }) {
			return {
				owner,
				repo
			};
		}
		async function graphql(github, needs, query, variables) {
			let request = {
				...REPEATABLE,
				needs
			};
			return (await github.api.request({
				method: "POST",
				url: github.graphqlUrl,
				query,
				variables,
				request
			})).data.data;
		}
		function fetchWhole({ fetch: send = fetch, signal, timeoutMs = 3e4 }) {
			return async (url, init) => {
				let timeout = AbortSignal.timeout(timeoutMs), response = await send(url, {
					...init,
					signal: signal ? AbortSignal.any([signal, timeout]) : timeout
				}), body = await response.arrayBuffer(), whole = new Response(body.byteLength > 0 ? body : null, {
					status: response.status,
					headers: [...response.headers]
				});
				return Object.defineProperty(whole, "url", { value: response.url });
			};
		}
		function trimSlashes(url) {
			return url.replace(/\/+$/, "");
		}
	}),
	47307: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			F2: () => unlessMissing,
			WE: () => explain,
			fN: () => graphqlStatus,
			uD: () => isOutage,
			vu: () => isRefusal,
			y_: () => GitHubError
		});
		var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693);
		class GitHubError extends _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo {
			name = "GitHubError";
			status;
			reason;
			missingPermission;
			retryAfterMs;
			constructor(message, failure) {
				super(message), this.status = failure.status, this.reason = failure.reason, this.missingPermission = failure.missingPermission ?? null, this.retryAfterMs = failure.retryAfterMs ?? null;
			}
		}
		function isRefusal(error, status, reason) {
			return error instanceof GitHubError && error.status === status && (reason?.test(error.reason) ?? !0);
		}
		function isOutage(error) {
			return error instanceof GitHubError && (error.status === null || error.status >= 500);
		}
		async function unlessMissing(request) {
			try {
				return await request;
			} catch (error) {
				if (isRefusal(error, 404)) return null;
				throw error;
			}
		}
		let GRAPHQL_STATUSES = {
			FORBIDDEN: 403,
			INSUFFICIENT_SCOPES: 403,
			NOT_FOUND: 404,
			RATE_LIMIT: 429,
			RATE_LIMITED: 429,
			SERVICE_UNAVAILABLE: 503
		};
		function graphqlStatus(data) {
			let body = data, first = body?.errors?.[0];
			return typeof first == "object" ? GRAPHQL_STATUSES[first.type ?? ""] ?? (/something went wrong|timeout/i.test(first.message ?? "") ? 502 : 422) : body?.data ? 200 : 502;
		}
		function explain(action, needs, answer) {
			let { status } = answer, reason = reasonIn(answer.data), retryAfterMs = rateLimitWait(answer, reason), failure = {
				status,
				reason,
				missingPermission: status === 403 && /resource not accessible|scopes/i.test(reason) ? needs : null,
				retryAfterMs
			};
			return new GitHubError(`GitHub answered ${action} with ${status}: ${reason}.${remedy(failure)}`, failure);
		}
		function remedy({ status, missingPermission, retryAfterMs }) {
			return retryAfterMs === null ? missingPermission ? ` Add \`${missingPermission}\` under \`permissions:\` in the workflow.` : status === 401 ? " Check that the GitHub token is right and has not expired." : status === 404 ? " Check that it exists and that the token may see it." : status !== null && status >= 500 ? " Run again when GitHub has recovered." : "" : ` Run again in ${Math.max(1, Math.ceil(retryAfterMs / 6e4))} min.`;
		}
		function reasonIn(data) {
			let { message, errors } = typeof data == "object" && data ? data : {};
			return [message, ...(Array.isArray(errors) ? errors : []).map((error) => typeof error == "string" ? error : [error.field, error.message ?? error.code].filter(Boolean).join(" "))].filter(Boolean).join(": ").replace(/\.$/, "") || "no reason given";
		}
		function rateLimitWait({ status, headers }, reason) {
			if (status >= 500) return null;
			let after = Number(headers["retry-after"]), exhausted = String(headers["x-ratelimit-remaining"]) === "0";
			if (!(status === 429 || /rate limit|submitted too quickly/i.test(reason) || status === 403 && (exhausted || after >= 0))) return null;
			if (after >= 0) return after * 1e3;
			let reset = Number(headers["x-ratelimit-reset"]) * 1e3;
			return exhausted && reset > 0 ? Math.max(0, reset - Date.now()) + 1e3 : 6e4;
		}
	}),
	49922: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Cs: () => getPull,
			NN: () => getPatches,
			Q_: () => openPull,
			Y_: () => addLabel,
			bK: () => listPulls,
			i5: () => requestReviewers,
			pZ: () => updatePull,
			sT: () => getMergeBase,
			tA: () => removeLabel
		});
		var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44463), _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47307), _retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15892);
		async function getPull(github, number) {
			let { data } = await github.api.pulls.get({
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				pull_number: number
			});
			return toPullRequest(data);
		}
		function toPullRequest(pull) {
			return {
				number: pull.number,
				title: pull.title,
				body: pull.body ?? "",
				url: pull.html_url,
				author: pull.user?.login ?? "ghost",
				state: pull.merged_at ? "merged" : pull.state === "open" ? "open" : "closed",
				draft: pull.draft ?? !1,
				labels: pull.labels.map((label) => label.name),
				base: {
					ref: pull.base.ref,
					sha: pull.base.sha
				},
				head: {
					ref: pull.head.ref,
					sha: pull.head.sha
				},
				fromFork: pull.head.repo?.full_name !== pull.base.repo.full_name,
				updatedAt: pull.updated_at
			};
		}
		async function getMergeBase(github, pull) {
			let basehead = `${pull.base.sha}...${pull.head.sha}`, { data } = await github.api.repos.compareCommitsWithBasehead({
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				basehead,
				per_page: 1
			});
			return data.merge_base_commit.sha;
		}
		async function getPatches(github, number) {
			let parameters = {
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				pull_number: number,
				per_page: 100
			}, files = await github.api.paginate(github.api.pulls.listFiles, parameters);
			return new Map(files.map((file) => [file.filename, file.patch ?? null]));
		}
		async function listPulls(github, { state, head, limit }) {
			let pages = github.api.paginate.iterator(github.api.pulls.list, {
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				...head !== void 0 && { head: `${github.owner}:${head}` },
				state,
				sort: "updated",
				direction: "desc",
				per_page: Math.min(limit, 100)
			}), pulls = new Map();
			for await (let { data } of pages) {
				for (let pull of data) pulls.set(pull.number, toPullRequest(pull));
				if (pulls.size >= limit) break;
			}
			return [...pulls.values()].slice(0, limit);
		}
		async function openPull(github, pull) {
			let create = async () => {
				let { data } = await github.api.pulls.create({
					...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
					...pull
				});
				return {
					kind: "opened",
					number: data.number,
					url: data.html_url
				};
			}, find = async (kind) => {
				let found = (await listPulls(github, {
					state: "open",
					head: pull.head,
					limit: 100
				})).find(({ base }) => base.ref === pull.base);
				return found && {
					kind,
					number: found.number,
					url: found.url
				};
			};
			try {
				return await (0, _retry_js__WEBPACK_IMPORTED_MODULE_2__.O0)(github.wait, create, () => find("opened"));
			} catch (error) {
				let range = [pull.base, pull.head].map((ref) => encodeURIComponent(ref).replaceAll("%2F", "/")).join("..."), url = `${github.webUrl}/compare/${range}?expand=1`;
				if ((0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.vu)(error, 403, /not permitted to create/i)) return {
					kind: "forbidden",
					url,
					remedy: "Turn on \"Allow GitHub Actions to create and approve pull requests\" under Settings \u2192 Actions \u2192 General."
				};
				let existing = (0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.vu)(error, 422, /already exists/i) && await find("exists");
				if (existing) return existing;
				throw error;
			}
		}
		async function updatePull(github, number, changes) {
			await github.api.pulls.update({
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				pull_number: number,
				...changes
			});
		}
		async function requestReviewers(github, number, owners) {
			if (owners.length === 0) return { refused: [] };
			let names = owners.map((owner) => owner.replace(/^@/, ""));
			try {
				return await github.api.pulls.requestReviewers({
					...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
					pull_number: number,
					reviewers: names.filter((name) => !name.includes("/")),
					team_reviewers: names.flatMap((name) => name.split("/").slice(1)),
					request: _client_js__WEBPACK_IMPORTED_MODULE_0__.UY
				}), { refused: [] };
			} catch (error) {
				if (!(0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.vu)(error, 422)) throw error;
				if (owners.length === 1) return { refused: owners };
				let refused = [];
				for (let owner of owners) refused.push(...(await requestReviewers(github, number, [owner])).refused);
				return { refused };
			}
		}
		async function addLabel(github, number, name) {
			let parameters = {
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				issue_number: number,
				labels: [name],
				request: _client_js__WEBPACK_IMPORTED_MODULE_0__.UY
			};
			await github.api.issues.addLabels(parameters);
		}
		async function removeLabel(github, number, name) {
			await (0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.F2)(github.api.issues.removeLabel({
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				issue_number: number,
				name
			}));
		}
	}),
	15892: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			O0: () => outlastOutage,
			pq: () => outlastRateLimits,
			vE: () => writePacer
		});
		var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47307);
		let OUTAGE_PAUSES_MS = [
			200,
			1e3,
			4e3
		], WRITE_INTERVAL_MS = 1200;
		async function outlastRateLimits(wait, send) {
			let waited = 0;
			for (let retry = 0;; retry++) try {
				return await send();
			} catch (error) {
				if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__.y_) || error.retryAfterMs === null) throw error;
				let pause = error.retryAfterMs * 2 ** retry;
				if (waited += pause, retry === 3 || waited > 18e4) throw error;
				await wait(pause);
			}
		}
		async function outlastOutage(wait, send, findEffect) {
			for (let retry = 0;; retry++) try {
				return await send();
			} catch (error) {
				if (!(0, _errors_js__WEBPACK_IMPORTED_MODULE_0__.uD)(error)) throw error;
				let pause = OUTAGE_PAUSES_MS[retry];
				pause !== void 0 && await wait(pause);
				let effect = await findEffect?.();
				if (effect !== void 0) return effect;
				if (pause === void 0) throw error;
			}
		}
		function writePacer(wait) {
			let paidUntil = 0;
			return async () => {
				let now = Date.now();
				paidUntil = Math.max(paidUntil, now) + WRITE_INTERVAL_MS;
				let pause = paidUntil - now - 30 * WRITE_INTERVAL_MS;
				pause > 0 && await wait(pause);
			};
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
	})
};
