/** How long the handler that has signed a user out has to send the browser somewhere, before the page loads again. */
const GRACE_MS = 1000;

let reloading: ReturnType<typeof setTimeout> | undefined;

// A reload would cancel a navigation that is under way.
addEventListener("beforeunload", () => clearTimeout(reloading));

core.wlxCallBack = async ([url, times, retired]) => {
  clearTimeout(reloading);
  try {
    for (let i = 0; i < times; i++) {
      const { ok, status } = await fetch(url, { method: "POST" });
      if (!ok) throw new Error(`The server answered ${status}.`);
    }
  } finally {
    if (retired) reloading = setTimeout(() => location.reload(), GRACE_MS);
  }
};
