// Binds the functions that are written in a component to the page that renders it, by putting text around them:
//
//   emitter.on("news", () => toast("New"))    emitter.on("news", $wlx.bind(() => toast("New")))
//   function show() {…}                       show = $wlx.bind(show); at the top of its block, as it is hoisted
//   { show() {…} }                            $wlx.bindMembers({ show() {…} }, ["show"])
//   class Feed {…}                            class Feed { static { $wlx.bindClass(this) } …}
import type { AnyNode, CallExpression, Class, Function as FunctionNode, ObjectExpression } from "acorn";
import { isComponent, isNeutral, namesHandedOn, withoutTypes } from "../analyse/owners.js";
import { singletonsIn } from "../analyse/singletons.js";
import { childrenOf, identifiersIn, isFunction } from "../analyse/walk.js";
import type { Node } from "../tree.js";
import { quote } from "./code.js";

/** The text that goes before and after a node. */
export type Wraps = Map<Node, [before: string, after: string]>;

const arrayMethods = /^(map|flatMap|filter|forEach|reduce(Right)?|sort|toSorted|some|every|find(Last)?(Index)?)$/;
const needsSemicolon = /^(VariableDeclaration|PropertyDefinition|(Expression|Return|Throw)Statement)$/;

function keyOf({ key, computed }: { key: AnyNode; computed: boolean }): string | undefined {
  if (computed) return undefined;
  return key.type === "Literal" ? `${key.value}` : key.type === "Identifier" ? key.name : undefined;
}

/** The name that a function gets from standing directly in `parent`. */
function nameFrom(parent: Node | undefined): string | undefined {
  if (parent?.type === "ExportDefaultDeclaration") return "default";
  if (parent?.type === "Property" || parent?.type === "PropertyDefinition") return keyOf(parent);
  const assigns = parent?.type === "AssignmentExpression" || parent?.type === "AssignmentPattern";
  const target = parent?.type === "VariableDeclarator" ? parent.id : assigns ? parent.left : undefined;
  return target?.type === "Identifier" ? target.name : undefined;
}

function isMember(node: Node | undefined): boolean {
  return node?.type === "MethodDefinition" || (node?.type === "Property" && (node.method || node.kind !== "init"));
}

/** The `rows` of `rows.map(fn)`, if a call can be put around it: that would cut an optional chain short. */
function receiverOf({ callee, arguments: [first] }: CallExpression, fn: Node): Node | undefined {
  if (first !== fn || callee.type !== "MemberExpression" || callee.object.type === "Super") return undefined;
  if (!arrayMethods.test(keyOf({ key: callee.property, computed: callee.computed }) ?? "")) return undefined;
  for (let link: Node = withoutTypes(callee.object); "optional" in link; ) {
    if (link.optional) return undefined;
    if (link.type === "MemberExpression") link = withoutTypes(link.object);
    else if (link.type === "CallExpression") link = withoutTypes(link.callee);
    else break;
  }
  return callee.object;
}

export class Bindings {
  readonly wraps: Wraps = new Map();
  readonly #text: string;
  readonly #runtime: string;
  readonly #handedOn: Set<string>;
  readonly #singletons = new Set<Node>();

