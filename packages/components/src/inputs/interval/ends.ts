// What the inputs that give [from, to] share.
import { isText, type Rule } from "../../shared/rules.js";

export const ENDS: readonly string[] = ["From", "To"];

export const twoLabels: Rule = [
  'two texts, such as ["From", "To"]',
  (labels) => Array.isArray(labels) && labels.length === 2 && labels.every(isText),
];
