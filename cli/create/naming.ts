/** The names of a new program, from the name of its folder. */

export interface Names {
  /** For npm, and for a .deb and its command. */
  name: string;
  title: string;
  /** The application id. */
  id: string;
}

const capitalized = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

export function namesFrom(folder: string): Names {
  const unaccented = folder.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const found = unaccented.match(/[a-z0-9]+/g) ?? [];
  // Debian wants two characters, D-Bus no digit at the start, and npm a name other than ours.
  const isFit = /^[a-z]./.test(found.join("-")) && found.join("-") !== "node-efl";
  const words = isFit ? found : ["my", ...found, "app"];
  return {
    name: words.join("-"),
    title: capitalized(folder.replace(/[-_\s]+/g, " ").trim()) || "My app",
    id: `org.example.${words.map(capitalized).join("")}`,
  };
}
