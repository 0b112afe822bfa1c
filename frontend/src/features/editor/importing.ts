/** A scenario's file, from the user's disk to the form. Only the server reads it. */

import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import type { Scenario } from "@/api/types";
import { useMe } from "@/features/accounts/me";
import { draftKey, keep, recall } from "./drafts";
import { validate } from "./validation";

interface Imported {
  file: string;
  scenario: Scenario;
}

const importKey = (userId: string, stamp: number) => draftKey(userId, `file.${stamp}`);

export function recallImport(userId: string, stamp: number): Imported | undefined {
  const found = recall(importKey(userId, stamp)) as Imported | undefined;
  return found?.scenario?.baseline ? found : undefined;
}

/** Opens a file as a new scenario, so that any draft in the form stays as it is. Gives the file's faults. */
export function useImport() {
  const [me, navigate] = [useMe().data, useNavigate()];
  return useMutation({
    mutationFn: async (file: File) => {
      const { preview, errors } = await validate(file);
      if (preview && me) {
        const stamp = Date.now();
        keep(importKey(me.id, stamp), { file: file.name, scenario: preview.document } satisfies Imported);
        await navigate({ to: "/new", search: { imported: stamp } });
      }
      return errors;
    },
  });
}
