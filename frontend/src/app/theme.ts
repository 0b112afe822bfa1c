import { type CSSVariablesResolver, createTheme } from "@mantine/core";

export const theme = createTheme({
  colors: {
    navy: [
      "#eef4fa",
      "#dce8f4",
      "#b9d0e7",
      "#92b5d8",
      "#6c9ac8",
      "#4a80b5",
      "#2f689f",
      "#1d5488",
      "#17446f",
      "#113456",
    ],
  },
  primaryColor: "navy",
  primaryShade: 7,
  black: "#1b232c",
  defaultRadius: "sm",
  cursorType: "pointer",
  respectReducedMotion: true,
  headings: {
    fontWeight: "600",
    sizes: { h1: { fontSize: "1.5rem" }, h2: { fontSize: "1.125rem" }, h3: { fontSize: "0.9375rem" } },
  },
  components: {
    InputError: { defaultProps: { "aria-live": "polite" } },
    Menu: { defaultProps: { shadow: "md" } },
    Modal: { defaultProps: { closeButtonProps: { "aria-label": "Close" } } },
    Paper: { defaultProps: { withBorder: true, radius: "md" } },
    Switch: { defaultProps: { withThumbIndicator: false } },
    Text: { defaultProps: { size: "sm" } },
  },
});

/** Mantine's own greys and red fall short of the 4.5:1 contrast that WCAG asks of text. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    "--mantine-color-dimmed": "#56616d",
    "--mantine-color-placeholder": "#68727d",
    "--mantine-color-error": "#b42318",
  },
  dark: {},
});
