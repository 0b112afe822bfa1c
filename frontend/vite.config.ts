import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

const SERVICE = "http://127.0.0.1:8000";

export default defineConfig({
  plugins: [react()],
  resolve: { tsconfigPaths: true },
  // Plotly is one large file, which is fetched only when a chart is shown.
  build: { chunkSizeWarningLimit: 1600 },
  // The service refuses a request whose Origin differs from its Host, so the proxy changes neither.
  server: { proxy: { "/api": { target: SERVICE, changeOrigin: false } } },
});
