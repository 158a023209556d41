export const id = 666;
export const ids = [666];
export const modules = {

/***/ 60666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderAuditCsv: () => (/* binding */ renderAuditCsv),
/* harmony export */   renderAuditJson: () => (/* binding */ renderAuditJson),
/* harmony export */   renderAuditText: () => (/* binding */ renderAuditText)
/* harmony export */ });
/* harmony import */ var _common_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59789);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85637);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77199);



const COLUMNS = ["source", "log", "seq", "time", "run", "type", "finding", "verified", "details", "prev", "hash"];
function renderAuditText(audits) {
    const lines = audits.flatMap(({ source, logs, faults }) => {
        const result = faults.length === 0 ? "intact" : (0,_common_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(faults.length, "fault");
        return [
            `${source}: ${logs + faults.length === 0 ? "no decision log" : `${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(logs, "decision log")}, ${result}`}`,
            ...faults.map(({ where, message }) => `  ${where}: ${message}`),
        ];
    });
    return (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .forTerminal */ .Qf)(`${lines.join("\n")}\n`);
}
function renderAuditJson(audits) {
    const faults = audits.flatMap(({ source, faults }) => faults.map((fault) => ({ source, ...fault })));
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .renderJson */ .h)({ version: 1, intact: faults.length === 0, faults, entries: entriesOf(audits) });
}
function renderAuditCsv(audits) {
    const rows = entriesOf(audits).map(({ decision: { type, finding, ...details }, ...entry }) => {
        const fields = { ...entry, type, finding, details: JSON.stringify(details) };
        return COLUMNS.map((column) => String(fields[column] ?? ""));
    });
    return [COLUMNS, ...rows].map((row) => `${row.map(csvCell).join(",")}\r\n`).join("");
}
function entriesOf(audits) {
    const entries = audits.flatMap(({ source, entries }) => entries.map((entry) => ({ source, ...entry })));
    return entries.sort((a, b) => a.time.localeCompare(b.time));
}
/**
 * A spreadsheet runs a cell that starts with one of these signs, quoted or not. Where its locale splits on
 * semicolons, a cell also starts after each of those.
 */
function csvCell(text) {
    const inert = (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .forTerminal */ .Qf)(text).replace(/(^|[;\t\n])(?=[ "]*[=+\-@＝＋－＠])/g, "$1'");
    return `"${inert.replaceAll('"', '""')}"`;
}


/***/ })

};
