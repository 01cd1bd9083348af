import * as namespace from "mgrs";

// Bundlers take the package's ES module. Plain Node takes its UMD build, whose functions are all under `default`.
export const mgrs: typeof namespace = Reflect.get(namespace, "default") ?? namespace;
