import { NativeSelect, Stack, Text, Title } from "@mantine/core";
import { useMe } from "@/features/accounts/me";
import classes from "./ApiDocs.module.css";
import { curl } from "./curl";
import { type Content, JSON_TYPE, type Route, type Schemas } from "./document";
import { Fields } from "./Fields";
import { Prose } from "./Prose";
import { Sample } from "./Sample";
import { fieldsOf, need, typeWords, withoutNull } from "./schemas";

const PLACES = { path: "in the path", query: "in the query", header: "a header", cookie: "a cookie" };

const jsonOf = (content: Content = {}) =>
  Object.entries(content).find(([type]) => type.endsWith("json"))?.[1];

function Body({ title, content = {}, ...context }: BodyProps) {
  const [schema, types] = [jsonOf(content)?.schema, Object.keys(content)];
  return (
    <div>
      <Title order={3}>{title}</Title>
      <Text size="xs" c="dimmed">
        {schema && `${typeWords(schema, context.schemas)}, as `}
        {types.join(" or ") || "No body"}
      </Text>
      {schema && <Fields fields={fieldsOf(schema, context.schemas, context.isRequest)} {...context} />}
    </div>
  );
}

interface BodyProps {
  title: string;
  content?: Content;
  schemas: Schemas;
  isRequest: boolean;
}

/** An answer's fields beside its example. */
export function Answer({ title, content, schemas }: Omit<BodyProps, "isRequest">) {
  const [example] = Object.values(jsonOf(content)?.examples ?? {});
  return (
    <div className={classes.columns}>
      <Body title={title} content={content} schemas={schemas} isRequest={false} />
      {example && <Sample title="A real answer, shortened">{JSON.stringify(example.value, null, 2)}</Sample>}
    </div>
  );
}

interface Props {
  route: Route;
  schemas: Schemas;
  example?: string;
  choose: (example: string) => void;
}

export function RouteDetail({ route, schemas, example, choose }: Props) {
  const hasAccounts = useMe().data?.accounts ?? true;
  const examples = route.requestBody?.content[JSON_TYPE]?.examples ?? {};
  const names = Object.keys(examples);
  const chosen = names.find((name) => name === example) ?? names[0] ?? "";
  const parameters = (route.parameters ?? []).map(({ name, schema, description, ...each }) => ({
    name,
    schema: withoutNull(schema),
    description,
    note: [PLACES[each.in], need(schema, each.required)].filter(Boolean).join("; "),
  }));
  return (
    <Stack gap="md" className={classes.detail}>
      <div className={classes.columns}>
        <Stack gap="md">
          {route.description?.split("\n\n").map((paragraph) => (
            <Text key={paragraph}>
              <Prose>{paragraph}</Prose>
            </Text>
          ))}
          {parameters.length > 0 && (
            <div>
              <Title order={3}>Parameters</Title>
              <Fields fields={parameters} schemas={schemas} isRequest />
            </div>
          )}
          {route.requestBody && (
            <Body
              title={route.requestBody.required ? "Body" : "Body, if you wish"}
              content={route.requestBody.content}
              schemas={schemas}
              isRequest
            />
          )}
          {!parameters.length && !route.requestBody && <Text c="dimmed">It takes no parameters.</Text>}
        </Stack>
        <Stack gap="xs">
          {names.length > 1 && (
            <NativeSelect
              label="Example"
              size="xs"
              data={names}
              value={chosen}
              onChange={(event) => choose(event.currentTarget.value)}
            />
          )}
          <Sample title="With curl">
            {curl(route, examples[chosen]?.value, location.origin, hasAccounts)}
          </Sample>
        </Stack>
      </div>
      {Object.entries(route.responses)
        .filter(([status]) => status !== "default")
        .map(([status, { description, content }]) => (
          <Answer
            key={status}
            title={`Answer: ${status} ${description}`}
            content={content}
            schemas={schemas}
          />
        ))}
    </Stack>
  );
}
