export const id = 5648;
export const ids = [5648];
export const modules = {
	93678: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { reviewNamedPull: () => reviewNamedPull });
		var _commands_pull_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65252), _commands_remote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81413), _commands_review_local_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1487), _commands_review_pull_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72544), _common_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51693), _github_pulls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49922), _github_site_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12395);
		async function reviewNamedPull(host, pr, store, { post, retry }) {
			let { site, number } = parsePullName(host, pr), remote = (0, _commands_remote_js__WEBPACK_IMPORTED_MODULE_1__.n)(host, site), pull = await (0, _github_pulls_js__WEBPACK_IMPORTED_MODULE_5__.Cs)(remote.github, number);
			if (post) return (await (0, _commands_review_pull_js__WEBPACK_IMPORTED_MODULE_3__.w)(host, remote, pull, { retry })).review;
			let name = `${site.owner}/${site.repo}#${number}`;
			return (0, _commands_pull_source_js__WEBPACK_IMPORTED_MODULE_0__.T)(host, remote.github, pull, ({ change, rules }) => (0, _commands_review_local_js__WEBPACK_IMPORTED_MODULE_2__.v)(host, {
				change,
				rules,
				name,
				github: remote.github
			}, store, retry));
		}
		function parsePullName({ env }, name) {
			let [, owner, repo, number] = /^(?:https?:\/\/[^/]+\/)?([\w.-]+)\/([\w.-]+)(?:#|\/pull\/)(\d+)(?:[/#?].*)?$/.exec(name) ?? [];
			if (!owner || !repo) throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_4__.yo(`--pr is "${name}", but must be OWNER/REPO#NUMBER, such as acme/shop#42.`);
			return {
				site: (0, _github_site_js__WEBPACK_IMPORTED_MODULE_6__.z)(env, owner, repo),
				number: Number(number)
			};
		}
	}),
	25927: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			FA: () => NEEDS_HUMAN_LABEL,
			ep: () => recallEscalations,
			fQ: () => stickyOf,
			iP: () => announce,
			mL: () => compareEscalations,
			u4: () => track
		});
		var _common_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40218), _common_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85637), _github_access_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33110), _github_pulls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49922), _comment_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7150), _summary_comment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17460);
		let NEEDS_HUMAN_LABEL = "precedent:needs-human";
		async function recallEscalations(github, scene) {
			let { pull, discussion, scope } = scene, { head, escalations = [] } = (0, _summary_comment_js__WEBPACK_IMPORTED_MODULE_3__.pi)(discussion, scope)[0]?.data ?? {}, call = await callForHuman(github, discussion), tracked = call && !escalations.some(({ key }) => key === call.key) ? [...escalations, call] : escalations, signOffs = signOffsIn(discussion).filter(({ by, how, commit }) => by.login !== pull.author && (how === "unlabelled" || [head, pull.head.sha].includes(commit ?? ""))), endingOf = async ({ after }) => {
				for (let { by, at, how } of signOffs) if (at > after && await (0, _github_access_js__WEBPACK_IMPORTED_MODULE_1__._)(github, by.login)) return how;
				return null;
			};
			return Promise.all(tracked.map(async (each) => ({
				...each,
				ended: each.ended ?? await endingOf(each)
			})));
		}
		async function callForHuman(github, { comments, threads }) {
			let calls = [...comments, ...threads.flatMap((thread) => thread.comments)].filter(({ body }) => (0, _comment_command_js__WEBPACK_IMPORTED_MODULE_4__.R)(body)?.word.toLowerCase() === "human").sort((a, b) => b.createdAt.localeCompare(a.createdAt));
			for (let { id, author, createdAt } of calls) {
				if (!await (0, _github_access_js__WEBPACK_IMPORTED_MODULE_1__._)(github, author.login)) continue;
				let reason = `${author.login} asked for a person's review.`;
				return {
					key: (0, _common_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)(["human", id]),
					reason,
					sticky: !0,
					after: createdAt,
					ended: null,
					announced: !1
				};
			}
			return null;
		}
		function stickyOf(tracked) {
			return tracked.filter(({ sticky, ended }) => sticky && !ended).map(({ key, reason, sticky }) => ({
				key,
				reason,
				sticky
			}));
		}
		function track(standing, earlier, discussion) {
			let after = signOffsIn(discussion).at(-1)?.at ?? "", open = standing.map((each) => ({
				after,
				ended: null,
				announced: !1,
				...earlier.find(({ key }) => key === each.key),
				...each,
				reason: (0, _common_text_js__WEBPACK_IMPORTED_MODULE_5__.xv)(each.reason, 300)
			}));
			return [...earlier.filter((each) => each.ended).map((each) => ({
				...each,
				reason: ""
			})).slice(-20), ...open.filter((each) => !each.ended).slice(-8)];
		}
		function compareEscalations(before, now) {
			let raised = now.filter(({ key }) => !before.some((each) => each.key === key)), events = raised.map(({ key, reason }) => ({
				key,
				reason,
				event: "raised"
			}));
			for (let { key, reason } of [...before.filter(({ ended }) => !ended), ...raised]) {
				let current = now.find((each) => each.key === key);
				(!current || current.ended) && events.push({
					key,
					reason,
					event: current?.ended ?? "lapsed"
				});
			}
			let count = (name) => events.filter(({ event }) => event === name).length;
			return {
				decisions: events.map((event) => ({
					type: "escalation",
					...event
				})),
				counts: {
					raised: raised.length,
					approved: count("approved"),
					unlabelled: count("unlabelled"),
					lapsed: count("lapsed"),
					open: now.filter(({ ended }) => !ended).length
				}
			};
		}
		async function announce(github, { pull, discussion, scope }, escalations, owners) {
			let open = escalations.filter(({ ended }) => !ended), isLabelled = pull.labels.includes(NEEDS_HUMAN_LABEL);
			if (open.length > 0 && !isLabelled && await (0, _github_pulls_js__WEBPACK_IMPORTED_MODULE_2__.Y_)(github, pull.number, NEEDS_HUMAN_LABEL), open.length === 0 && isLabelled && function isOwnLabel(discussion, scope) {
				let labeller = discussion.labelEvents.findLast(({ label }) => label === NEEDS_HUMAN_LABEL)?.actor.login;
				return (0, _summary_comment_js__WEBPACK_IMPORTED_MODULE_3__.pi)(discussion, scope).some(({ comment }) => comment.author.login === labeller);
			}(discussion, scope) && !(0, _summary_comment_js__WEBPACK_IMPORTED_MODULE_3__.br)(discussion, scope) && await (0, _github_pulls_js__WEBPACK_IMPORTED_MODULE_2__.tA)(github, pull.number, NEEDS_HUMAN_LABEL), open.every(({ announced }) => announced)) return [];
			let others = owners.filter((owner) => owner.toLowerCase() !== `@${pull.author.toLowerCase()}`), { refused } = await (0, _github_pulls_js__WEBPACK_IMPORTED_MODULE_2__.i5)(github, pull.number, others);
			for (let each of open) each.announced = !0;
			return refused;
		}
		function signOffsIn({ reviews, labelEvents }) {
			let approvals = reviews.filter(({ state }) => state === "APPROVED").map(({ author, submittedAt, commit }) => ({
				by: author,
				at: submittedAt,
				how: "approved",
				commit
			})), removals = labelEvents.filter(({ label, action }) => label === NEEDS_HUMAN_LABEL && action === "removed").map(({ actor, at }) => ({
				by: actor,
				at,
				how: "unlabelled",
				commit: null
			}));
			return [...approvals, ...removals].sort((a, b) => a.at.localeCompare(b.at));
		}
	})
};
