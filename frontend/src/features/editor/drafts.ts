/** Where unsaved work waits in the browser. Reforms are secret, so signing out forgets all of it. */

export const DRAFT_PREFIX = "lifecourse.draft.";

export function forgetDrafts(): void {
  try {
    for (const key of Object.keys(localStorage)) {
      if (key.startsWith(DRAFT_PREFIX)) localStorage.removeItem(key);
    }
  } catch {
    // A browser that refuses storage holds no drafts.
  }
}
