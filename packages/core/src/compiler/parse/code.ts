// Acorn with TypeScript, taught that markup is an expression.
import { tsPlugin } from "@sveltejs/acorn-typescript";
import { type Expression, type Options, TokenType, tokTypes } from "acorn";
import type { Markup, Node } from "../tree.js";
import { isBlank, isCapital, skipBlank, skipPath, startsMarkup } from "./characters.js";
import type { Braced } from "./context.js";
import type { Extent } from "./markup.js";
import { QuickParser } from "./quick-parser.js";

/** The parts of acorn that plugins use, and that its declarations leave out. */
declare class AcornInternals {
  constructor(options: Options, input: string, start: number);
  input: string;
  pos: number;
  start: number;
  end: number;
  type: TokenType;
  value: unknown;
  exprAllowed: boolean;
  context: unknown[];
  parse(): { body: Node[] };
  next(): void;
  nextToken(): void;
  readToken(code: number): void;
  finishToken(type: TokenType): void;
  unexpected(): never;
  parseStatement(context: unknown, isTopLevel?: boolean, exports?: unknown): Node;
  parseExpression(): Expression;
  parseMaybeAssign(...state: unknown[]): Node;
  parseMaybeUnary(...state: unknown[]): Node;
  parseExprAtom(...state: unknown[]): Node;
  tsParseConstModifier: unknown;
  tsTryParseTypeParameters(parseModifiers: unknown): Node | undefined;
}

const TypeScriptParser = QuickParser.extend(tsPlugin()) as unknown as typeof AcornInternals;

/** The `<` that opens markup. It is no operator, so a line that starts with it ends the statement above. */
const markupStart = new (TokenType as new (label: string, traits: object) => TokenType)("markup", { startsExpr: true });

const options = {
  ecmaVersion: "latest",
  sourceType: "module",
  locations: true,
  // Lines are counted elsewhere. Left to itself, each hole's parser would count all those above it.
  startLocation: { line: 1, column: 0 },
} as const;

export interface MarkupReader {
  markupAt(start: number, extent: Extent): Markup;
  /** Tells that a top-level statement has been read. */
  endStatement(statement: Node): void;
  /** Whether `</name` occurs after `offset`. */
  hasEndTag(name: string, offset: number): boolean;
}

export class CodeParser extends TypeScriptParser {
  readonly #reader: MarkupReader;
  readonly #inHole: boolean;

  /** Parses the whole of `text`, or with `holeStart` the content of one pair of braces. */
  constructor(reader: MarkupReader, text: string, holeStart?: number) {
    const inHole = holeStart !== undefined;
    // A hole cannot see the class around it; esbuild checks `super` and private names later.
    const allowances = inHole
      ? { allowSuperOutsideMethod: true, checkPrivateFields: false }
      : { allowReturnOutsideFunction: true };
    super({ ...options, ...allowances }, text, holeStart ?? 0);
    this.#reader = reader;
    this.#inHole = inHole;
  }

  /** Stops on the closing brace, without reading the text after it. */
  parseBraced(): Braced {
    this.nextToken();
    const { start } = this;
    const expression = this.type === tokTypes.braceR ? undefined : this.parseExpression();
    if (this.type !== tokTypes.braceR) this.unexpected();
    return {
      expression,
      isList: expression?.type === "SequenceExpression" && expression.start === start,
      end: this.end,
    };
  }

  override readToken(code: number): void {
    const expectsValue = code === 60 && (this.#startsLine() || (this.type === tokTypes.name && this.value === "yield"));
    if (expectsValue && this.#isMarkup(this.pos)) {
      this.pos++;
      this.finishToken(markupStart);
    } else super.readToken(code);
  }

  override parseStatement(context: unknown, isTopLevel?: boolean, exports?: unknown): Node {
    if (isTopLevel && this.#atMarkup()) return this.#parseMarkup("final");
    const statement = super.parseStatement(context, isTopLevel, exports);
    if (isTopLevel) this.#reader.endStatement(statement);
    return statement;
  }

  // The TypeScript plugin claims a leading `<` in these two, for generics and for type assertions.
  override parseMaybeAssign(...state: unknown[]): Node {
    this.#atMarkup();
    return super.parseMaybeAssign(...state);
  }

  override parseMaybeUnary(...state: unknown[]): Node {
    this.#atMarkup();
    return super.parseMaybeUnary(...state);
  }

  override parseExprAtom(...state: unknown[]): Node {
    if (!this.#atMarkup()) return super.parseExprAtom(...state);
    return this.#parseMarkup(!this.#inHole && this.context.length === 1 ? "top-level" : "expression");
  }

  // Left to itself, the plugin refuses `<const T>` in function types and in an interface's methods.
  override tsTryParseTypeParameters(parseModifiers = this.tsParseConstModifier): Node | undefined {
    return super.tsTryParseTypeParameters(parseModifiers);
  }

  #parseMarkup(extent: Extent): Markup {
    const markup = this.#reader.markupAt(this.start, extent);
    this.pos = this.end = markup.end;
    this.exprAllowed = false;
    this.next();
    return markup;
  }

  /** Where a value is expected: whether the current token opens markup. If so, it is marked as doing so. */
  #atMarkup(): boolean {
    if (this.type === tokTypes.relational && this.#isMarkup(this.start)) this.type = markupStart;
    return this.type === markupStart;
  }

  #startsLine(): boolean {
    let at = this.pos - 1;
    while (this.input[at] !== "\n" && isBlank(this.input[at])) at--;
    return at < 0 || this.input[at] === "\n";
  }

  #isMarkup(at: number): boolean {
    return startsMarkup(this.input, at) && !this.#isTypeParameters(at);
  }

  /** `<T,>`, `<T = U>`, `<T extends U>`, `<const T>`, and `<T>(` where no `</T>` follows. */
  #isTypeParameters(at: number): boolean {
    const text = this.input;
    const nameEnd = skipPath(text, at + 1);
    const name = text.slice(at + 1, nameEnd);
    const next = skipBlank(text, nameEnd);
    if (name === "") return false;
    if (name === "const" || text[next] === "," || text[next] === "=") return true;
    if (text.startsWith("extends", next) && isBlank(text[next + 7]))
      return !"=>/".includes(text[skipBlank(text, next + 7)] ?? "");
    const startsStatement = at === 0 || text[at - 1] === "\n";
    return !startsStatement && isCapital(name[0]) && text.startsWith(">(", next) && !this.#reader.hasEndTag(name, at);
  }
}
