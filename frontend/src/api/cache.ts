import { QueryClient } from "@tanstack/react-query";
import { ApiError } from "./client";

const isRefusal = (error: Error) =>
  error instanceof ApiError && error.status !== undefined && error.status < 500;

// The server is often on the same machine, so it can answer while the browser believes it is offline.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { networkMode: "always", retry: (failures, error) => failures < 1 && !isRefusal(error) },
    mutations: { networkMode: "always" },
  },
});
