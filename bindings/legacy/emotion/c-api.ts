import {
  canvasObject,
  CHANNEL,
  COORDINATE,
  listOf,
  NEVER_NULL,
  NULLABLE,
  omit,
  plain,
  returns,
  sameAs,
  type HeaderRules,
} from "../support/c-api";

const video = (owner: string, members: Record<string, string>) =>
  sameAs(owner, "emotion_object", members);

export const rules: HeaderRules = {
  headers: { "Emotion.h": "emotion" },
  types: {
    Node_Efl_Webcam: { name: "Emotion.Webcam", values: { name: NEVER_NULL, device: NEVER_NULL } },
  },
  classes: {
    "Emotion.Object": canvasObject(
      "emotion_object",
      "Plays a video or sound through GStreamer. It has no controls of its own.",
      {
        prefix: ["emotion_object", "emotion"],
        parent: "Efl.Canvas.Video",
        instances: ["Efl.Canvas.Video"],
        // Without it, the last player unloads GStreamer, and the next one crashes.
        init: ["emotion_init"],
        signals: plain(`open_done playback_started playback_finished decode_stop frame_decode
          frame_resize position_update length_change audio_level_change channels_change
          title_change progress_change ref_change button_change button_num_change
          position_load,succeed position_load,failed position_save,succeed position_save,failed`),
      },
    ),
  },
  functions: {
    ...video("Efl.Canvas.Video", { init: "setEngine", module_option_set: "setOption" }),
    ...video("Efl.File", { file_set: "load", file_get: "file" }),
    ...video("Efl.Player", {
      "position_[gs]et": "playbackPosition",
      progress_status_get: "playbackProgress",
    }),
    ...video("Efl.Playable", { play_length_get: "length", seekable_get: "seekable" }),
    ...video("Efl.AudioControl", { "audio_volume_[gs]et": "volume", "audio_mute_[gs]et": "mute" }),
    ...video("Efl.Gfx.Image", { ratio_get: "ratio", "smooth_scale_[gs]et": "smoothScale" }),
    ...sameAs("Emotion.Object", "emotion", {
      // It takes the length from a stringshare.
      object_extension_may_play_fast_get: "getExtensionMayPlay",
      "webcams_get|webcam_(name|device)_get": "webcams",
    }),

    emotion_object_play_set: { note: "False pauses it." },
    emotion_object_size_get: {
      name: "video_size_get",
      values: { iw: { name: "w" }, ih: { name: "h" } },
    },
    emotion_object_border_set: { values: { "*": COORDINATE } },
    emotion_object_bg_color_set: { values: { "*": CHANNEL } },
    emotion_object_video_subtitle_file_set: { values: { filepath: NULLABLE } },
    "emotion_object_image_get|emotion_file_meta_artwork_get": returns({ type: "Evas.Image" }),
    node_efl_emotion_webcams_get: listOf("Node_Efl_Webcam @move", true),
    "emotion_(init|shutdown)": omit("node-efl starts Emotion", "`new Emotion.Object`"),
  },
};
