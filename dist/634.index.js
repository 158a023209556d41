export const id = 634;
export const ids = [634];
export const modules = {

/***/ 78634:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeChecks: () => (/* binding */ describeChecks),
/* harmony export */   describeCost: () => (/* binding */ describeCost),
/* harmony export */   headlineOf: () => (/* binding */ headlineOf),
/* harmony export */   labelOf: () => (/* binding */ labelOf),
/* harmony export */   refactoringText: () => (/* binding */ refactoringText)
/* harmony export */ });
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85637);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56809);


const STATUS_LABELS = {
    kept: "Kept",
    "rolled-back": "Rolled back",
    refused: "Refused",
    skipped: "Skipped",
    pending: "Not reached",
};
const ISOLATIONS = {
    container: "Commands ran in a container.",
    "pid-namespace": "Commands ran in a PID namespace, which hides other processes but not files or the network.",
    none: "Commands ran with no isolation: the contract names no image, and this system allows no PID namespace.",
};
function labelOf({ status, repaired }) {
    return `${STATUS_LABELS[status]}${repaired ? " after one repair" : ""}`;
}
/** How the run ended, as plain text. */
function headlineOf({ status, reason, steps }) {
    if (status === "blocked")
        return reason ?? "";
    const kept = `${steps.filter((step) => step.status === "kept").length} of ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(steps.length, "step")} kept.`;
    if (status === "finished")
        return steps.length === 0 ? "No steps: nothing here is worth refactoring." : kept;
    const progress = steps.length === 0 ? "" : ` So far, ${kept} Run it again, with the same goal, to resume.`;
    return `The refactoring did not finish. ${reason}${progress}`;
}
/** What vouches for the kept steps. `quote` sets a command apart. */
function describeChecks({ steps, verify, isolation }, quote) {
    const passed = verify.length === 0
        ? "Only syntax was checked: the contract has no verify commands."
        : `Each kept step parses, and passes ${verify.map(quote).join(", ")}.`;
    const hasKept = steps.some(({ status }) => status === "kept");
    return [...(hasKept ? [passed] : []), ...isolation.map((kind) => ISOLATIONS[kind])].join(" ");
}
function describeCost({ usage }) {
    return `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .describeUsage */ .P_)({ usage })}.`;
}
/** For a terminal or a log, which make it safe. */
function refactoringText(refactoring) {
    const indent = (text) => text.replace(/^(?=.)/gm, "   ");
    const steps = refactoring.steps.map((step, index) => {
        const details = [step.rationale, step.reason, step.output].flatMap((text) => (text ? [indent(text)] : []));
        return [`${index + 1}. ${labelOf(step)}: ${step.title}`, ...details].join("\n");
    });
    const headline = refactoring.status === "finished" && headlineOf(refactoring);
    const ending = [headline, describeChecks(refactoring, (command) => `"${command}"`), describeCost(refactoring)];
    return [...steps, refactoring.output, ending.filter(Boolean).join("\n")].filter(Boolean).join("\n\n");
}


/***/ })

};
