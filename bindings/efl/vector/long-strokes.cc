// Draws a stroke that is too long for Ector's rasterizer. Before each frame such a shape gets a
// container of shorter ones as its next sibling, and during the frame it has no stroke itself.
#include <string>
#include <string_view>
#include <utility>

#include "derive.h"
#include "exports.h"
#include "extensions.h"
#include "objects.h"
#include "strokes.h"

// After abi.h, which turns the beta API on.
#include <Efl_Canvas.h>
#include <Evas.h>

namespace node_efl::strokes {
namespace {

// shape.ts hides the containers with this comment from a program.
constexpr char kPieces[] = "node-efl.stroke-pieces";

// A class of its own, so that the copy in a duplicated container is recognized too.
const Efl_Class* piecesClass() {
  static const Efl_Class* made = deriveClass(kPieces, EFL_CANVAS_VG_CONTAINER_CLASS, {}, {});
  return made;
}

struct Color {
  int r, g, b, a;
};

// All but the path and the dashes that decides how a stroke looks.
struct Style {
  Color color;
  double width, scale, miterLimit;
  Efl_Gfx_Cap cap;
  Efl_Gfx_Join join;
  Eo* fill;
};

Style styleOf(const Eo* shape) {
  Color c;
  efl_gfx_shape_stroke_color_get(shape, &c.r, &c.g, &c.b, &c.a);
  return {c,
          efl_gfx_shape_stroke_width_get(shape),
          efl_gfx_shape_stroke_scale_get(shape),
          efl_gfx_shape_stroke_miterlimit_get(shape),
          efl_gfx_shape_stroke_cap_get(shape),
          efl_gfx_shape_stroke_join_get(shape),
          efl_canvas_vg_shape_stroke_fill_get(shape)};
}

// Changes when the pieces have to be made anew.
void* fingerprintOf(const Eo* shape, const Style& style) {
  std::string bytes;
  auto add = [&](const auto* items, size_t count) {
    if (items) bytes.append(reinterpret_cast<const char*>(items), count * sizeof *items);
  };
  const Efl_Gfx_Path_Command_Type* commands = nullptr;
  const double* numbers = nullptr;
  unsigned commandCount = 0, numberCount = 0;
  efl_gfx_path_length_get(shape, &commandCount, &numberCount);
  efl_gfx_path_get(shape, &commands, &numbers);
  std::vector<Efl_Gfx_Dash> pattern = patternOf(shape);
  add(commands, commandCount);
  add(numbers, numberCount);
  add(pattern.data(), pattern.size());
  add(efl_canvas_vg_node_transformation_get(shape), 1);
  add(&style, 1);
  return asData(std::hash<std::string>()(bytes) | 1);
}

Eo* addPiece(Eo* pieces, const Style& style) {
  Eo* piece = efl_add(EFL_CANVAS_VG_SHAPE_CLASS, pieces);
  auto [r, g, b, a] = style.color;
  efl_gfx_shape_stroke_color_set(piece, r, g, b, a);
  efl_gfx_color_set(piece, 0, 0, 0, 0);
  efl_gfx_shape_stroke_width_set(piece, style.width);
  efl_gfx_shape_stroke_scale_set(piece, style.scale);
  efl_gfx_shape_stroke_miterlimit_set(piece, style.miterLimit);
  efl_gfx_shape_stroke_cap_set(piece, style.cap);
  efl_gfx_shape_stroke_join_set(piece, style.join);
  efl_canvas_vg_shape_stroke_fill_set(piece, style.fill);
  return piece;
}

void addPieces(Eo* shape, const Style& style, void* fingerprint) {
  Eo* pieces = efl_add(piecesClass(), efl_parent_get(shape));
  efl_comment_set(pieces, kPieces);
  efl_key_data_set(pieces, kPieces, fingerprint);
  efl_gfx_stack_above(pieces, shape);
  efl_canvas_vg_node_transformation_set(pieces, efl_canvas_vg_node_transformation_get(shape));
  // An overlap hides the seam between two pieces, but would darken a translucent stroke.
  double overlap = !style.fill && style.color.a == 255 ? 0.2 : 0;
  double x = 0, y = 0, room = 0;
  efl_canvas_vg_node_origin_get(shape, &x, &y);
  Eo* piece = nullptr;
  for (const Run& run : runsOf(shape, overlap)) {
    double needed = kPerRun + kPerCorner * static_cast<double>(run.size());
    if (needed > room) {
      piece = addPiece(pieces, style);
      efl_canvas_vg_node_origin_set(piece, x, y);
      room = kMostPoints;
    }
    room -= needed;
    efl_gfx_path_append_move_to(piece, run[0].x, run[0].y);
    for (size_t i = 1; i < run.size(); i++) efl_gfx_path_append_line_to(piece, run[i].x, run[i].y);
  }
}

// The shapes whose strokes are set aside for the frame that is being drawn.
struct Drawing {
  Eo* object;
  std::vector<std::pair<Eo*, Style>> setAside;

