// A chat box that the server empties while its user types on. With a slow link, "one⏎two⏎" arrives as
//
//   edit "one", submit, edit "onet", edit "onetw", edit "onetwo", submit
//
// since the browser has not heard yet that the first submit emptied the box. So the text that was cleared is taken off the
// front of each such edit, and the second submit meets "two".

/** The last edit of a signal from one page. */
interface LastEdit {
  /** As the browser sent it. */
  readonly text: string;
  /** The start of `text` that the server had cleared. */
  readonly cleared: string;
  /** Whether the signal was empty right after the edit, in which case its being empty now is no news. */
  leftEmpty: boolean;
}

/** By page and signal, since a field that is rendered again is a new object. */
const lastEdits = new WeakMap<object, WeakMap<object, LastEdit>>();

/**
 * Gives `take` an edit's text without what was cleared. `editedLength` is the length of the text that the user changed
 * into `text`. `isEmpty` tells whether the signal is empty now.
 */
export function takeUncleared(
  page: object,
  source: object,
  text: string,
  editedLength: number,
  isEmpty: () => boolean,
  take: (text: string) => void,
): void {
  const ofPage = lastEdits.get(page) ?? new WeakMap<object, LastEdit>();
  lastEdits.set(page, ofPage);
  const known = ofPage.get(source);
  // Any other length shows that the browser has since put a value of the server's in the box.
  const last = known?.text.length === editedLength ? known : undefined;
  const wasCleared = isEmpty() && !last?.leftEmpty;
  const front = wasCleared ? (last?.text ?? text.slice(0, editedLength)) : (last?.cleared ?? "");
  const edit = { text, cleared: text.startsWith(front) ? front : "", leftEmpty: isEmpty() };
  ofPage.set(source, edit);
  take(text.slice(edit.cleared.length));
  edit.leftEmpty = isEmpty();
}
