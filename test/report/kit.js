import { memoryTree } from "../../src/git/memory-tree.ts";
import { readHistory } from "../../src/report/history.ts";
import { buildReport } from "../../src/report/report.ts";
import { END } from "./synthetic.js";

/** Each argument is one source's files, as pairs of path and text. */
export const historyOf = (...sources) => readHistory(sources.map((files) => memoryTree(Object.fromEntries(files))));

export const reportOf = async (files, filters = {}, now = END) => buildReport(await historyOf(files), filters, now);
