// In the browser: leaves the document for another.

/** `cookie` is the ticket of arrival.ts. */
export function leave(url: string, replace: boolean, cookie?: string): void {
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs https, and would not be done before the request
  if (cookie) document.cookie = cookie;
  if (replace) location.replace(url);
  else location.assign(url);
}
