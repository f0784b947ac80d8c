/** What the inspector must know of single classes and properties. */

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** These interfaces are plumbing, and many of their getters make objects or start services. */
const UNREAD_CLASSES =
  /^Efl\.(Access\.(?!Object$)|Canvas\.Scene$|Gfx\.(Filter|Mapping)$|LoopConsumer$|Ui\.Focus\.(Manager|Composition|Layer))/;

/** Of all that a screen reader is told, a program sets only these. */
const ACCESS_KEYS = words("i18nName description");

const UNREAD_KEYS = new Set([
  // Reading makes something: a cursor, a tab, a node, an id on the display, or a large copy.
  ...words(
    "mainCursor selectionCursors tabBarItem tabText tabIcon rootNode stackId map mmap pixels",
  ),
  // Each would give a wrapper to objects of EFL's own, or to every item of a list.
  ...words("below above clippedObjects groupClipper evas textblock focusManager focusParent"),
  ...words("children items realizedItems selectedItems"),
  // The bookkeeping of Eo and Evas.
  ...words("eventFreezeCount finalized invalidated invalidating allowParentUnref"),
  ...words("groupNeedRecalculate renderParent"),
]);

/** By the class of the object, for keys that are harmless in other classes. */
const UNREAD_IN_CLASS: Readonly<Record<string, readonly string[]>> = {
  // Each makes the object that it gives, or the inner image that it asks.
  "Efl.Ui.Image": ["playable"],
  "Elm.Image": ["playable", "animatedAvailable", "object"],
  "Elm.FileselectorEntry": ["model"],
  "Evas.Textblock": ["cursor"],
};

/** `className` declares the property, and `ancestors` names all that the object is. */
export function isLeftOut(className: string, key: string, ancestors: string[]): boolean {
  if (ancestors.some((name) => UNREAD_IN_CLASS[name]?.includes(key))) return true;
  if (className === "Efl.Access.Object") return !ACCESS_KEYS.has(key);
  return UNREAD_CLASSES.test(className) || UNREAD_KEYS.has(key);
}

/** They hold objects or functions, which cannot be typed, even while they are null. */
export const READ_ONLY = words(`
  parent widgetParent content clipper model iconObject itemFactory anchorHoverParent widgetTheme
  row action
`);

/** They would give away the text of a password field. */
export const SECRET = words("text markup entry selection selectedText cursorContent i18nName");

/** The types that are unions of strings, of which nothing is left at run time. */
export const CHOICES: Readonly<Record<string, readonly string[]>> = {
  "LinearLayout.align": ["stretch", "start", "center", "end"],
  "LinearLayout.justify": ["start", "center", "end", "space-between"],
  "Label.fontWeight": ["normal", "bold"],
  "Efl.Ui.Button.fontWeight": ["normal", "bold"],
};

/** Each takes values of several types, so its present one must not choose the editor. */
export const MIXED = words("LinearLayout.padding LinearLayout.border");
