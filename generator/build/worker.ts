/** Generates one library into its staging folder. Each library gets a thread that runs this. */
import { parentPort, workerData } from "node:worker_threads";
import { loadCorrections } from "../corrections/load";
import type { CorrectionsFile } from "../corrections/types";
import { generate } from "../generate";
import { abiOf } from "../model/abi";
import type { Model } from "../model/types";
import { InputError, UserError } from "../problems";
import type { Context } from "./context";
import { writeCFiles } from "./eolian-gen";
import { exportedNames, exportList } from "./export-list";
import { json, writeFolder, writeIfChanged } from "./files";
import { isFromHeaders } from "./header-library";
import { correctionFiles, readLibrary } from "./inputs";
import { readOverrides } from "./overrides";
import { claimsOf, findGaps, linkProbe } from "./probe";
import { inStaging, isEfl } from "./project";
import type { Generation, Job, WorkerMessage } from "./stage";

const post = (message: WorkerMessage) => parentPort!.postMessage(message);

/** JSON has no Infinity, but a number that is too large is read as one. */
function modelText(model: Model, corrections: CorrectionsFile): string {
  const text = JSON.stringify({ model, corrections }, (_, value: unknown) =>
    value === Infinity || value === -Infinity ? `\0${value}` : value,
  );
  return text.replace(/"\\u0000(-?)Infinity"/g, "$11e999");
}

function generateLibrary({ project, efl, spec, suspects }: Job): Generation {
  const step = (text: string) => post({ step: text });
  const context: Context = { project, efl, reporter: { step, detail: step, warn: step } };
  const { model, headers, corrections, leftOut, warnings } = readLibrary(context, spec);
  const claims = claimsOf(model);
  linkProbe(context, spec);
  writeCFiles(context, spec);
  const gaps = findGaps(context, spec, claims, suspects);

  step(`Generating the binding of ${spec.name}`);
  const overrides = readOverrides(project, spec);
  const { plan, files } = generate(
    model,
    {
      name: spec.name,
      eflVersion: efl.version,
      headers,
      corrections: [
        { path: `the rules of ${spec.name}`, data: corrections },
        ...correctionFiles(spec).map(loadCorrections),
      ],
      dependency: isEfl(spec) ? null : "node-efl",
      overrides: overrides.loaded,
      leftOut,
      missingSymbols: new Set(gaps.symbols),
      unusableStructs: new Set(gaps.structs),
    },
    warnings,
  );
  for (const [name, text] of overrides.compiled) files.set(name, text);
  files.set("exports.js", exportList("./index.js", exportedNames(files.get("index.js")!)));
  // Code that is compiled into the addon cannot change behind its back.
  const abi = abiOf(model, ({ own }) => own && (isFromHeaders(spec) || spec.sources.length === 0));
  files.set("abi.json", json({ version: 1, abi }));

  writeFolder(inStaging(project, spec.name, "out"), files);
  // The sweep plans its calls from this.
  writeIfChanged(inStaging(project, spec.name, "model.json"), modelText(model, corrections));
  return { claims, gaps, files: [...files.keys()], warnings: plan.warnings };
}

try {
  post({ done: generateLibrary(workerData as Job) });
} catch (error) {
  // An error loses its class on the way to another thread.
  if (error instanceof InputError) post({ problems: error.problems });
  else if (error instanceof UserError) post({ failure: error.message });
  else throw error;
}
