// A real OpenID Connect provider on loopback, whose login accepts whoever `provider.visitor` names.
import { generateKeyPairSync } from "node:crypto";
import { createServer } from "node:http";
import Provider from "oidc-provider";
import { vi } from "vitest";
import { listenOn } from "./support.ts";

const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" });

/** It answers 503 until `register` has told it the client's redirect URI. */
export async function startProvider() {
  let answer = (_, response) => response.writeHead(503).end();
  const { url } = await listenOn(createServer((message, response) => answer(message, response)));
  const state = { issuer: url.slice(0, -1), visitor: "ann", register };

  function register(redirectUri, client = { client_secret: "secret" }) {
    // It warns that it keeps its data in memory.
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const provider = new Provider(state.issuer, {
      clients: [{ client_id: "reports", redirect_uris: [redirectUri], ...client }],
      jwks: { keys: [key] },
      cookies: { keys: ["for tests"] },
      pkce: { required: () => true },
      features: { devInteractions: { enabled: false } },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      claims: { profile: ["name"], email: ["email", "email_verified"] },
      findAccount: (_, sub) => ({
        accountId: sub,
        claims: () => ({ sub, name: sub.toUpperCase(), email: `${sub}@example.com`, email_verified: true }),
      }),
    });
    warn.mockRestore();
    const callback = provider.callback();
    answer = async (message, response) => {
      if (!message.url.startsWith("/interaction/")) return callback(message, response);
      if (!state.visitor) return provider.interactionFinished(message, response, { error: "access_denied" });
      const grant = new provider.Grant({ accountId: state.visitor, clientId: "reports" });
      grant.addOIDCScope("openid profile email");
      const result = { login: { accountId: state.visitor }, consent: { grantId: await grant.save() } };
      await provider.interactionFinished(message, response, result);
    };
  }
  return state;
}
