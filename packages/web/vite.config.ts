import { defineConfig } from "vite";
import { offline } from "./build/offline.ts";

export default defineConfig({
  base: "./",
  plugins: [offline()],
  // Bundling from source lets the light engine leave out what only the plug-ins use.
  resolve: { tsconfigPaths: true },
  worker: { format: "es" },
  build: {
    outDir: "site",
    target: "es2022",
    modulePreload: false,
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      input: { index: "index.html", "calc-playground": "src/element.tsx" },
      preserveEntrySignatures: "allow-extension",
      output: { entryFileNames: ({ name }) => (name === "index" ? "assets/[name]-[hash].js" : "[name].js") },
    },
  },
});
