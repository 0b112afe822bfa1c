import { type ReactNode, useEffect, useRef, useState } from "react";
import classes from "./Table.module.css";

interface Props {
  label: string;
  maxHeight?: string;
  children: ReactNode;
}

/** Lets a table that does not fit be scrolled. Only then is it a stop for the Tab key. */
export function Scroller({ label, maxHeight, children }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  useEffect(() => {
    const element = box.current;
    if (!element) return;
    const observer = new ResizeObserver(() =>
      setOverflows(element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight),
    );
    for (const each of [element, ...element.children]) observer.observe(each);
    return () => observer.disconnect();
  }, []);
  const stop = overflows ? { tabIndex: 0, role: "group", "aria-label": label } : {};
  return (
    <div ref={box} className={classes.scroller} style={{ maxHeight }} {...stop}>
      {children}
    </div>
  );
}
