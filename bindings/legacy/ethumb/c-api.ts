import {
  FINITE,
  MOVED,
  NO_EFREETD,
  NULLABLE,
  omit,
  same,
  UNUSED,
  type HeaderRules,
} from "../support/c-api";

const SIDE = { min: 1, max: 8192 };
const HIDDEN = { hidden: true };

export const rules: HeaderRules = {
  headers: { "Ethumb.h": "ethumb", "Ethumb_Client.h": "ethumb_client" },
  types: {
    Ethumb_Thumb_FDO_Size: { name: "Ethumb.Thumb_Fdo_Size" },
  },
  classes: {
    "Ethumb.Generator": {
      doc: "Makes thumbnails in this process, one at a time. Reading a picture blocks the loop.",
      prefix: "ethumb",
      cTypes: ["Ethumb"],
      parent: "Efl.Object",
      handle: { free: "node_efl_ethumb_free" },
      adder: "ethumb_new",
      init: [NO_EFREETD, "ethumb_init"],
    },
    "Ethumb.Client": {
      doc: "Has the daemon ethumbd make thumbnails, over the session's D-Bus. It is deleted if the daemon ends.",
      prefix: "ethumb_client",
      parent: "Efl.Object",
      handle: { free: "node_efl_ethumb_client_disconnect" },
      madeBy: "Ethumb.Client.connect makes one.",
      init: [NO_EFREETD, "ethumb_client_init"],
    },
  },
  functions: {
    ethumb_client_init: same("Elm.needEthumb"),
    "ethumb_(init|(client_)?shutdown)": omit(
      "Ethumb starts at its first use, and runs as long as the process",
      "nothing",
    ),
    "ethumb_(hash|key_cmp|length)": omit("it serves C's hash tables", "a `Map`"),

    "ethumb_.*_set": { values: { "*": FINITE } },
    "ethumb_(thumb|client)_size_set": {
      values: { tw: { name: "w", ...SIDE }, th: { name: "h", ...SIDE } },
    },
    "ethumb_(thumb|client)_crop_align_set": { values: { "*": { min: 0, max: 1 } } },
    "ethumb_(thumb|client)_quality_set": { values: { quality: { min: 0, max: 100 } } },
    "ethumb_(thumb|client)_compress_set": { values: { compress: { min: 0, max: 9 } } },
    "ethumb_(client_)?video_start_set": { values: { start: { min: 0, max: 1 } } },
    "ethumb_(client_)?video_(ntimes|fps)_set": { values: { "*": { min: 1, max: 1000 } } },
    "ethumb_(client_)?(file|thumb_path)_set": { values: { key: NULLABLE } },
    "ethumb_(client_)?file_set": { values: { path: { nullable: false } } },

    ethumb_free: same("Ethumb.Generator.delete"),
    ethumb_generate: same("Ethumb.Generator.generate"),
    node_efl_ethumb_generate: HIDDEN,
    ethumb_dup: { values: { return: MOVED } },

    ethumb_client_connect: same("Ethumb.Client.connect"),
    ethumb_client_disconnect: same("Ethumb.Client.delete"),
    ethumb_client_on_server_die_callback_set: same("Efl.Object.on"),
    ethumb_client_thumb_exists: same("Ethumb.Client.thumbExists"),
    "ethumb_client_thumb_exists_(cancel|check)": omit(
      "the check is over within a moment",
      "ignoring what `Ethumb.Client.thumbExists` gives",
    ),
    "ethumb_client_(ethumb_setup|thumb_async_(get|cancel))": same("Ethumb.Client.generate"),
    // C's own frees some requests twice.
    ethumb_client_generate_cancel_all: same("Ethumb.Client.generateCancelAll"),
    node_efl_ethumb_client_connect: { ...HIDDEN, values: { return: MOVED } },
    node_efl_ethumb_client_thumb_exists: HIDDEN,
    ethumb_client_generate: {
      ...HIDDEN,
      ...same("Ethumb.Client.generate"),
      values: {
        generated_cb: {
          callback: { client: UNUSED, file: UNUSED, key: UNUSED, thumb_key: NULLABLE },
        },
      },
    },
    ethumb_client_generate_cancel: same("Ethumb.Client.generate"),
    node_efl_ethumb_client_generate_cancel: HIDDEN,
  },
};
