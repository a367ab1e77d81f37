// Ownership: who code acts for, what ends when, and where its errors go.
export { Cleanup } from "../scope/lifetime.js";
export { warnOfOrphans } from "../scope/orphans.js";
export { addReporter, report, runGuarded } from "../scope/report.js";
export {
  appScope,
  currentContext,
  currentRoot,
  currentScope,
  detached,
  Owned,
  onBehalfOf,
  ownerOn,
  runIn,
  Scope,
} from "../scope/scope.js";
export { LONGEST_TIMER, Timer, unrefAppTimers } from "../scope/timers.js";
