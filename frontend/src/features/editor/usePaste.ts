import { useState } from "react";
import type { Parameter } from "@/api/types";
import { count } from "@/format/values";
import { isOnAxis, sectionOf, withTexts } from "./draft";
import { inputId } from "./faults";
import type { Field } from "./fields";
import type { Form } from "./form";
import { type BareRates, Refusal } from "./numerals";
import { readPaste } from "./pasting";

type Texts = [Field, string | undefined][];
type Outcome = { words: string; before: Texts } | { refusal: Refusal; text: string };

/** Pastes into a table, and remembers what came of it so that it can be undone. */
export function usePaste(form: Form, table: Parameter) {
  const [outcome, setOutcome] = useState<Outcome>();
  const { draft, fields } = form;
  const set = (texts: Texts) =>
    form.change(
      texts.map(([{ path }]) => inputId.value(path)),
      withTexts(draft, texts),
    );

  function paste(text: string, bare?: BareRates) {
    try {
      const parameters = new Set([...fields.values()].map(({ parameter }) => parameter));
      const texts = readPaste(text, table, [...parameters], bare);
      const [varied] = texts.find(([field]) => isOnAxis(draft, field)) ?? [];
      if (varied) throw new Refusal(`${varied.label} is an axis of the grid. Remove that axis first.`);
      set(texts);
      const tables = new Set(texts.map(([{ parameter }]) => `“${parameter.label}”`));
      setOutcome({
        words: `Pasted ${count(texts.length, "value")} into ${[...tables].join(" and ")}.`,
        before: texts.map(([field]) => [field, draft[sectionOf(field)][field.path]]),
      });
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      setOutcome({ refusal, text });
    }
  }

  function undo() {
    if (outcome && "before" in outcome) set(outcome.before);
    setOutcome(undefined);
  }

  return { outcome, paste, undo, dismiss: () => setOutcome(undefined) };
}
