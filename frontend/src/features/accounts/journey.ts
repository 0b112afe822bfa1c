/** The way to the provider and back. The browser, not the server, remembers where the user was going. */

const KEY = "lifecourse.return-to";

export const PROVIDER = "/api/v1/sign-in/provider";
const WAY_BACK = "/sign-in";

export function rememberAddress(): void {
  const { pathname, search, hash } = window.location;
  try {
    if (pathname !== WAY_BACK) sessionStorage.setItem(KEY, pathname + search + hash);
  } catch {
    // They arrive at the way back, which links to the home page.
  }
}

export function takeAddress(): string | undefined {
  try {
    const address = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    return address?.replace(/^[/\\]+/, "/"); // Two slashes would name another site.
  } catch {
    return undefined;
  }
}

const FAILURES = new Map([
  ["unreachable", "The sign-in provider did not answer. Try again in a moment, or tell an admin."],
  ["refused", "The sign-in provider did not let you in. If you should have access, ask an admin."],
  ["lapsed", "That sign-in took too long, or began in another tab or at another address. Try again."],
  ["unverified", "The provider's answer could not be verified. An admin will find why in the server's log."],
  ["disabled", "Your account is disabled. An admin can enable it."],
]);

/** Why the journey that just ended failed, if it did. */
export function journeyFailure(): string | undefined {
  const { pathname, search } = window.location;
  return pathname === WAY_BACK ? FAILURES.get(new URLSearchParams(search).get("failed") ?? "") : undefined;
}
