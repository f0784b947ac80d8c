/** Widgets that show a file: pictures, animations and videos. */
import {
  NEVER_NULL,
  NULLABLE,
  omit,
  plain,
  same,
  widget,
  type HeaderRules,
} from "../support/c-api";

const ICON_AS_IMAGE = `smooth no_scale resizable fill_outside prescale object animated
  animated_available animated_play aspect_fixed`.split(/\s+/);

const animation = (member: string) => same(`Efl.Ui.VgAnimation.${member}`);

const download = (prefix: string) => ({
  ...plain("download,start download,done"),
  "download,progress": `${prefix}_Progress`,
  "download,error": `${prefix}_Error`,
});

export const rules: HeaderRules = {
  classes: {
    "Elm.Image": widget("elm_image", "A picture from a file or from memory.", {
      parent: "Efl.Ui.Image",
      instances: ["Efl.Ui.Image_Legacy"],
      signals: {
        ...plain("clicked load,open load,ready load,error load,cancel"),
        ...download("Elm_Image"),
      },
    }),
    "Elm.Icon": widget("elm_icon", "A picture from the icon theme, by its `standard` name.", {
      parent: "Elm.Image",
      signals: plain("thumb,done thumb,error"),
    }),
    "Elm.Photo": widget("elm_photo", "A small picture in a frame, such as a contact's.", {
      parent: "Efl.Ui.Widget",
      extensions: ["Efl.File"],
      signals: plain("clicked drag,start drag,end"),
    }),
    "Elm.Photocam": widget("elm_photocam", "Zooms and pans a large photo.", {
      parent: "Efl.Ui.Image_Zoomable",
      instances: ["Efl.Ui.Image_Zoomable_Legacy"],
      signals: { ...plain("clicked clicked,double"), ...download("Elm_Photocam") },
    }),
    "Elm.Thumb": widget("elm_thumb", "A file's thumbnail, which the Ethumb service makes.", {
      extensions: ["Efl.File"],
      init: ["elm_need_ethumb"],
      signals: plain("clicked press generate,start generate,stop generate,error load,error"),
    }),
    "Elm.Video": widget("elm_video", "Plays a video. An @Elm.Player gives it controls.", {
      parent: "Efl.Ui.Video",
      instances: ["Efl.Ui.Video_Legacy"],
    }),
    "Elm.Player": widget(
      "elm_player",
      "The controls for the @Elm.Video that is its content. That video ends with it, even if it was taken out.",
      {
        signals: plain(`play,clicked pause,clicked prev,clicked next,clicked rewind,clicked
        forward,clicked info,clicked quality,clicked eject,clicked volume,clicked mute,clicked`),
      },
    ),
    "Elm.Animation_View": widget("elm_animation_view", "Plays a Lottie animation.", {
      parent: "Efl.Ui.Vg_Animation",
      instances: ["Efl.Ui.VG_Animation_Legacy"],
      signals: plain(
        "play,start play,repeat play,done play,pause play,resume play,stop play,update",
      ),
    }),
  },
  functions: {
    "elm_(image|photo|photocam|thumb|video|animation_view)_file_set": same("Efl.File.load"),
    "elm_(image|photocam|thumb|video)_file_get": same("Efl.File.file"),
    elm_image_mmap_set: same("Efl.File.mmap"),
    elm_image_memfile_set: {
      values: { img: { bytes: 0, length: "size" }, format: NULLABLE, key: NULLABLE },
    },
    "elm_(icon|photo)_thumb_set": { values: { group: NULLABLE } },
    elm_icon_standard_set: { values: { name: NEVER_NULL } },
    "elm_(image_prescale|photo_size|thumb_size)_set": { values: { "*": { min: 0, max: 32767 } } },
    elm_photo_size_get: { name: "photo_size_get" },
    elm_photo_size_set: { name: "photo_size_set" },
    elm_thumb_size_get: { name: "thumb_size_get" },
    elm_thumb_size_set: { name: "thumb_size_set" },
    elm_thumb_ethumb_client_get: omit(
      "Elementary's own client must keep its settings",
      "a client of the program's own",
    ),
    "elm_animation_view_frame_[gs]et": animation("frame"),
    elm_animation_view_frame_count_get: animation("frameCount"),
    "elm_animation_view_min_progress_[gs]et": animation("minProgress"),
    "elm_animation_view_max_progress_[gs]et": animation("maxProgress"),
    "elm_animation_view_min_frame_[gs]et": animation("minFrame"),
    "elm_animation_view_max_frame_[gs]et": animation("maxFrame"),
    elm_animation_view_state_get: animation("state"),
    "elm_photocam_image_orient_[gs]et": same("Efl.Gfx.ImageOrientable.imageOrientation"),
    elm_photocam_image_size_get: same("Efl.Gfx.Image.imageSize"),
    "elm_photocam_paused_[gs]et": same("Efl.Ui.Zoom.zoomAnimation"),
    "elm_photocam_zoom_[gs]et": same("Efl.Ui.Zoom.zoomLevel"),
    "elm_photocam_zoom_mode_[gs]et": same("Efl.Ui.Zoom.zoomMode"),
    elm_photocam_image_region_get: same("Efl.Ui.ImageZoomable.imageRegion"),
    "elm_photocam_gesture_enabled_[gs]et": same("Efl.Ui.ImageZoomable.gestureEnabled"),
    "elm_video_remember_position_[gs]et": same("Efl.Ui.Video.rememberPosition"),
    elm_video_emotion_get: same("Efl.Ui.Video.emotion"),
    elm_video_title_get: same("Efl.Ui.Video.title"),
    // Deprecated.
    ...Object.fromEntries(
      ICON_AS_IMAGE.map((name) => [`elm_icon_${name}_[gs]et`, same(`Elm.Image.${name}`)]),
    ),
    elm_icon_file_set: same("Efl.File.load"),
    elm_icon_file_get: same("Efl.File.file"),
    elm_icon_memfile_set: same("Elm.Image.setMemfile"),
    elm_icon_preload_disabled_set: same("Elm.Image.setPreloadDisabled"),
    elm_icon_size_get: same("Elm.Image.objectSize"),
    "elm_icon_order_lookup_[gs]et": omit("it does nothing", "`Elm.Config.iconTheme`"),
    "elm_photocam_bounce_[gs]et": same("Efl.Ui.Scrollable.bounceEnabled"),
    // Every canvas object has the method `animate`.
    elm_thumb_animate_get: { name: "animation_setting_get" },
    elm_thumb_animate_set: { name: "animation_setting_set" },
  },
};
