import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import tseslint from "typescript-eslint";

/** The folders of lib, from the bottom up. Each may import those before it, so imports never run in a circle. */
const layers =
  "propagation plan i18n geo terrain buildings link network coverage calibration siting verdict formats words map briefing worker store cli".split(
    " ",
  );
/** These take the link model, and never the ground or a model's range. */
const reasoning = ["network", "coverage", "calibration", "siting", "verdict"];
/** These do too, but may show the ranges that lib/link hands them. */
const showing = ["words", "briefing"];

const folders = (names) => `^@/lib/(${names.join("|")})(/|$)`;
const tests = ["**/*.test.ts", "**/testing/**", "e2e/**"];
const restrict = (files, patterns) => ({
  files,
  ignores: tests,
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
});

const physics = ["terrain", "buildings", "propagation/(?!(types|correction|normal)$).*", "link/(ground|terms?|pair)"];
const takeTheModel = "Only lib/link knows what goes into a loss. Ask the LinkModel, or its bounds.";

const directions = layers.map((folder, row) =>
  restrict(
    [`lib/${folder}/**`],
    [
      { regex: folders(layers.slice(row + 1)), message: `That folder lies above lib/${folder}.` },
      { regex: "^(@/|(\\.\\./)+)(components|app)(/|$)", message: "lib imports no UI." },
      { regex: "^(react|react-dom|next|leaflet|react-leaflet)(/|$)", message: "React and Leaflet stay out of lib." },
      ...(showing.includes(folder) ? [{ regex: folders(physics), message: takeTheModel }] : []),
      ...(reasoning.includes(folder)
        ? [{ regex: folders([...physics, "link/(circles|rangeTable)"]), message: takeTheModel }]
        : []),
    ],
  ),
);

/** Another folder of lib is always named as `@/lib/…`, so that the rules above see it. */
const staysInFolder = (depth) => ({
  files: [`lib/*/${"*/".repeat(depth)}*.ts`],
  ignores: tests,
  rules: {
    "no-restricted-imports": ["error", { patterns: [{ regex: `^(\\.\\./){${depth + 1}}`, message: "Write @/lib/…" }] }],
  },
});

const noRanges = {
  files: reasoning.map((folder) => `lib/${folder}/**`),
  ignores: tests,
  rules: {
    "no-restricted-syntax": [
      "error",
      {
        selector:
          ":matches(MemberExpression > .property, ObjectPattern > Property > .key)[name=/^(range|pair|pairOf|surroundings)$/]",
        message: takeTheModel,
      },
    ],
  },
};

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
  [0, 1, 2].map(staysInFolder),
  noRanges,
  restrict(["components/**"], [{ regex: "^(@/|(\\.\\./)+)app(/|$)", message: "components import no routes." }]),
);