  /** With `given`, the names that it sees, `roots` is the body of a script file. Without, it is a module's top level. */
  constructor(text: string, runtime: string, roots: Node[], given?: string[]) {
    this.#text = text;
    this.#runtime = runtime;
    this.#handedOn = namesHandedOn(roots);
    if (given) {
      this.#enterComponent(roots, given);
      this.#bindDeclarations(roots);
    }
    const pending = roots.map((root): [Node, Node | undefined, boolean] => [root, undefined, given !== undefined]);
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, parent] = next;
      let inComponent = node.type === "Markup" || (next[2] && !this.#singletons.has(node));
      if (inComponent) this.#bind(node, parent);
      else if (isFunction(node)) {
        const fn = node as FunctionNode;
        inComponent = isComponent(
          fn,
          parent?.type === "ExportDefaultDeclaration" ? "default" : (fn.id?.name ?? nameFrom(parent)),
        );
        if (inComponent) this.#enterComponent([node]);
      }
      const holder = withoutTypes(node) === node ? node : parent;
      for (const child of childrenOf(node)) pending.push([child, holder, inComponent]);
    }
  }

  #enterComponent(roots: Node[], given?: string[]): void {
    for (const value of singletonsIn(roots, given)) this.#singletons.add(value);
  }

  /** Outer nodes are met first, so what comes later goes inside. */
  #wrap(node: Node, before: string, after: string): void {
    const [outerBefore, outerAfter] = this.wraps.get(node) ?? ["", ""];
    this.wraps.set(node, [outerBefore + before, after + outerAfter]);
  }

  #bind(node: Node, parent: Node | undefined): void {
    // `f = () => {}` ends at a line break even before a bracket, which would continue the call around the function.
    const isInHead = parent?.type.startsWith("For") && "body" in parent && parent.body !== node;
    if (needsSemicolon.test(node.type) && this.#text[node.end - 1] === "}" && !isInHead) this.#wrap(node, "", ";");

    if (node.type === "BlockStatement" || node.type === "StaticBlock") this.#bindDeclarations(node.body);
    else if (node.type === "SwitchCase") this.#bindDeclarations(node.consequent);
    else if (node.type === "ObjectExpression") this.#bindMethods(node);
    else if (node.type === "ClassDeclaration" || node.type === "ClassExpression") this.#bindClass(node, parent);
    else if (node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression") {
      if (!isMember(parent) && !isNeutral(node)) this.#bindValue(node, parent);
    } else if (node.type === "CallExpression" && node.callee.type === "MemberExpression") {
      // A private method cannot be replaced, so it is bound where it is handed on: `this.#show.bind(this)`.
      const { object, property } = node.callee;
      const isPrivate = object.type === "MemberExpression" && object.property.type === "PrivateIdentifier";
      if (isPrivate && property.type === "Identifier" && property.name === "bind")
        this.#wrap(node, ` ${this.#runtime}.bind(`, ")");
    }
  }

  /** A generator gives away its steps even if it is only called. */
  #isHandedOn(name: string, node: Node): boolean {
    return this.#handedOn.has(name) || ("generator" in node && node.generator);
  }

  #bindDeclarations(statements: Node[]): void {
    const names = statements.flatMap((each) =>
      each.type === "FunctionDeclaration" && each.id && this.#isHandedOn(each.id.name, each) ? [each.id.name] : [],
    );
    const code = names.map((name) => `${name} = ${this.#runtime}.bind(${name}); `).join("");
    if (code) this.#wrap(statements[0] as Node, code, "");
  }

  #bindValue(node: (FunctionNode | Class) & AnyNode, parent: Node | undefined): void {
    const { id } = node;
    let name = id ? undefined : nameFrom(parent);
    if (parent?.type === "VariableDeclarator" && name && !this.#isHandedOn(name, node)) return;
    const steps = "generator" in node && node.generator;
    if ((parent?.type === "CallExpression" || parent?.type === "NewExpression") && !id && !steps) {
      if (withoutTypes(parent.callee) === node) return;
    }
    if (parent?.type === "NewExpression") this.#wrap(node, "(", ")");
    if (id && isFunction(node) && identifiersIn(node.body).some((use) => use.name === id.name)) {
      // `function once() { emitter.off("news", once) }` must mean the bound function, so its name moves outside it.
      name = id.name;
      this.#wrap(node, ` ${this.#runtime}.named((${name}) => ${name} =`, ")");
      this.#wrap(id, "/*", "*/");
    }
    const receiver = parent?.type === "CallExpression" && !steps && !id ? receiverOf(parent, node) : undefined;
    if (receiver) this.#wrap(receiver, ` ${this.#runtime}.noteReceiver((`, "))");
    this.#wrap(node, ` ${this.#runtime}.${receiver ? "bindCallback" : "bind"}(`, ")");
    // As an argument it would lose the name that it gets from its place.
    if (name && name !== "__proto__") this.#wrap(node, `{ ${quote(name)}: `, ` }[${quote(name)}]`);
  }

  #bindMethods(object: ObjectExpression): void {
    const keys = object.properties.flatMap((each) => (each.type === "Property" && isMember(each) ? [keyOf(each)] : []));
    if (keys.length === 0) return;
    const known = keys.includes(undefined) ? "" : `, ${JSON.stringify([...new Set(keys)])}`;
    this.#wrap(object, ` ${this.#runtime}.bindMembers(`, `${known})`);
  }

  #bindClass(node: Class & AnyNode, parent: Node | undefined): void {
    const { body: members } = node.body;
    if (members[0]) this.#wrap(members[0], `static { ${this.#runtime}.bindClass(this) } `, "");
    // The constructor is bound by a proxy of the class. That has no private members, and is not what the class's name
    // means in its own body.
    if (members.some((each) => "key" in each && each.static && each.key.type === "PrivateIdentifier")) return;
    const name = node.id?.name ?? "";
    if (namesHandedOn(members).has(name)) return;
    if (node.type === "ClassExpression") this.#bindValue(node, parent);
    else if (this.#handedOn.has(name)) this.#wrap(node, "", ` ${name} = ${this.#runtime}.bind(${name});`);
  }
}
