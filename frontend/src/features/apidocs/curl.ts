import { JSON_TYPE, type Route } from "./document";

const quoted = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;

/** A route's call for a POSIX shell, with examples for the parameters that it needs. */
export function curl(route: Route, body: unknown, origin: string, hasAccounts: boolean): string {
  const needed = (route.parameters ?? []).filter(({ required }) => required);
  const example = (name: string) =>
    encodeURIComponent(String(needed.find((each) => each.name === name)?.example ?? name));
  const path = route.path.replace(/{(\w+)}/g, (_, name: string) => example(name));
  const query = needed.filter((each) => each.in === "query").map(({ name }) => `${name}=${example(name)}`);
  const types = Object.entries(route.responses).flatMap(([status, { content }]) =>
    status.startsWith("2") ? Object.keys(content ?? {}) : [],
  );
  const isFile =
    types.length > 0 && !types.some((type) => type === JSON_TYPE || type.startsWith("text/plain"));
  const method = route.method === "GET" ? "" : `-X ${route.method} `;
  return [
    `curl ${isFile ? "-fOJ " : ""}${method}${quoted(`${origin}${path}${query.length ? "?" : ""}${query.join("&")}`)}`,
    route.security && hasAccounts && '-H "Authorization: Bearer $LIFECOURSE_TOKEN"',
    !route.security && route.method !== "GET" && "-H 'X-Requested-With: curl'",
    body !== undefined && `--json ${quoted(JSON.stringify(body, null, 2))}`,
  ]
    .filter(Boolean)
    .join(" \\\n  ");
}
