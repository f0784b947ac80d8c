/** Turns what a test writes into the keys of a US keyboard, named as X11 names them. */
import { invalidArgument, suggestion } from "../runtime/extend";

export type Modifier = "Ctrl" | "Shift" | "Alt" | "Super";

export interface Key {
  /** The key itself, whatever is held: `a`. */
  name: string;
  /** What it gives: `A`. */
  symbol: string;
  text: string;
  modifiers: Modifier[];
}

export const MODIFIERS: Record<Modifier, { flag: string; key: string }> = {
  Ctrl: { flag: "Control", key: "Control_L" },
  Shift: { flag: "Shift", key: "Shift_L" },
  Alt: { flag: "Alt", key: "Alt_L" },
  Super: { flag: "Super", key: "Super_L" },
};

const NAMED = new Map<string, [name: string, text?: string]>([
  ["Enter", ["Return", "\r"]],
  ["Tab", ["Tab", "\t"]],
  ["Space", ["space", " "]],
  ["Escape", ["Escape", "\x1b"]],
  ["Backspace", ["BackSpace", "\b"]],
  ["Delete", ["Delete", "\x7f"]],
  ["PageUp", ["Prior"]],
  ["PageDown", ["Next"]],
]);
for (const name of ["Insert", "Home", "End", "Left", "Right", "Up", "Down", "Menu"]) {
  NAMED.set(name, [name]);
}
for (let number = 1; number <= 24; number++) NAMED.set(`F${number}`, [`F${number}`]);

/** Each key's two characters, and then their names. */
const PRINTING = [
  "`~ grave asciitilde",
  "1! 1 exclam",
  "2@ 2 at",
  "3# 3 numbersign",
  "4$ 4 dollar",
  "5% 5 percent",
  "6^ 6 asciicircum",
  "7& 7 ampersand",
  "8* 8 asterisk",
  "9( 9 parenleft",
  "0) 0 parenright",
  "-_ minus underscore",
  "=+ equal plus",
  "[{ bracketleft braceleft",
  "]} bracketright braceright",
  "\\| backslash bar",
  ";: semicolon colon",
  "'\" apostrophe quotedbl",
  ",< comma less",
  ".> period greater",
  "/? slash question",
  ...[..."abcdefghijklmnopqrstuvwxyz"].map((a) => `${a}${a.toUpperCase()} ${a} ${a.toUpperCase()}`),
].map((row) => row.split(" "));

const WHITE_SPACE: Record<string, string> = { "\n": "Enter", "\t": "Tab", " ": "Space" };

function namedKey(written: string, modifiers: Modifier[]): Key {
  const [name, text = ""] = NAMED.get(written)!;
  return { name, symbol: name, text, modifiers };
}

/** The key that types one character. One that the keyboard lacks is sent by its code point. */
export function keyOfCharacter(character: string, held: Modifier[] = []): Key {
  if (character in WHITE_SPACE) return namedKey(WHITE_SPACE[character], held);
  const row = PRINTING.find(([characters]) => characters.includes(character));
  if (!row) {
    const name = `U${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
    return { name, symbol: name, text: character, modifiers: held };
  }
  const [characters, name, shiftedName] = row;
  if (character === characters[0] && !held.includes("Shift")) {
    return { name, symbol: name, text: character, modifiers: held };
  }
  const modifiers = [...new Set<Modifier>([...held, "Shift"])];
  return { name, symbol: shiftedName, text: characters[1], modifiers };
}

function oneOf<T extends string>(caller: string, kind: string, written: string, known: T[]): T {
  const found = known.find((name) => name.toLowerCase() === written.toLowerCase());
  if (found) return found;
  throw invalidArgument(`${caller}: there is no ${kind} "${written}"${suggestion(written, known)}`);
}

export function modifierNamed(caller: string, written: string): Modifier {
  return oneOf(caller, "modifier", String(written), Object.keys(MODIFIERS) as Modifier[]);
}

/** Reads a combination such as `Ctrl+Shift+Z`. The case of a letter does not imply Shift. */
export function keyOfCombination(combination: string): Key {
  const parts = combination.split(/\+(?=.)(?<!^\+)/su);
  const written = parts.pop()!;
  const modifiers = parts.map((part) => modifierNamed("press", part));
  if ([...written].length !== 1) {
    return namedKey(oneOf("press", "key", written, [...NAMED.keys()]), modifiers);
  }
  const key = keyOfCharacter(/^[A-Z]$/.test(written) ? written.toLowerCase() : written, modifiers);
  // X11 turns a letter into a control character, and text boxes rely on that to type nothing.
  if (!modifiers.includes("Ctrl") || !/^[a-z]$/.test(key.name)) return key;
  const control = String.fromCharCode(key.name.charCodeAt(0) & 0x1f);
  return { ...key, text: /[\t\n]/.test(control) ? "" : control };
}
