/**
 * `node-efl/legacy`: EFL's C API (`elm_*`, `evas_*`, `edje_*` and others), generated from its
 * installed headers.
 * @packageDocumentation
 */
export * from "#exports/legacy";
