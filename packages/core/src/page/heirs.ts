// When a region renders again, each of its elements is made anew, and so are their handlers. This finds which new
// handler continues which old one, so that a Pay button that is still paying is the same button afterwards.

/** What is known of one `on:` of one rendered element. */
export interface Handling {
  /** The element in the source. */
  readonly site: object;
  /** Such as `on:click.exclusive`. */
  readonly directive: string;
  /** The same for all the handlers of one rendered element, and for no others on the page. */
  readonly element: number;
  readonly exclusive: boolean;
  /** The id that the browser knows it by. */
  id: number;
  handler: (event: never) => unknown;
  /** The attributes that tell the element from others of its site. */
  look: string;
  /** The `aria-busy` that its author gave the element. */
  ownBusy: string | null;
}

/** For each old handler, the new ones that may continue it. Those that are alike share one array. */
export type Heirs = Map<Handling, readonly Handling[]>;

type Group = [olds: Handling[], news: Handling[]];
type Likeness = [kind: (handling: Handling) => object, detail: (handling: Handling) => string];

const bySite = ({ site }: Handling): object => site;
const byLook = ({ directive, look, handler }: Handling): string => `${directive} ${look} ${handler.name}`;
const byDirective = ({ directive }: Handling): string => directive;

/** From the surest to the weakest. The last finds the button of another branch: `paying ? <button…> : <button…>`. */
const LIKENESSES: Likeness[] = [
  [bySite, byLook],
  [bySite, byDirective],
  [({ handler }) => handler, byDirective],
];

function grouped(sides: Set<Handling>[], [kindOf, detailOf]: Likeness): Group[] {
  const kinds = new Map<object, Map<string, Group>>();
  for (const side of [0, 1] as const) {
    for (const handling of sides[side] ?? []) {
      const [kind, detail] = [kindOf(handling), detailOf(handling)];
      const groups = kinds.get(kind) ?? new Map<string, Group>();
      const group = groups.get(detail) ?? [[], []];
      kinds.set(kind, groups.set(detail, group));
      group[side].push(handling);
    }
  }
  return [...kinds.values()].flatMap((groups) => [...groups.values()]);
}

function isUnchanged(old: Handling, fresh: Handling | undefined): boolean {
  return (
    old.site === fresh?.site &&
    old.directive === fresh.directive &&
    old.look === fresh.look &&
    old.handler.name === fresh.handler.name
  );
}

/**
 * Those that are alike are paired in order. If their number has changed, nothing says which is which: an exclusive handler
 * is then continued by all its like, since a click that is refused does less harm than one that pays again.
 */
export function findHeirs(olds: Handling[], news: Handling[]): Heirs {
  const heirs: Heirs = new Map();
  const pair = (before: Handling[], after: Handling[]): void => {
    for (const [i, old] of before.entries()) heirs.set(old, [after[i] as Handling]);
  };
  if (olds.length === news.length && olds.every((old, i) => isUnchanged(old, news[i]))) {
    pair(olds, news);
    return heirs;
  }
  const free = [new Set(olds), new Set(news)] as const;
  for (const likeness of LIKENESSES) {
    for (const [before, after] of grouped([...free], likeness)) {
      if (before.length === 0 || after.length === 0) continue;
      if (before.length === after.length) pair(before, after);
      else for (const old of before) if (old.exclusive) heirs.set(old, after);
      for (const old of before) free[0].delete(old);
      for (const fresh of after) free[1].delete(fresh);
    }
  }
  return heirs;
}

/** Gives a function from old handlers to all that continue them. */
export function follower(heirs: Heirs): (olds: readonly Handling[]) => readonly Handling[] {
  const known = new Map<readonly Handling[], readonly Handling[]>();
  return (olds) => {
    if (olds.length === 1) return heirs.get(olds[0] as Handling) ?? [];
    if (!known.has(olds)) known.set(olds, [...new Set(olds.map((old) => heirs.get(old) ?? []))].flat());
    return known.get(olds) ?? [];
  };
}
