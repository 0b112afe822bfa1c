/** A scenario as a file, and as programs that run it on this server. */

import type { Scenario } from "@/api/types";

const TOKEN = "LIFECOURSE_TOKEN";
const SECTIONS = ["assumptions", "changes", "timed_changes", "axes", "cases", "balance", "settings"];

function withoutEmpty<T extends object>(parts: T): T {
  const isEmpty = ([name, part]: [string, unknown]) =>
    SECTIONS.includes(name) && Object.keys(part ?? {}).length === 0;
  return Object.fromEntries(Object.entries(parts).filter((entry) => !isEmpty(entry))) as T;
}

const brief = (scenario: Scenario) => withoutEmpty({ ...scenario, cases: scenario.cases?.map(withoutEmpty) });

export const asJson = (scenario: Scenario) => `${JSON.stringify(brief(scenario), null, 2)}\n`;

export async function asYaml(scenario: Scenario): Promise<string> {
  const { stringify } = await import("yaml");
  // Quoted, so that no name is read as a number or a switch. A bare no-break space would be read as a space.
  const options = { defaultStringType: "QUOTE_DOUBLE", defaultKeyType: "PLAIN", lineWidth: 0 } as const;
  return stringify(brief(scenario), options).replace(
    /[\u0085\u00a0\u2028\u2029]/g,
    (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The shell reads nothing in a quoted here-document, and no line of JSON can end it. */
export function asCurl(scenario: Scenario, origin: string, hasAccounts: boolean): string {
  const lines = [
    `curl --silent --show-error --fail-with-body '${origin}/api/v1/runs'`,
    ...(hasAccounts ? [`--header "Authorization: Bearer $${TOKEN}"`] : []),
    "--header 'Content-Type: application/json'",
    "--data-binary @- <<'END'",
  ];
  return `${lines.join(" \\\n  ")}\n${asJson(scenario)}END\n`;
}

function python(value: unknown, indent = ""): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  if (value === null || value === undefined) return "None";
  if (typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((item) => python(item, indent)).join(", ")}]`;
  const inner = `${indent}    `;
  const lines = Object.entries(value).map(
    ([key, item]) => `${inner}${python(key)}: ${python(item, inner)},\n`,
  );
  return `{\n${lines.join("")}${indent}}`;
}

export function asPython(scenario: Scenario, origin: string, hasAccounts: boolean): string {
  const headers = hasAccounts ? `, headers={"Authorization": f"Bearer {os.environ['${TOKEN}']}"}` : "";
  return `${hasAccounts ? "import os\n" : ""}import time

import httpx

scenario = ${python(brief(scenario))}

api = httpx.Client(base_url=${python(`${origin}/api/v1`)}, timeout=60${headers})


def checked(response):
    if response.is_error:
        raise SystemExit(response.text)
    return response


run = checked(api.post("/runs", json=scenario)).json()
while run["status"] in ("queued", "running"):
    time.sleep(1)
    run = checked(api.get(f"/runs/{run['id']}")).json()
if run["status"] != "succeeded":
    raise SystemExit(f"Run {run['id']}: {run['status']}")
print(checked(api.get(f"/runs/{run['id']}/tables/headline", params={"format": "csv"})).text)
`;
}
