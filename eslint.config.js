import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import tseslint from "typescript-eslint";

/** What each folder of lib may import of the others. Imports point one way. */
const core = ["propagation", "terrain", "plan", "network"];
const mayImport = {
  propagation: [],
  terrain: [],
  plan: ["propagation"],
  network: ["propagation", "terrain", "plan"],
  i18n: [],
  formats: [...core, "i18n"],
  briefing: [...core, "i18n", "formats"],
  worker: [...core, "i18n", "formats"],
  store: [...core, "i18n", "formats", "briefing", "worker"],
  cli: [...core, "i18n", "formats"],
};
/** Folders whose types, but not code, another may use. */
const typesOnly = { plan: ["propagation"], i18n: [...core, "formats"] };

const folders = (names) => `^(@/lib/|(\\.\\./)+)(${names.join("|")})(/|$)`;
const tests = ["**/*.test.ts", "**/testing/**", "e2e/**"];
const restrict = (files, patterns) => ({
  files,
  ignores: tests,
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
});

const directions = Object.entries(mayImport).map(([folder, allowed]) => {
  const types = typesOnly[folder] ?? [];
  const banned = Object.keys(mayImport).filter((name) => name !== folder && ![...allowed, ...types].includes(name));
  return restrict(
    [`lib/${folder}/**`],
    [
      { regex: folders(banned), message: `lib/${folder} may import: ${allowed.join(", ") || "nothing of ours"}.` },
      ...(types.length ? [{ regex: folders(types), allowTypeImports: true, message: "Only types from here." }] : []),
      { regex: "^(@/|(\\.\\./)+)(components|app)(/|$)", message: "lib imports no UI." },
      { regex: "^(react|react-dom|next|leaflet|react-leaflet)(/|$)", message: "React and Leaflet stay out of lib." },
    ],
  );
});

export default tseslint.config(
  { ignores: [".next", "out", "dist", "next-env.d.ts", "test-results", "playwright-report"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: { process: "readonly" } } },
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: tests,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["app/**", "components/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  directions,
  restrict(["components/**"], [{ regex: "^(@/|(\\.\\./)+)app(/|$)", message: "components import no routes." }]),
);
