// Builds for an install or a pack. Installing globally from git, as pre-commit does, npm omits the build's own tools.
import { execSync } from "node:child_process";
import fs from "node:fs";

if (!fs.existsSync("node_modules/esbuild"))
  execSync("npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund", { stdio: ["ignore", 2, 2] });
await import("./build.js");
