/** The host that react-reconciler drives. It edits nodes; `Commit` then edits EFL's objects. */
import { createContext } from "react";
import createReconciler from "react-reconciler";
import {
  DefaultEventPriority,
  DiscreteEventPriority,
  NoEventPriority,
} from "react-reconciler/constants";
import { describe, invalidArgument } from "../runtime/extend";
import { Commit } from "./commit";
import { ObjectNode, PropertyNode, TextNode } from "./node";
import type { Branch, Declaration, Node } from "./node";
import { same } from "./values";

interface HostProps {
  declaration?: Declaration;
  property?: string;
}

// The file is outside the compiled tree, where an import cannot reach.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const { name, version } = require("node-efl/package.json") as { name: string; version: string };

const NO_CONTEXT = {};
const ignore = (): void => {};
let priority: number = NoEventPriority;

const commit = new Commit({
  discretely(run) {
    const outer = priority;
    priority = DiscreteEventPriority;
    try {
      run();
    } finally {
      priority = outer;
    }
  },
  flush: () => void reconciler.flushSyncWork(),
});

function createInstance(type: string, { declaration, property }: HostProps): Branch {
  if (declaration) return new ObjectNode(declaration);
  if (type === "efl-property") return new PropertyNode(property!);
  const advice = "Get elements from elements(Efl.Ui) or element(Class)";
  throw invalidArgument(`There is no element ${describe(type)}. ${advice}`);
}

function unlink(node: Node): void {
  node.parent?.children.splice(node.parent.children.indexOf(node), 1);
  node.parent = null;
}

function appendInitialChild(parent: Branch, child: Node): void {
  parent.children.push(child);
  child.parent = parent;
}

function insert(parent: Branch, child: Node, before?: Node): void {
  // A new last child is where it belongs as soon as it is made.
  child.moved = child.parent !== null || before !== undefined;
  unlink(child);
  const { children } = parent;
  children.splice(before ? children.indexOf(before) : children.length, 0, child);
  child.parent = parent;
  commit.notePlace(child);
}

function remove(_parent: Branch, child: Node): void {
  commit.noteRemoval(child);
  unlink(child);
}

function hiding(hidden: boolean): (node: Node) => void {
  return (node) => {
    node.hidden = hidden;
    if (node instanceof ObjectNode && node.declaration.part) {
      for (const child of node.children) commit.notePlace(child);
    }
    commit.notePlace(node);
  };
}

/**
 * Where the console has `timeStamp`, React's development build describes each changed prop, row by
 * row, in a `performance.measure`, and Node keeps all of those. Only a profiler could show them.
 */
const withoutTimeline: typeof createReconciler = (host) => {
  const { timeStamp } = console;
  Reflect.set(console, "timeStamp", undefined);
  try {
    return createReconciler(host);
  } finally {
    console.timeStamp = timeStamp;
  }
};

export const reconciler = withoutTimeline({
  rendererPackageName: name,
  rendererVersion: version,
  extraDevToolsConfig: null,
  supportsMutation: true,
  supportsPersistence: false,
  supportsHydration: false,
  supportsMicrotasks: true,
  isPrimaryRenderer: true,
  warnsIfNotActing: true,

  createInstance,
  createTextInstance: (text: string) => new TextNode(text),
  appendInitialChild,
  finalizeInitialChildren: () => false,
  shouldSetTextContent: () => false,
  getRootHostContext: () => NO_CONTEXT,
  getChildHostContext: () => NO_CONTEXT,
  getPublicInstance: (node: Node) => (node instanceof ObjectNode ? node.object : null),

  prepareForCommit: () => null,
  appendChild: insert,
  appendChildToContainer: insert,
  insertBefore: insert,
  insertInContainerBefore: insert,
  removeChild: remove,
  removeChildFromContainer: remove,
  hideInstance: hiding(true),
  hideTextInstance: hiding(true),
  unhideInstance: hiding(false),
  unhideTextInstance: hiding(false),
  commitTextUpdate(node: TextNode, _before, text) {
    node.text = text;
    commit.notePlace(node);
  },
  commitUpdate(node, _type, _before, { declaration }) {
    if (!(node instanceof ObjectNode) || !declaration) return;
    const { cell, floating } = node.declaration;
    if (!same(cell, declaration.cell) || floating !== declaration.floating) commit.notePlace(node);
    node.declaration = declaration;
    commit.noteProps(node);
  },
  // This comes after every change to the nodes, and before refs and layout effects.
  resetAfterCommit: () => commit.run(),

  scheduleTimeout: (run, delay) => setTimeout(run, delay),
  cancelTimeout: (timeout: NodeJS.Timeout) => clearTimeout(timeout),
  noTimeout: -1,
  scheduleMicrotask: (run) => queueMicrotask(run),
  setCurrentUpdatePriority: (given) => void (priority = given),
  getCurrentUpdatePriority: () => priority,
  resolveUpdatePriority: () => (priority === NoEventPriority ? DefaultEventPriority : priority),
  bindToConsole: (method, args) => () =>
    (Reflect.get(console, method) as typeof console.log)(...args),

  // The rest serve features of the DOM.
  clearContainer: ignore,
  preparePortalMount: ignore,
  detachDeletedInstance: ignore,
  getInstanceFromNode: () => null,
  beforeActiveInstanceBlur: ignore,
  afterActiveInstanceBlur: ignore,
  prepareScopeUpdate: ignore,
  getInstanceFromScope: () => null,
  NotPendingTransition: null,
  HostTransitionContext: createContext(null),
  resetFormInstance: ignore,
  requestPostPaintCallback: ignore,
  shouldAttemptEagerTransition: () => false,
  trackSchedulerEvent: ignore,
  resolveEventType: () => null,
  resolveEventTimeStamp: () => -1.1,
  maySuspendCommit: () => false,
  maySuspendCommitOnUpdate: () => false,
  maySuspendCommitInSyncRender: () => false,
  preloadInstance: () => true,
  startSuspendingCommit: () => null,
  suspendInstance: ignore,
  suspendOnActiveViewTransition: ignore,
  waitForCommitToBeReady: () => null,
  getSuspendedCommitReason: () => null,
});

// Fast Refresh and React DevTools find the renderer this way. Without them it does nothing.
reconciler.injectIntoDevTools();
