import { useQuery } from "@tanstack/react-query";
import { answer, api } from "@/api/client";

const RETRY_MS = 3000;

export function useMe() {
  return useQuery({
    queryKey: ["me"],
    queryFn: () => answer(api.GET("/api/v1/me")),
    staleTime: 60_000,
    // Few pages show this query's failure, so nothing else would ask again when the server is back.
    refetchInterval: ({ state }) => state.data === undefined && state.errorUpdateCount > 0 && RETRY_MS,
  });
}

/** Whether to offer what starts runs or saves anything. The server decides; this only spares a refusal. */
export const useMayWrite = () => useMe().data?.may_write ?? true;

/** Whether to offer what changes an item. */
export function useOwns(item: { owner: { id: string } }) {
  const me = useMe().data;
  return me?.may_write === true && me.id === item.owner.id;
}
