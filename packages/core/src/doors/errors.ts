// Making, describing and printing errors.
export { problem } from "../errors/catalogue.js";
export { CompileError, codeFrame, type Diagnostic, formatDiagnostic, shortPath } from "../errors/compile-error.js";
export { describe } from "../errors/describe.js";
export { expectFunction } from "../errors/expect.js";
export { similar } from "../errors/similar.js";
export { WlxError } from "../errors/wlx-error.js";
