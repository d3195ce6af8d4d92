/** The public API. */
export type { ModelGenerator } from "./formats/pysa/generators/generate.js";
export { formatReport, type ReportFormat } from "./report/formats.js";
export type * from "./report/result.js";
export { ScanError } from "./scan/error.js";
export type { Progress, ScanOptions } from "./scan/options.js";
export { scan } from "./scan/scan.js";
export type * from "./spec/view.js";
