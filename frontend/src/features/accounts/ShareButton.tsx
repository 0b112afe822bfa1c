import { Button } from "@mantine/core";
import { lazy, Suspense, useState } from "react";
import { useMe, useOwns } from "./me";
import type { Shareable } from "./ShareDialog";

const ShareDialog = lazy(async () => ({ default: (await import("./ShareDialog")).ShareDialog }));

/** Offered only to the owner, and only where there are colleagues to share with. */
export function ShareButton(props: Shareable) {
  const hasAccounts = useMe().data?.accounts;
  const owns = useOwns(props.item);
  const [isOpen, setOpen] = useState(false);
  if (!hasAccounts || !owns) return null;
  return (
    <>
      <Button variant="default" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Share
      </Button>
      <Suspense>{isOpen && <ShareDialog {...props} close={() => setOpen(false)} />}</Suspense>
    </>
  );
}