  // Gives the shape's style if it has a stroke that is too long. Neither setter causes a new frame.
  const Style* setAsideIfTooLong(Eo* node) {
    if (!efl_isa(node, EFL_CANVAS_VG_SHAPE_CLASS) || !isTooLong(node)) return nullptr;
    Style style = styleOf(node);
    if (!style.fill && (style.width == 0 || style.color.a == 0)) return nullptr;
    if (style.fill) efl_ref(style.fill);
    efl_gfx_shape_stroke_width_set(node, 0);
    efl_canvas_vg_shape_stroke_fill_set(node, nullptr);
    return &setAside.emplace_back(node, style).second;
  }

  void prepare(Eo* container) {
    std::vector<Eo*> children;
    const Eina_List* rest = efl_canvas_vg_container_children_direct_get(container);
    for (; rest; rest = eina_list_next(rest)) children.push_back(static_cast<Eo*>(rest->data));
    for (size_t i = 0; i < children.size(); i++) {
      Eo* child = children[i];
      if (efl_isa(child, EFL_CANVAS_VG_CONTAINER_CLASS)) {
        efl_isa(child, piecesClass()) ? efl_del(child) : prepare(child);
        continue;
      }
      const Style* style = setAsideIfTooLong(child);
      if (!style || !efl_gfx_entity_visible_get(child)) continue;
      void* fingerprint = fingerprintOf(child, *style);
      if (i + 1 < children.size() && efl_key_data_get(children[i + 1], kPieces) == fingerprint) {
        i++;
      } else {
        addPieces(child, *style, fingerprint);
      }
    }
  }

  void restore() {
    for (auto& [shape, style] : std::exchange(setAside, {})) {
      efl_gfx_shape_stroke_width_set(shape, style.width);
      efl_canvas_vg_shape_stroke_fill_set(shape, style.fill);
      if (style.fill) efl_unref(style.fill);
    }
  }
};

void beforeFrame(void* data, Evas*, void*) {
  auto& drawing = *static_cast<Drawing*>(data);
  drawing.restore();
  Eo* root = efl_canvas_vg_object_root_node_get(drawing.object);
  if (efl_isa(root, EFL_CANVAS_VG_CONTAINER_CLASS)) return drawing.prepare(root);
  if (root && drawing.setAsideIfTooLong(root)) {
    EINA_LOG_ERR("This stroke is too long for a root node. Put its shape into a container.");
  }
}

void afterFrame(void* drawing, Evas*, void*) { static_cast<Drawing*>(drawing)->restore(); }

void stopWatching(void* data, const Efl_Event* event) {
  Evas* canvas = evas_object_evas_get(event->object);
  evas_event_callback_del_full(canvas, EVAS_CALLBACK_RENDER_PRE, beforeFrame, data);
  evas_event_callback_del_full(canvas, EVAS_CALLBACK_RENDER_POST, afterFrame, data);
  afterFrame(data, canvas, nullptr);
  delete static_cast<Drawing*>(data);
}

// (handle of an Efl.Canvas.Vg.Object)
void watchStrokes(const Napi::CallbackInfo& info) {
  Entry entry;
  auto* drawing = new Drawing{objects::objectAt(indexAt(info, 0)), {}};
  Evas* canvas = evas_object_evas_get(drawing->object);
  // A program's own listeners come before the one and after the other.
  evas_event_callback_priority_add(canvas, EVAS_CALLBACK_RENDER_PRE, EVAS_CALLBACK_PRIORITY_AFTER,
                                   beforeFrame, drawing);
  evas_event_callback_priority_add(canvas, EVAS_CALLBACK_RENDER_POST, EVAS_CALLBACK_PRIORITY_BEFORE,
                                   afterFrame, drawing);
  efl_event_callback_add(drawing->object, EFL_EVENT_INVALIDATE, stopWatching, drawing);
}

}  // namespace

NODE_EFL_EXTENSION(Strokes) { exports["watchStrokes"] = Napi::Function::New<watchStrokes>(env); }

}  // namespace node_efl::strokes
