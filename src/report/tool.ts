/** How this program names itself in reports. */
import fs from "node:fs";

const manifest = JSON.parse(fs.readFileSync(new URL("../../package.json", import.meta.url), "utf8")) as {
  readonly name: string;
  readonly version: string;
};

export const tool = { name: manifest.name, version: manifest.version } as const;
