import { TextInput, type TextInputProps } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { useEffect, useRef, useState } from "react";

interface Props extends Omit<TextInputProps, "value"> {
  /** As the address has them. */
  words: string | undefined;
  onSearch: (words: string | undefined) => void;
}

const PAUSE_MS = 250;

/** The most that the API searches for. */
export const LONGEST_SEARCH = 200;

/** Reports once typing pauses, and follows the address when a link or the back button changes it. */
export function SearchBox({ words = "", onSearch, ...props }: Props) {
  const [text, setText] = useState(words);
  const sent = useRef(words);
  const search = useDebouncedCallback((typed: string) => {
    sent.current = typed;
    onSearch(typed || undefined);
  }, PAUSE_MS);
  useEffect(() => {
    if (words !== sent.current) setText(words);
    sent.current = words;
  }, [words]);
  return (
    <TextInput
      type="search"
      autoComplete="off"
      maxLength={LONGEST_SEARCH}
      value={text}
      onChange={({ currentTarget: { value } }) => {
        setText(value);
        search(value);
      }}
      // Otherwise a search could land on the page that a quick click has opened.
      onBlur={() => search.flush()}
      {...props}
    />
  );
}
