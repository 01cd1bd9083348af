/** @type {import("next").NextConfig} */
const config = {
  output: "export",
  // Relative addresses, so that one build works at any path.
  assetPrefix: process.env.NODE_ENV === "production" ? "." : undefined,
  // `npm run typecheck` does this.
  typescript: { ignoreBuildErrors: true },
  devIndicators: false,
  agentRules: false,
  webpack(webpackConfig, { isServer, dev }) {
    // A worker resolves a relative path against its own address, so each script works the path out from where it is.
    if (!isServer && !dev) webpackConfig.output.publicPath = "auto";
    return webpackConfig;
  },
};

export default config;
