import { lazy, Suspense } from "react";
import { useMe } from "./me";

const UserMenu = lazy(async () => ({ default: (await import("./UserMenu")).UserMenu }));

export function AccountMenu() {
  const me = useMe().data;
  return <Suspense>{me?.accounts && <UserMenu me={me} />}</Suspense>;
}
