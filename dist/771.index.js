export const id = 771;
export const ids = [771];
export const modules = {

/***/ 80771:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ listLogs),
/* harmony export */   auditState: () => (/* binding */ auditState)
/* harmony export */ });
/* harmony import */ var _state_decision_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89841);
/* harmony import */ var _state_journal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1893);
/* harmony import */ var _state_metrics_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82051);



const LOG_FILE = /^(pulls\/.+)\/decisions(?:\.([1-9]\d*))?\.jsonl$/;
const READ_TOGETHER = 200;
/** The files of each decision log, oldest first, by its folder. */
async function listLogs(state, below = "pulls") {
    const matches = (await state.list(below)).map(({ path }) => LOG_FILE.exec(path)).filter((match) => match !== null);
    const logs = new Map();
    for (const [path, folder = ""] of matches.sort((a, b) => Number(a[2] ?? 1) - Number(b[2] ?? 1))) {
        logs.set(folder, [...(logs.get(folder) ?? []), path]);
    }
    return logs;
}
/** Verifies every log in one store of state, and returns the entries that `keep` asks for. */
async function auditState(state, keep) {
    const { seals, faults } = await readSeals(state);
    const logs = await listLogs(state);
    const folders = [...new Set([...logs.keys(), ...seals.keys()])].sort();
    const entries = [];
    for (const log of folders) {
        const lines = await readLines(state, _state_decision_log_js__WEBPACK_IMPORTED_MODULE_0__/* .DECISIONS */ .Yv, logs.get(log) ?? []);
        const fault = firstFault(log, lines, seals.get(log) ?? []);
        if (fault)
            faults.push(fault);
        for (const [index, { record }] of lines.entries()) {
            if (record && keep(record))
                entries.push({ log, ...record, verified: index + 1 < (fault?.seq ?? Infinity) });
        }
    }
    return { logs: folders.length, entries, faults };
}
async function readSeals(state) {
    const paths = (await state.list("metrics")).map(({ path }) => path).filter((path) => path.endsWith(".jsonl"));
    const seals = new Map();
    const faults = [];
    for (let start = 0; start < paths.length; start += READ_TOGETHER) {
        for (const { where, record } of await readLines(state, _state_metrics_js__WEBPACK_IMPORTED_MODULE_2__/* .METRICS */ .C, paths.slice(start, start + READ_TOGETHER))) {
            if (!record)
                faults.push({ kind: "damaged", where, seq: null, message: "This line of the metrics is damaged." });
            if (record?.log)
                seals.set(record.log.folder, [...(seals.get(record.log.folder) ?? []), { ...record.log, where }]);
        }
    }
    return { seals, faults };
}
async function readLines(state, format, paths) {
    const files = paths.map(async (path) => {
        const lines = ((await state.read(path)) ?? "").toString().split("\n");
        return lines.flatMap((line, index) => {
            if (line.trim() === "")
                return [];
            const [record = null] = (0,_state_journal_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRecords */ .Q4)(format, path, Buffer.from(line)).records;
            return [{ where: `${path}:${index + 1}`, record }];
        });
    });
    return (await Promise.all(files)).flat();
}
function firstFault(log, lines, seals) {
    const fault = (kind, seq, message) => ({
        kind,
        where: lines[seq - 1]?.where ?? log,
        seq,
        message: `Entry ${seq} ${message}`,
    });
    let sealed = 0;
    for (const [index, { record }] of lines.entries()) {
        const seq = index + 1;
        if (!record)
            return fault("damaged", seq, "is damaged, and cannot be read.");
        if (record.hash !== (0,_state_decision_log_js__WEBPACK_IMPORTED_MODULE_0__/* .hashOf */ .qQ)(record))
            return fault("altered", seq, "was altered: it does not match its hash.");
        if (record.seq > seq)
            return fault("removed", seq, `was removed or moved: entry ${record.seq} is in its place.`);
        if (record.seq < seq)
            return fault("altered", seq, `is out of order: it is numbered ${record.seq}.`);
        if (record.prev !== (lines[index - 1]?.record?.hash ?? null)) {
            return fault("altered", Math.max(seq - 1, 1), "was altered and hashed anew: the chain breaks at it.");
        }
        // A chain that was rewritten to its end is whole in itself, and only the metrics remember the true one.
        for (const { hash, where } of seals.filter((seal) => seal.seq === seq)) {
            const span = seq > sealed + 1 ? `or a later one up to ${seq} ` : "";
            if (hash !== record.hash)
                return fault("altered", sealed + 1, `${span}was replaced: ${where} has another hash.`);
            sealed = seq;
        }
    }
    const lost = seals.filter(({ seq }) => seq > lines.length).sort((a, b) => b.seq - a.seq)[0];
    if (lost) {
        const how = lines.length === 0 ? "the whole log" : "the log's end";
        return fault("removed", lines.length + 1, `was removed with ${how}: ${lost.where} records ${lost.seq} entries.`);
    }
    if (sealed === lines.length)
        return null;
    return fault("altered", sealed + 1, "is vouched for by no run: it was added, or its run's metrics were removed.");
}


/***/ })

};
