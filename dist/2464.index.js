export const id = 2464;
export const ids = [2464];
export const modules = {
	7150: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { R: () => parseCommand });
		function parseCommand(body) {
			let [isCommand, word = "", argument = ""] = /^\/precedent(?:\s+(\S+)|$)([\s\S]*)/i.exec(body.trim()) ?? [];
			return isCommand ? {
				word,
				argument: argument.trim()
			} : null;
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
	39204: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Qy: () => isAnswered,
			gV: () => signReply,
			r4: () => isWithdrawn,
			rd: () => isByPerson,
			th: () => concededIn,
			uE: () => isByPrecedent
		});
		var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994), _render_marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90259);
		let replySchema = zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
			to: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			withdraws: zod__WEBPACK_IMPORTED_MODULE_0__.zMY()
		});
		function signReply(markdown, scope, to, withdraws = !1) {
			return `${markdown}

${(0, _render_marker_js__WEBPACK_IMPORTED_MODULE_1__.xL)("reply", scope, {
				to,
				withdraws
			})}`;
		}
		function isAnswered(comments, scope, id) {
			return comments.some((comment) => (0, _render_marker_js__WEBPACK_IMPORTED_MODULE_1__.t7)(comment, "reply", scope, replySchema)?.to === id);
		}
		function concededIn({ comments }, scope) {
			return comments.map((comment) => (0, _render_marker_js__WEBPACK_IMPORTED_MODULE_1__.t7)(comment, "reply", scope, replySchema)).find((reply) => reply?.withdraws)?.to;
		}
		function isWithdrawn(thread, scope) {
			return concededIn(thread, scope) !== void 0;
		}
		function isByPrecedent({ isOwn, body }) {
			return isOwn && /^<!-- precedent:\w+ .* -->\s*$/m.test(body);
		}
		function isByPerson(comment) {
			return !comment.author.isBot && !isByPrecedent(comment);
		}
	}),
	17460: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			AG: () => upsertSummary,
			br: () => isEscalatedElsewhere,
			pi: () => ownSummaries
		});
		var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17994), _github_comments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5274), _github_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47307), _render_marker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90259);
		let trackedEscalationSchema = zod__WEBPACK_IMPORTED_MODULE_2__.Ikc({
			key: zod__WEBPACK_IMPORTED_MODULE_2__.YjP(),
			reason: zod__WEBPACK_IMPORTED_MODULE_2__.YjP(),
			sticky: zod__WEBPACK_IMPORTED_MODULE_2__.zMY(),
			after: zod__WEBPACK_IMPORTED_MODULE_2__.YjP(),
			ended: zod__WEBPACK_IMPORTED_MODULE_2__.k5n(["approved", "unlabelled"]).nullable(),
			announced: zod__WEBPACK_IMPORTED_MODULE_2__.zMY().default(!0)
		}), summaryDataSchema = zod__WEBPACK_IMPORTED_MODULE_2__.Ikc({
			head: zod__WEBPACK_IMPORTED_MODULE_2__.YjP(),
			escalations: zod__WEBPACK_IMPORTED_MODULE_2__.YOg(trackedEscalationSchema)
		});
		function ownSummaries({ comments }, scope) {
			return comments.flatMap((comment) => {
				let data = (0, _render_marker_js__WEBPACK_IMPORTED_MODULE_3__.t7)(comment, "summary", scope, summaryDataSchema);
				return data ? [{
					comment,
					data
				}] : [];
			});
		}
		function isEscalatedElsewhere({ comments }, scope) {
			return comments.some((comment) => {
				let other = (0, _render_marker_js__WEBPACK_IMPORTED_MODULE_3__.uS)(comment.body) ?? scope;
				return (other === scope ? null : (0, _render_marker_js__WEBPACK_IMPORTED_MODULE_3__.t7)(comment, "summary", other, summaryDataSchema))?.escalations.some(({ ended }) => !ended);
			});
		}
		async function upsertSummary(github, { number, scope }, discussion, text, data) {
			let body = `${text}

${(0, _render_marker_js__WEBPACK_IMPORTED_MODULE_3__.xL)("summary", scope, data)}`, existing = ownSummaries(discussion, scope)[0]?.comment;
			if (existing?.body !== body) try {
				await (existing ? (0, _github_comments_js__WEBPACK_IMPORTED_MODULE_0__.vv)(github, existing.id, body) : (0, _github_comments_js__WEBPACK_IMPORTED_MODULE_0__.eT)(github, number, body));
			} catch (error) {
				if (!existing || !(0, _github_errors_js__WEBPACK_IMPORTED_MODULE_1__.vu)(error, 404)) throw error;
				await (0, _github_comments_js__WEBPACK_IMPORTED_MODULE_0__.eT)(github, number, body);
			}
		}
	}),
	33110: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { _: () => canWrite });
		var _common_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53524), _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44463), _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47307);
		let answersOf = (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_2__.Pu)((_) => new Map());
		function canWrite(github, login) {
			return (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_2__.bf)(answersOf(github), login.toLowerCase(), () => ask(github, login));
		}
		async function ask(github, username) {
			if (username === "" || username.endsWith("[bot]")) return !1;
			try {
				let { data } = await github.api.repos.getCollaboratorPermissionLevel({
					...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
					username
				});
				return data.permission === "admin" || data.permission === "write";
			} catch (error) {
				if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__.y_ && /is not a user/i.test(error.reason) || (0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.vu)(error, 404)) return !1;
				throw error;
			}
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
	5274: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Tu: () => deleteComment,
			eT: () => createComment,
			jw: () => deleteReviewComment,
			kJ: () => replyInThread,
			tr: () => MAX_BODY_LENGTH,
			vv: () => updateComment,
			wv: () => react
		});
		var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44463), _discussion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19845), _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47307), _retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15892);
		let MAX_BODY_LENGTH = 65536;
		function createComment(github, number, body) {
			return postOnce(github, number, () => github.api.issues.createComment({
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				issue_number: number,
				body
			}), ({ comments }) => (0, _discussion_js__WEBPACK_IMPORTED_MODULE_1__.gq)(comments, body));
		}
		function replyInThread(github, number, firstCommentId, body) {
			let parameters = {
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				pull_number: number,
				comment_id: Number(firstCommentId),
				body
			};
			return postOnce(github, number, () => github.api.pulls.createReplyForReviewComment(parameters), ({ threads }) => (0, _discussion_js__WEBPACK_IMPORTED_MODULE_1__.gq)(threads.find(({ comments }) => comments[0]?.id === firstCommentId)?.comments ?? [], body));
		}
		async function updateComment(github, id, body) {
			await github.api.issues.updateComment({
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				comment_id: Number(id),
				body
			});
		}
		async function deleteComment(github, id) {
			await (0, _errors_js__WEBPACK_IMPORTED_MODULE_2__.F2)(github.api.issues.deleteComment({
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				comment_id: Number(id)
			}));
		}
		async function deleteReviewComment(github, id) {
			await (0, _errors_js__WEBPACK_IMPORTED_MODULE_2__.F2)(github.api.pulls.deleteReviewComment({
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				comment_id: Number(id)
			}));
		}
		async function react(github, comment, content) {
			let parameters = {
				...(0, _client_js__WEBPACK_IMPORTED_MODULE_0__.Jk)(github),
				comment_id: Number(comment.id),
				content,
				request: _client_js__WEBPACK_IMPORTED_MODULE_0__.UY
			};
			comment.inThread ? await github.api.reactions.createForPullRequestReviewComment(parameters) : await github.api.reactions.createForIssueComment(parameters);
		}
		async function postOnce(github, number, post, find) {
			let { id, url } = await (0, _retry_js__WEBPACK_IMPORTED_MODULE_3__.O0)(github.wait, () => post().then(({ data }) => ({
				id: String(data.id),
				url: data.html_url
			})), async () => find(await (0, _discussion_js__WEBPACK_IMPORTED_MODULE_1__.vn)(github, number)));
			return {
				id,
				url
			};
		}
	}),
	19845: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			gq: () => findOwn,
			vn: () => readDiscussion,
			fk: () => resolveThread,
			E6: () => unresolveThread
		});
		var client = __webpack_require__(44463);
		let ACTOR = "{ __typename login }", LABEL_EVENT = `{ label { name } actor ${ACTOR} createdAt }`, REACTIONS = {
			field: "reactions",
			selection: `content user ${ACTOR}`
		}, COMMENTS = {
			field: "comments",
			selection: `id fullDatabaseId url body createdAt author ${ACTOR} ${discussion_query_select(REACTIONS, "first: 20")}`
		}, THREAD_COMMENTS = {
			field: "comments",
			selection: `${COMMENTS.selection} state diffHunk originalCommit { oid }`
		}, THREADS = {
			field: "reviewThreads",
			selection: `id path line originalLine isOutdated isResolved resolvedBy ${ACTOR} ${discussion_query_select(THREAD_COMMENTS, "first: 10")}`
		}, REVIEWS = {
			field: "reviews",
			selection: `fullDatabaseId url body author ${ACTOR} state commit { oid } submittedAt`
		}, LABEL_EVENTS = {
			field: "timelineItems",
			filter: "itemTypes: [LABELED_EVENT, UNLABELED_EVENT]",
			selection: `__typename ... on LabeledEvent ${LABEL_EVENT} ... on UnlabeledEvent ${LABEL_EVENT}`
		}, DISCUSSION = `query Discussion($owner: String!, $repo: String!, $number: Int!) {
  viewer { login }
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      id ${[
			COMMENTS,
			THREADS,
			REVIEWS,
			LABEL_EVENTS
		].map((list) => discussion_query_select(list, "first: 100")).join("\n")}
    }
  }
}`;
		async function queryDiscussion(github, number) {
			let data = await (0, client.UG)(github, "pull-requests: read", DISCUSSION, {
				...(0, client.Jk)(github),
				number
			}), pull = data.repository.pullRequest;
			await readRest(github, "PullRequest", pull.id, COMMENTS, pull.comments), await readRest(github, "PullRequest", pull.id, THREADS, pull.reviewThreads), await readRest(github, "PullRequest", pull.id, REVIEWS, pull.reviews), await readRest(github, "PullRequest", pull.id, LABEL_EVENTS, pull.timelineItems);
			let threads = pull.reviewThreads.nodes;
			for (let { id, comments } of threads) await readRest(github, "PullRequestReviewThread", id, THREAD_COMMENTS, comments);
			for (let { id, reactions } of [...pull.comments.nodes, ...threads.flatMap(({ comments }) => comments.nodes)]) await readRest(github, "Reactable", id, REACTIONS, reactions);
			return {
				viewer: data.viewer.login,
				pull
			};
		}
		async function readRest(github, type, id, list, first) {
			for (; first.pageInfo.hasNextPage;) {
				let query = `query NextPage($id: ID!, $after: String) {
      node(id: $id) { ... on ${type} { page: ${discussion_query_select(list, "first: 100, after: $after")} } }
    }`, variables = {
					id,
					after: first.pageInfo.endCursor
				}, { node } = await (0, client.UG)(github, "pull-requests: read", query, variables);
				first.nodes.push(...node.page.nodes), first.pageInfo = node.page.pageInfo;
			}
		}
		function discussion_query_select({ field, filter = "", selection }, range) {
			return `${field}(${range} ${filter}) { pageInfo { hasNextPage endCursor } nodes { ${selection} } }`;
		}
		async function readDiscussion(github, number) {
			let { viewer, pull } = await queryDiscussion(github, number);
			return {
				comments: pull.comments.nodes.map((comment) => toComment(comment, viewer)),
				threads: pull.reviewThreads.nodes.flatMap((thread) => toThread(thread, viewer) ?? []),
				reviews: pull.reviews.nodes.flatMap((review) => toReview(review, viewer) ?? []),
				labelEvents: pull.timelineItems.nodes.map((event) => ({
					label: event.label.name,
					action: event.__typename === "LabeledEvent" ? "added" : "removed",
					actor: toAuthor(event.actor),
					at: event.createdAt
				}))
			};
		}
		function resolveThread(github, threadId) {
			return changeThread(github, "resolveReviewThread", threadId);
		}
		function unresolveThread(github, threadId) {
			return changeThread(github, "unresolveReviewThread", threadId);
		}
		function findOwn(comments, body) {
			let tidy = (text) => text.replaceAll("\r\n", "\n").trim();
			return comments.findLast((comment) => comment.isOwn && tidy(comment.body) === tidy(body));
		}
		async function changeThread(github, mutation, threadId) {
			let query = `mutation Thread($threadId: ID!) { ${mutation}(input: { threadId: $threadId }) { thread { id } } }`;
			await (0, client.UG)(github, "contents: write", query, { threadId });
		}
		function toThread(thread, viewer) {
			let comments = thread.comments.nodes.filter(({ state }) => state !== "PENDING"), [first] = comments;
			if (!first) return null;
			let resolver = toAuthor(thread.resolvedBy);
			return {
				id: thread.id,
				path: thread.path,
				line: thread.line,
				isOutdated: thread.isOutdated,
				resolvedBy: thread.isResolved ? {
					...resolver,
					isSelf: resolver.login === viewer
				} : null,
				original: {
					commit: first.originalCommit?.oid ?? null,
					line: thread.originalLine,
					diffHunk: first.diffHunk
				},
				comments: comments.map((comment) => toComment(comment, viewer))
			};
		}
		function toReview(review, viewer) {
			let { author, state, commit, submittedAt, body } = review;
			if (state === "PENDING") return null;
			let comment = body.trim() ? toComment({
				...review,
				createdAt: submittedAt
			}, viewer) : null;
			return {
				author: toAuthor(author),
				state,
				commit: commit?.oid ?? null,
				submittedAt,
				comment
			};
		}
		function toComment(comment, viewer) {
			let author = toAuthor(comment.author), reactedWith = (content) => (comment.reactions?.nodes ?? []).filter((reaction) => reaction.content === content).map(({ user }) => toAuthor(user).login);
			return {
				id: String(comment.fullDatabaseId),
				url: comment.url,
				body: comment.body,
				author,
				isOwn: author.login === viewer,
				createdAt: comment.createdAt,
				thumbsUp: reactedWith("THUMBS_UP"),
				thumbsDown: reactedWith("THUMBS_DOWN")
			};
		}
		function toAuthor(actor) {
			if (!actor) return {
				login: "ghost",
				isBot: !1
			};
			let name = actor.login.replace(/\[bot\]$/, ""), isBot = actor.__typename === "Bot" || name !== actor.login;
			return {
				login: isBot ? `${name}[bot]` : name,
				isBot
			};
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
	90259: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			t7: () => readMarker,
			uS: () => scopeOfMarker,
			xL: () => marker
		});
		function marker(kind, scope, data) {
			return `<!-- precedent:${kind} ${scope} ${Buffer.from(JSON.stringify({
				v: 1,
				...data
			})).toString("base64")} -->`;
		}
		function readMarker(comment, kind, scope, schema) {
			let [, foundKind, foundScope, encoded = ""] = comment?.isOwn ? partsOf(comment.body) : [];
			if (foundKind !== kind || foundScope !== scope) return null;
			try {
				return schema.parse(JSON.parse(Buffer.from(encoded, "base64").toString()));
			} catch {
				return null;
			}
		}
		function scopeOfMarker(body) {
			return partsOf(body)[2];
		}
		function partsOf(body) {
			return /^<!-- precedent:(\w+) (\S+) (\S+) -->$/.exec(body.trimEnd().split("\n").at(-1) ?? "") ?? [];
		}
	})
};
