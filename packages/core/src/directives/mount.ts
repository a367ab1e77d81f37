import type { Page } from "../page/page.js";
import { Part } from "../page/part.js";
import { Scope } from "../scope/scope.js";

/** A front-end expression that runs with an element. It is sent once the element's own HTML has been. */
export class Mount extends Part {
  readonly expression: unknown;
  #arguments: Scope | undefined = undefined;

  constructor(page: Page, scope: Scope, expression: unknown) {
    super(page);
    this.expression = expression;
    scope.own(this);
    this.invalidate();
  }

  protected update(): void {
    this.#arguments?.end();
    this.#arguments = new Scope(this.owner);
    this.page.patches.mount(this.id, this.expression, this.#arguments);
  }

  protected override release(): void {
    super.release();
    this.#arguments?.end();
  }
}
