// A widget inherits hundreds of members. Its page in the reference links to them and to its
// events, and describes only what it adds.
const { Comment, CommentTag, ReflectionKind } = require("typedoc");

const text = (text) => ({ kind: "text", text });
const link = (text, target) => ({ kind: "inline-tag", tag: "@link", text, target });
const byName = (a, b) => a.name.localeCompare(b.name, "en");

/** Without its module, and without the `.Events` of an event's owner. */
const nameOf = (type) => type.getFullName().replace(/^[^.]*\.|\.(Events|Properties)$/g, "");

function addList(type, tag, members) {
  if (members.length === 0) return;
  const owners = [...new Set(members.map(({ parent }) => parent))];
  const items = owners.flatMap((owner) => [
    text(`- ${nameOf(owner)}: `),
    ...members
      .filter(({ parent }) => parent === owner)
      .sort(byName)
      .flatMap((member, i) => [text(i === 0 ? "" : " · "), link(member.name, member)]),
    text("\n"),
  ]);
  const opening = text(`<details><summary>Show all ${members.length}</summary>\n\n`);
  const content = [opening, ...items, text("\n</details>")];
  (type.comment ??= new Comment()).blockTags.push(new CommentTag(tag, content));
}

function linkInheritedMembers(context) {
  const { project } = context;
  const types = project.getReflectionsByKind(ReflectionKind.ClassOrInterface);
  const declarationOf = (member) => context.getSymbolFromReflection(member)?.declarations?.[0];
  const isOriginal = ({ flags }) => !flags.isInherited;
  const isForChecker = ({ name }) => ["[events]", "[parts]", "#private"].includes(name);
  const members = types.flatMap(({ children = [] }) => children);
  const originals = new Map(members.filter(isOriginal).map((own) => [declarationOf(own), own]));
  const linked = (list = []) =>
    list
      .flatMap((member) => originals.get(declarationOf(member)) ?? [])
      .filter((member) => !member.flags.isProtected && !isForChecker(member));

  const byFullName = new Map(types.map((type) => [type.getFullName(), type]));
  for (const type of types) {
    addList(type, "@events", linked(byFullName.get(`${type.getFullName()}.Events`)?.children));
    addList(type, "@inherited", linked(type.children?.filter((member) => !isOriginal(member))));
  }
  for (const member of members) {
    if (!isOriginal(member) || isForChecker(member)) project.removeReflection(member);
  }
}

module.exports = { linkInheritedMembers };
