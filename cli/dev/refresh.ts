/** What compiled modules call to make their components known to react-refresh. */
import { createSignatureFunctionForTransform, register } from "react-refresh/runtime";

interface Registrar {
  $RefreshReg$(component: unknown, name: string): void;
  $RefreshSig$: typeof createSignatureFunctionForTransform;
}

export function registrarOf(file: string): Registrar {
  return {
    $RefreshReg$: (component, name) => register(component, `${file} ${name}`),
    $RefreshSig$: createSignatureFunctionForTransform,
  };
}
