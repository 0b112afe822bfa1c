import { useState } from "react";
import classes from "./ApiDocs.module.css";
import type { Schemas } from "./document";
import { Prose } from "./Prose";
import { type Field, fieldsOf, typeWords } from "./schemas";

interface Context {
  schemas: Schemas;
  isRequest: boolean;
}

function Entry({ field, ...context }: Context & { field: Field }) {
  const [open, setOpen] = useState(false);
  const inner = fieldsOf(field.schema, context.schemas, context.isRequest);
  const words = (
    <>
      <code className={classes.name}>{field.name}</code>{" "}
      <span className={classes.quiet}>
        {typeWords(field.schema, context.schemas)}
        {field.note && `; ${field.note}`}
      </span>
      {field.description && (
        <span className={classes.meaning}>
          <Prose>{field.description}</Prose>
        </span>
      )}
    </>
  );
  if (!inner.length) return <li>{words}</li>;
  return (
    <li>
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>{words}</summary>
        {open && <Fields fields={inner} {...context} />}
      </details>
    </li>
  );
}

/** Names with their types and meanings. One that has fields of its own unfolds. */
export function Fields({ fields, ...context }: Context & { fields: Field[] }) {
  return (
    <ul className={classes.fields}>
      {fields.map((field) => (
        <Entry key={field.name} field={field} {...context} />
      ))}
    </ul>
  );
}
