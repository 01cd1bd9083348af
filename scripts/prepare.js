import { execSync } from "node:child_process";

// npm runs this before it packs, also when installing from a git URL, which is when a build is needed. It runs it
// after `npm ci` and `npm install` in a checkout too, where the build is a step of its own.
const inCheckout = process.env.INIT_CWD === process.cwd() && ["ci", "install"].includes(process.env.npm_command);
// The build reports on standard error, as `npm pack` answers on standard output.
if (!inCheckout) execSync("npm run build", { stdio: ["ignore", 2, 2] });
