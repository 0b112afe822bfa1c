import { useQuery } from "@tanstack/react-query";
import { answer, api } from "@/api/client";

export function useMe() {
  return useQuery({ queryKey: ["me"], queryFn: () => answer(api.GET("/api/v1/me")), staleTime: 60_000 });
}

/** Whether to offer what starts runs or saves anything. The server decides; this only spares a refusal. */
export const useMayWrite = () => useMe().data?.may_write ?? true;

/** Whether to offer what changes an item. */
export function useOwns(item: { owner: { id: string } }) {
  const me = useMe().data;
  return me?.may_write === true && me.id === item.owner.id;
}
