import createClient from "openapi-fetch";
import type { paths } from "./schema";
import type { Fault, Problem } from "./types";

export const api = createClient<paths>();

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
