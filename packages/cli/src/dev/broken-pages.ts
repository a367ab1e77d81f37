import { raw } from "#core";
import type { PageComponent } from "#server/host";
import type { PageLoader } from "../app/open.js";
import type { Refuse } from "../app/plan.js";
import { explainFailure } from "../failure.js";
import { printProblem } from "../terminal.js";

/** A page that the overlay fills with `problem`. */
export function errorPage(problem: string): unknown {
  return [raw('<title>Error</title><template id="wlx-page-problem">'), problem, raw("</template>")];
}

/** The pages that cannot load. Each has a stand-in that says why, so that the other routes keep working. */
export class BrokenPages {
  /** By stand-in. */
  readonly problems = new Map<unknown, string>();
  /** By file: the pages that share their route with another. */
  readonly #contested = new Map<string, unknown>();
  readonly #printed = new Set<string>();

  readonly refuse: Refuse = (error, rival) => {
    if (rival) this.#contested.set(rival, error);
    else this.#print(explainFailure(error));
  };

  readonly load: PageLoader = async (file, load) => {
    try {
      if (this.#contested.has(file)) throw this.#contested.get(file);
      return await load();
    } catch (error) {
      return this.standIn(explainFailure(error));
    }
  };

  standIn(problem: string): PageComponent {
    const Page = ({ Response }: { Response: { status: number } }) => {
      Response.status = 500;
      return errorPage(problem);
    };
    this.problems.set(Page, problem);
    this.#print(problem);
    return Page;
  }

  /** One broken file may stop many pages. */
  #print(problem: string): void {
    if (!this.#printed.has(problem)) printProblem(problem);
    this.#printed.add(problem);
  }
}
