// Copies of the installed EFL that are changed as other flags of the linker would have made them.
import { execFileSync } from "node:child_process";
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { ROOT, temporaryFolder } from "../support/process";

const printed = (program: string, ...args: string[]) =>
  execFileSync(program, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    env: { ...process.env, LC_ALL: "C" },
  });
const hex = (digits: string) => parseInt(digits, 16);

type Change = (bytes: Buffer, file: string) => void;

/** As with -Bsymbolic-functions: a library's own functions are reached directly. x86-64 only. */
export const bindFunctionsLocally: Change = (bytes, file) => {
  const symbols = printed("nm", "-D", "--defined-only", file).matchAll(/^(\w+) [TW] (\w+)/gm);
  const own = new Map([...symbols].map(([, address, name]) => [name, hex(address)]));

  const RELATIVE = 8n;
  const sections = printed("readelf", "-rW", file).split("Relocation section").slice(1);
  for (const section of sections.filter((text) => text.includes("'.rela"))) {
    const start = hex(/offset 0x(\w+)/.exec(section)![1]);
    section.match(/^\w{16} .*/gm)!.forEach((line, index) => {
      const address = own.get(line.split(/ +/)[4]);
      if (address === undefined) return;
      bytes.writeBigUInt64LE(RELATIVE, start + index * 24 + 8);
      bytes.writeBigUInt64LE(BigInt(address), start + index * 24 + 16);
    });
  }

  const code = printed("objdump", "-d", "--no-show-raw-insn", file);
  for (const [, place, name] of code.matchAll(/(\w+):\t(?:call|jmp) +\w+ <(\w+)@plt>/g)) {
    if (own.has(name)) bytes.writeInt32LE(own.get(name)! - hex(place) - 5, hex(place) + 1);
  }
};

/** As without -z now: a function is looked up when it is first called. */
export const bindLazily: Change = (bytes) => {
  const [DYNAMIC, READ_ONLY_ONCE_BOUND] = [2, 0x6474e552];
  const FLAGS = [30, 0x6ffffffb];
  for (let index = 0; index < bytes.readUInt16LE(56); index++) {
    const header = bytes.readUInt32LE(32) + index * 56;
    if (bytes.readUInt32LE(header) === READ_ONLY_ONCE_BOUND) bytes.writeUInt32LE(0, header);
    if (bytes.readUInt32LE(header) !== DYNAMIC) continue;
    for (let entry = bytes.readUInt32LE(header + 8); bytes.readUInt32LE(entry); entry += 16) {
      if (FLAGS.includes(bytes.readUInt32LE(entry))) bytes.writeUInt32LE(0, entry + 8);
    }
  }
};

/** Gives the folder for LD_LIBRARY_PATH. */
export function relinkedEfl(change: Change): string {
  const linked = printed("ldd", join(ROOT, "generated", "runtime.node"));
  const files = linked.match(/\/\S+\/lib(eina|eo|efl|evas|edje|ecore(_evas)?|elementary)\.so\.1/g)!;
  // EFL finds its modules and its data from where its libraries are.
  const installed = realpathSync(dirname(files[0]));
  const prefix = temporaryFolder();
  const folder = join(prefix, installed.replace(/^\/usr/, ""));
  mkdirSync(folder, { recursive: true });
  symlinkSync("/usr/share", join(prefix, "share"));
  for (const name of readdirSync(installed).filter((name) => /^e[a-z_]+$/.test(name))) {
    symlinkSync(join(installed, name), join(folder, name));
  }
  for (const file of files) {
    const bytes = readFileSync(file);
    change(bytes, file);
    writeFileSync(join(folder, basename(file)), bytes);
  }
  return folder;
}
