export const id = 808;
export const ids = [808];
export const modules = {

/***/ 43808:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ renderStoryMarkdown),
/* harmony export */   renderStoryText: () => (/* binding */ renderStoryText),
/* harmony export */   t: () => (/* binding */ renderCaseList)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57336);
/* harmony import */ var _common_escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59789);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85637);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44453);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64425);





const COMMENT_CHARACTERS = 50_000;
const CODE_CHARACTERS = 2000;
function renderStoryText({ id, subject, outcome, passages }, { color, columns }) {
    const { bold, dim } = picocolors__WEBPACK_IMPORTED_MODULE_2__.createColors(color);
    const blocks = passages.map(({ heading, code = "", said = "", facts }) => [
        bold((0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .forTerminal */ .Qf)(heading)),
        ...(0,_common_text_js__WEBPACK_IMPORTED_MODULE_4__/* .splitLines */ .uz)(code).map((line) => `  ${dim("│")} ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .forTerminal */ .Qf)(line)}`),
        ...(said ? [(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .wrap */ .L)(said.replaceAll("\n\n", "\n"), columns, "  ")] : []),
        ...facts.map((fact) => `  -${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .wrap */ .L)(fact, columns, "    ").slice(3)}`),
    ].join("\n"));
    return `${[bold((0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .forTerminal */ .Qf)(`Finding ${id}, on ${subject}: ${outcome}`)), ...blocks].join("\n\n")}\n`;
}
async function renderStoryMarkdown({ id, outcome, passages }, gate) {
    const render = async ({ heading, code, said, facts }) => {
        const prose = said && (await gate.prose(said, "explanation"));
        const parts = [
            `**${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .inlineText */ .ln)(heading)}**`,
            code && (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .codeBlock */ .DV)((0,_common_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)(code, CODE_CHARACTERS)),
            prose?.replace(/^/gm, "> "),
            facts.map((fact) => `- ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .inlineText */ .ln)(fact)}`).join("\n"),
        ];
        return `${parts.filter(Boolean).join("\n\n")}\n`;
    };
    const rest = (count) => `For ${count} more steps, run ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .codeSpan */ .SS)(`precedent explain ${id}`)}.`;
    const steps = (0,_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .fit */ .U)(await Promise.all(passages.map(render)), COMMENT_CHARACTERS, rest);
    return `### Finding ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .codeSpan */ .SS)(id)}: ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .inlineText */ .ln)(outcome)}\n\n${steps}`;
}
/** A title in the log has been through the gate. A reason has not. */
function renderCaseList(cases) {
    const rows = cases.map(({ id, claim: { path, start_line, title }, outcome, reason }) => {
        const cells = [
            (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .codeSpan */ .SS)(id),
            (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .codeSpan */ .SS)(`${path}:${start_line}`),
            title,
            (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .inlineText */ .ln)(`${outcome}: ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)(reason, 200)}`),
        ];
        return `| ${cells.map(_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .tableCell */ .xR).join(" | ")} |`;
    });
    const table = (0,_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .fit */ .U)(rows, COMMENT_CHARACTERS, (count) => `| and ${count} more | | | |`);
    return `| Id | Place | Finding | Outcome |\n|---|---|---|---|\n${table}\n\nFor the story of one, comment \`/precedent explain ID\`.`;
}


/***/ })

};
