// Single sign-on. It has a door of its own so that only those who use it load openid-client.
export { type OidcOptions, oidc } from "../accounts/oidc.js";
