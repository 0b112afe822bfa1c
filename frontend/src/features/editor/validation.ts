import { answer, api } from "@/api/client";

/** The server's reading of a document, which may be a file's bytes. */
export function validate(document: string | Blob, signal?: AbortSignal) {
  return answer(
    api.POST("/api/v1/scenarios/validate", {
      body: document as never,
      bodySerializer: (body) => body,
      headers: { "Content-Type": typeof document === "string" ? "application/json" : "application/yaml" },
      signal,
    }),
  );
}
