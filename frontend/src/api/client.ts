import createClient from "openapi-fetch";
import type { paths } from "./schema";
import type { Fault, Problem } from "./types";

let renewSignIn: (() => Promise<void>) | undefined;

/** A request that finds its sign-in ended waits for `renew`, and is then sent again. */
export function whenSignedOut(renew: () => Promise<void>): void {
  renewSignIn = renew;
}

async function send(request: Request): Promise<Response> {
  // As bytes, which can be sent twice. A clone's body is a stream, which the browser's tools cannot show.
  const bytes = await request.arrayBuffer();
  const body = bytes.byteLength > 0 ? bytes : undefined;
  const response = await fetch(request, { body });
  if (response.status !== 401 || !renewSignIn || request.url.endsWith("/api/v1/sign-in")) return response;
  await renewSignIn();
  return fetch(request, { body });
}

// No other site's page can add this header, so the server takes it as proof against forgery.
export const api = createClient<paths>({ fetch: send, headers: { "X-Requested-With": "Lifecourse" } });

/** A request that failed. `status` is undefined if no answer came. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly status?: number,
    readonly faults: Fault[] = [],
  ) {
    super(message);
  }
}

/** The body of a successful answer. Anything else is thrown as an `ApiError`. */
export async function answer<T>(
  request: Promise<{ data?: T; error?: unknown; response: Response }>,
): Promise<T> {
  const { data, error, response } = await request.catch(() => {
    throw new ApiError("The server did not answer. Check that Lifecourse is still running.");
  });
  if (response.ok) return data as T;
  const problem = (error ?? {}) as Partial<Problem>;
  const message = problem.detail ?? `The server answered with status ${response.status}.`;
  throw new ApiError(message, response.status, problem.errors);
}
