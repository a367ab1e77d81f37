let leaving = false;

addEventListener("beforeunload", () => {
  leaving = true;
});

core.wlxCallBack = async ([url, times]) => {
  leaving = false;
  for (let i = 0; i < times; i++) {
    const { ok, status } = await fetch(url, { method: "POST" });
    if (!ok) throw new Error(`The server answered ${status}.`);
  }
};

// A reload would cancel a navigation that is under way.
core.wlxReloadUnlessLeaving = () => leaving || location.reload();
