const WAIT_MS = 100;

const queries = new Map<string, string[]>();

function writeQueries(): void {
  const url = new URL(location.href);
  for (const [name, values] of queries) {
    url.searchParams.delete(name);
    for (const value of values) url.searchParams.append(name, value);
  }
  queries.clear();
  history.replaceState(history.state, "", url);
}

// Browsers refuse more than a few history changes a second, so changes to the query are gathered.
core.SetQuery = ([name, values]) => {
  if (queries.size === 0) setTimeout(writeQueries, WAIT_MS);
  queries.set(name, values);
};

export {};
