import { Anchor, Group, Stack, Text, TextInput, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { getRouteApi } from "@tanstack/react-router";
import { useEffect, useId, useRef, useState } from "react";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import classes from "./ApiDocs.module.css";
import {
  type ApiDocument,
  DOCUMENT,
  matches,
  type Route,
  routesOf,
  type Schemas,
  useApiDocument,
} from "./document";
import { Prose } from "./Prose";
import { Answer, RouteDetail } from "./RouteDetail";
import type { Place } from "./routes";

const page = getRouteApi("/api-docs");

function usePlace(): [Place, (change: Place) => void] {
  const [place, navigate] = [page.useSearch(), page.useNavigate()];
  return [
    place,
    (change) => navigate({ search: (old) => ({ ...old, ...change }), replace: true, resetScroll: false }),
  ];
}

function RouteRow({ route, schemas }: { route: Route; schemas: Schemas }) {
  const [place, move] = usePlace();
  const row = useRef<HTMLLIElement>(null);
  const detail = useId();
  const isOpen = place.route === route.operationId;
  useEffect(() => {
    // On arrival by its address, and when the closing of another has moved it out of sight.
    const top = row.current?.getBoundingClientRect().top ?? 0;
    if (isOpen && (top < 0 || top > innerHeight - 100)) row.current?.scrollIntoView();
  }, [isOpen]);
  return (
    <li ref={row}>
      <button
        type="button"
        className={classes.route}
        aria-expanded={isOpen}
        aria-controls={isOpen ? detail : undefined}
        onClick={() => move({ route: isOpen ? undefined : route.operationId, example: undefined })}
      >
        <span className={classes.method} data-method={route.method}>
          {route.method}
        </span>{" "}
        <code className={classes.name}>{route.path}</code>{" "}
        <span>
          <Prose>{route.summary}</Prose>
        </span>
      </button>
      {isOpen && (
        <div id={detail}>
          <RouteDetail
            route={route}
            schemas={schemas}
            example={place.example}
            choose={(example) => move({ example })}
          />
        </div>
      )}
    </li>
  );
}

function Reference({ document }: { document: ApiDocument }) {
  const [place, move] = usePlace();
  const [words, setWords] = useState(place.q ?? ""); // The address follows a moment later, too late for typing.
  useEffect(() => {
    if (place.q === undefined) setWords("");
  }, [place.q]);
  const [routes, { schemas }] = [routesOf(document), document.components];
  const found = routes.filter((route) => matches(route, words));
  return (
    <>
      <Stack gap="xs" maw="52rem">
        {document.info.description.split("\n\n").map((paragraph) => (
          <Text key={paragraph}>
            <Prose>{paragraph}</Prose>
          </Text>
        ))}
      </Stack>
      <Group align="flex-end">
        <TextInput
          type="search"
          label="Find a route"
          w={320}
          value={words}
          onChange={({ currentTarget: { value } }) => {
            setWords(value);
            move({ q: value || undefined });
          }}
        />
        <Text c="dimmed" role="status" pb={8}>
          {found.length
            ? `${found.length} of ${routes.length} routes`
            : "No route has these words. Try fewer."}
        </Text>
      </Group>
      {document.tags.map(({ name, description }) => {
        const own = found.filter(({ tags }) => tags[0] === name);
        const title = name.charAt(0).toUpperCase() + name.slice(1);
        return own.length === 0 ? null : (
          <Section key={name} title={title} description={description}>
            <ul className={classes.routes}>
              {own.map((route) => (
                <RouteRow key={route.operationId} route={route} schemas={schemas} />
              ))}
            </ul>
          </Section>
        );
      })}
      <Section title="Errors" description="Every route refuses in the same form.">
        <Answer
          title="A problem document"
          content={routes[0]?.responses.default?.content}
          schemas={schemas}
        />
      </Section>
    </>
  );
}

export function ApiDocsPage() {
  useDocumentTitle("API for programs · Lifecourse");
  return (
    <Stack>
      <Group justify="space-between" align="baseline">
        <Title>API for programs</Title>
        <Anchor href={DOCUMENT} size="sm">
          OpenAPI document
        </Anchor>
      </Group>
      <Loaded query={useApiDocument()} what="the routes">
        {(document) => <Reference document={document} />}
      </Loaded>
    </Stack>
  );
}
