import { readdirSync, readFileSync } from "node:fs";

export interface Example<Label extends string> {
  text: string;
  labels: Label[];
}

/**
 * Reads the `.txt` files of a folder. A line `# label` or `# label+label` heads its examples, one on each line, with
 * `\n` for a line break.
 */
export function readExamples<Label extends string>(folder: URL, known: readonly Label[]): Example<Label>[] {
  const files = readdirSync(folder).filter((file) => file.endsWith(".txt"));
  return files.sort().flatMap((file) => readExampleFile(folder, file, known));
}

export function readExampleFile<Label extends string>(
  folder: URL,
  file: string,
  known: readonly Label[],
): Example<Label>[] {
  const lines = readFileSync(new URL(file, folder), "utf8").split("\n");
  let labels: Label[] | undefined;
  return lines.flatMap((line, index) => {
    const text = line.trim();
    const fail = (problem: string): never => {
      throw new Error(`${file}, line ${index + 1}: ${problem}. The labels are: ${known.join(", ")}.`);
    };
    if (text.startsWith("# ")) {
      const names = text.slice(2).split("+");
      labels = names.map((name) => known.find((label) => label === name.trim()) ?? fail(`"${name}" is no label`));
    }
    if (text === "" || text.startsWith("# ")) return [];
    return { text: text.replaceAll("\\n", "\n"), labels: labels ?? fail("no label is above this example") };
  });
}
