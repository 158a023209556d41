export const id = 951;
export const ids = [951];
export const modules = {

/***/ 8951:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeLearning: () => (/* binding */ describeLearning),
/* harmony export */   describeProposal: () => (/* binding */ describeProposal),
/* harmony export */   renderLearning: () => (/* binding */ renderLearning),
/* harmony export */   renderLearningText: () => (/* binding */ renderLearningText)
/* harmony export */ });
/* harmony import */ var _common_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59789);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85637);


const STATUSES = {
    opened: "Opened",
    updated: "Updated",
    open: "Already open",
    pushed: "Pushed",
    planned: "Would propose",
    waiting: "Waiting",
    queued: "Queued",
    failed: "Failed its backtest",
    declined: "Not proposed",
};
/** Such as "Read 3 pull requests: 1 rejected, 2 fixed. 1 lesson." */
function describeLearning({ pulls, outcomes, lessons }) {
    const kinds = [...new Set(outcomes.map(({ outcome }) => outcome))];
    const counts = kinds.map((kind) => `${outcomes.filter(({ outcome }) => outcome === kind).length} ${kind}`);
    const news = [
        counts.length > 0 && `New outcomes: ${counts.join(", ")}.`,
        lessons.length > 0 && `${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(lessons.length, "lesson")}.`,
    ];
    return [`Read ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(pulls.length, "pull request")}.`, ...news].filter(Boolean).join(" ");
}
/** As an item of a Markdown list. */
function describeProposal({ id, title, status, note, url }) {
    const name = url ? `[${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(id)}](${url})` : (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(id);
    return `- **${STATUSES[status]}:** ${name}, “${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)(title)}”. ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)(note)}`.trim();
}
function renderLearning(learning) {
    const { proposals, notices, failures } = learning;
    const previews = proposals.flatMap(({ preview }) => preview?.content ? [(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(preview.path), (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(preview.content.trimEnd(), "yaml")] : []);
    const parts = [describeLearning(learning), proposals.map(describeProposal).join("\n"), ...previews];
    return ["### Learning", ...parts, ...[...notices, ...failures].map(_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)].filter(Boolean).join("\n\n");
}
function renderLearningText(learning) {
    const proposals = learning.proposals.map(({ id, title, status, note, url, preview }) => {
        const file = preview
            ? [
                `${preview.path}:`,
                ...(preview.content ?? "(deleted)")
                    .trimEnd()
                    .split("\n")
                    .map((line) => `  ${line}`),
            ]
            : [];
        const details = [note, url, ...(preview?.backtest ?? []), ...file].filter(Boolean);
        return [`${STATUSES[status]}: ${id}`, title, ...details].join("\n  ");
    });
    return `${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .forTerminal */ .Qf)([describeLearning(learning), ...(proposals.length > 0 ? proposals : ["Nothing to propose."])].join("\n\n"))}\n`;
}


/***/ })

};
