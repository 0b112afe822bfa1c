/** Writes the API's types from the service's OpenAPI document. With --check, fails if they are stale. */

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import openapiTS, { astToString } from "openapi-typescript";

const python = fileURLToPath(new URL("../../.venv/bin/python", import.meta.url));
const target = new URL("../src/api/schema.d.ts", import.meta.url);

const document = execFileSync(python, ["-m", "lifecourse.service.openapi"], { encoding: "utf8" });
const types = astToString(await openapiTS(JSON.parse(document), { defaultNonNullable: false }));
const text = `// Generated from the service's OpenAPI document by \`npm run types\`. Do not edit.\n\n${types}`;

if (!process.argv.includes("--check")) {
  writeFileSync(target, text);
} else if (readFileSync(target, "utf8") !== text) {
  console.error("src/api/schema.d.ts no longer matches the service. Run `npm run types` in frontend/.");
  process.exitCode = 1;
}
