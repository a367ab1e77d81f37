export { type OidcOptions, oidc } from "#server/oidc";
