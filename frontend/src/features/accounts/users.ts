import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { answer, api } from "@/api/client";

export function useUsers(query: { q?: string; limit: number; offset?: number }) {
  return useQuery({
    queryKey: ["users", query],
    queryFn: () => answer(api.GET("/api/v1/users", { params: { query } })),
    placeholderData: keepPreviousData,
  });
}
