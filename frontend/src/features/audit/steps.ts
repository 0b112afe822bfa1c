import type { Run, Schemas } from "@/api/types";
import type { Step } from "./queries";

type Me = Pick<Schemas["Me"], "id" | "role" | "may_write" | "accounts">;
type Reviewed = Pick<Run, "state" | "status" | "owner" | "reviews">;

/** What to offer. The server decides; this only spares a refusal. */
export function openSteps({ state, status, owner, reviews }: Reviewed, me: Me): Step[] {
  if (!me.accounts || !me.may_write) return [];
  const [isAuthor, isAdmin] = [me.id === owner.id, me.role === "admin"];
  const open: Record<Step, boolean> = {
    assure: state === "draft" && status === "succeeded" && !isAuthor,
    approve: state === "assured" && isAdmin && !isAuthor,
    withdraw: state === "assured" && (isAdmin || isAuthor || me.id === reviews.at(-1)?.by.id),
  };
  return (Object.keys(open) as Step[]).filter((step) => open[step]);
}

/** Where a run stands, and what must happen next. */
export function describeState({ state, status, owner }: Reviewed, me: Me): string {
  if (state === "approved") return "Approval is final, and this run can never be deleted.";
  if (!me.accounts) {
    return "Assurance needs accounts, since nobody assures their own run. Nobody signs in to this server, so its runs stay drafts.";
  }
  if (state === "assured") return "An admin who can see this run, and is not its author, can now approve it.";
  if (status !== "succeeded")
    return "A run can be assured only once every cell has finished without failing.";
  return me.id === owner.id
    ? "Nobody assures their own run. Share it with a colleague, who can check it and assure it here."
    : "This run is not assured. Any analyst or admin but its author can assure it.";
}
