/** Where unsaved work waits in the browser. Reforms are secret, so signing out clears every key with its prefix. */

const PREFIX = "lifecourse.draft.";

/** What the browser refused to keep, which then lasts until the page is closed. */
const unkept = new Map<string, unknown>();

export const draftKey = (userId: string, start: string) => `${PREFIX}${userId}.${start}`;
export const savedStart = (scenarioId: string) => `scenario.${scenarioId}`;

/** Undefined if nothing readable is there. */
export function recall(key: string): unknown {
  try {
    return unkept.get(key) ?? JSON.parse(localStorage.getItem(key) ?? "");
  } catch {
    return undefined;
  }
}

/** Whether it will survive a reload. */
export function keep(key: string, content: unknown): boolean {
  forget(key);
  try {
    localStorage.setItem(key, JSON.stringify(content));
    return true;
  } catch {
    unkept.set(key, content);
    return false;
  }
}

export function forget(key: string): void {
  unkept.delete(key);
  try {
    localStorage.removeItem(key);
  } catch {
    // A browser that refuses storage holds no drafts.
  }
}
