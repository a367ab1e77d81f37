// A column of a query, and the SQL for each way in which a view reads it.
import type { SourceColumn } from "wlx/components";
import { quoted } from "./statement.js";

const KINDS: [type: RegExp, kind: SourceColumn["kind"]][] = [
  [/^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|BIGNUM|FLOAT|DOUBLE|DECIMAL\([\d, ]+\))$/, "number"],
  [/^DATE$/, "day"],
  [/^TIMESTAMP[\w ]*$/, "time"],
];

export class Column {
  readonly name: string;
  readonly type: string;
  readonly kind: SourceColumn["kind"];
  /** The cell as it is stored. */
  readonly cell: string;

  constructor(name: string, type: string) {
    this.name = name;
    this.type = type;
    this.kind = KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? "text";
    this.cell = `source.${quoted(name)}`;
  }

  get #isFloat(): boolean {
    return this.type === "FLOAT" || this.type === "DOUBLE";
  }

  get isDate(): boolean {
    return this.kind === "day" || this.kind === "time";
  }

  /** What a measure takes: NULL for empty text, NaN and infinities. */
  get value(): string {
    if (this.#isFloat || this.isDate) return `CASE WHEN isfinite(${this.cell}) THEN ${this.cell} END`;
    return this.type === "VARCHAR" ? `nullif(${this.cell}, '')` : this.cell;
  }

  /** As a double; a date counts as milliseconds. */
  get size(): string {
    return this.isDate ? `epoch_ms(${this.cell})::DOUBLE` : `(${this.value})::DOUBLE`;
  }

  get text(): string {
    return this.#isFloat ? `regexp_replace(${this.cell}::VARCHAR, '\\.0$', '')` : `${this.cell}::VARCHAR`;
  }

  /** What tells groups apart: no more than their values do in JavaScript, so that a condition finds each again. */
  get group(): string {
    if (this.kind === "time") return `epoch_ms(epoch_ms(${this.cell}))`;
    return this.kind !== "text" || this.type === "BOOLEAN" ? this.cell : this.text;
  }

  /** What it sorts by: NULL where it is missing. */
  get order(): string {
    if (this.#isFloat) return `nullif(${this.cell}, 'NaN')`;
    return this.type === "VARCHAR" ? `${this.value} COLLATE NOCASE.NOACCENT` : this.cell;
  }
}
