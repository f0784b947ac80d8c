const childOf = ({ efl }, widget) => new efl.Efl.Ui.Button(widget);

module.exports = {
  ARGUMENTS: {
    "Elm.Object.focus_custom_chain": (scene, widget) => ({ objs: [childOf(scene, widget)] }),
    "Elm.Object.focus_custom_chain_append focus_custom_chain_prepend": (scene, widget) => ({
      child: childOf(scene, widget),
      relativeChild: null,
    }),
    "Elm.Object.cnp_selection_clear": () => ({ selection: 0 }),
  },
  CALLS: {
    "Elm.Object.part": (scene) => [scene.text],
    "Elm.Object.tooltipText": (scene) => [scene.text],
  },
  REFUSED: {
    "Elm.Object.part_content part_content_unset": "No theme has a part of the sweep's name.",
  },
};
