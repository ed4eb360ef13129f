import { renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** For the build. The file is renamed into place, so that a running bot or test never reads half of it. */
export function replaceFile(file: URL, content: string): void {
  const draft = `${fileURLToPath(file)}.${process.pid}`;
  writeFileSync(draft, content);
  renameSync(draft, file);
}
