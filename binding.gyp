# Builds the addons with node-gyp. `efl-bindgen build` writes the list of targets, then runs this.
{
  "includes": ["generated/.staging/targets.gypi"],
  "target_defaults": {
    "defines": ["NAPI_VERSION=8", "NAPI_DISABLE_CPP_EXCEPTIONS"],
    "cflags!": ["-O3"],
    "cflags": ["-O2", "-fno-strict-aliasing"],
    "cflags_cc": ["-fvisibility=hidden", "-std=gnu++17"],
  },
}
