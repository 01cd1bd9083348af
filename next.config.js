/** @type {import("next").NextConfig} */
const config = {
  output: "export",
  // Relative addresses, so that one build works at any path.
  assetPrefix: process.env.NODE_ENV === "production" ? "." : undefined,
  // `npm run typecheck` does this.
  typescript: { ignoreBuildErrors: true },
  devIndicators: false,
  agentRules: false,
  experimental: { agentUpgrade: false },
  webpack(webpackConfig, { isServer, dev }) {
    if (isServer || dev) return webpackConfig;
    // A worker resolves a relative path against its own address, so each script works the path out from where it is.
    webpackConfig.output.publicPath = "auto";
    // scripts/buildApp.ts makes this the page's script. The layer has it compiled like the rest of app/.
    const start = {
      import: ["next/dist/build/polyfills/polyfill-module", "./app/start.ts"],
      layer: "app-pages-browser",
      // Or Next would have it wait for the router.
      dependOn: undefined,
    };
    const nextEntries = webpackConfig.entry;
    webpackConfig.entry = async () => ({ ...(await nextEntries()), start });
    return webpackConfig;
  },
};

export default config;
