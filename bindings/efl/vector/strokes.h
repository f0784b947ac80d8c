// Cuts a stroke into runs of points that Ector's rasterizer can take.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "../../../native/glue/abi.h"

// After abi.h, which turns the beta API on.
#include <Efl.h>

namespace node_efl::strokes {

struct Point {
  double x, y;
};

using Run = std::vector<Point>;

// The rasterizer counts the points of a stroke's outline in a short, and aborts beyond that. These
// are the most that each element adds, with round joins and caps.
constexpr double kMostPoints = 30000, kPerCorner = 10, kPerCurve = 90, kPerRun = 20;

// More dashes than this would take seconds to draw, and could not be told apart on any screen.
constexpr double kMostDashes = 200000;

inline double distance(Point a, Point b) { return std::hypot(b.x - a.x, b.y - a.y); }

inline Point between(Point a, Point b, double share) {
  return {a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

inline void appendCurve(Run& run, Point first, Point second, Point end) {
  Point start = run.back();
  double length = distance(start, first) + distance(first, second) + distance(second, end);
  int steps = static_cast<int>(std::clamp(2 * std::sqrt(length), 4.0, 64.0));
  for (int step = 1; step <= steps; step++) {
    double t = static_cast<double>(step) / steps;
    Point middle = between(first, second, t);
    run.push_back(between(between(between(start, first, t), middle, t),
                          between(middle, between(second, end, t), t), t));
  }
}

// The shape's path as straight lines, with one run for each subpath.
inline std::vector<Run> flatten(const Eo* shape) {
  const Efl_Gfx_Path_Command_Type* command = nullptr;
  const double* number = nullptr;
  efl_gfx_path_get(shape, &command, &number);
  auto next = [&] { return number += 2, Point{number[-2], number[-1]}; };
  std::vector<Run> runs;
  for (; command && *command != EFL_GFX_PATH_COMMAND_TYPE_END; command++) {
    if (*command == EFL_GFX_PATH_COMMAND_TYPE_MOVE_TO) runs.push_back({next()});
    if (runs.empty()) runs.push_back({{0, 0}});
    Run& run = runs.back();
    if (*command == EFL_GFX_PATH_COMMAND_TYPE_LINE_TO) run.push_back(next());
    if (*command == EFL_GFX_PATH_COMMAND_TYPE_CLOSE) run.push_back(Point(run.front()));
    if (*command == EFL_GFX_PATH_COMMAND_TYPE_CUBIC_TO) {
      Point first = next(), second = next();
      appendCurve(run, first, second, next());
    }
  }
  return runs;
}

inline std::vector<Efl_Gfx_Dash> patternOf(const Eo* shape) {
  const Efl_Gfx_Dash* dashes = nullptr;
  unsigned count = 0;
  efl_gfx_shape_stroke_dash_get(shape, &dashes, &count);
  std::vector<Efl_Gfx_Dash> pattern(count);
  std::copy_n(dashes, count, pattern.begin());
  return pattern;
}

inline double countDashes(const std::vector<Run>& runs, const std::vector<Efl_Gfx_Dash>& pattern) {
  double length = 0, period = 0;
  for (const Run& run : runs) {
    for (size_t i = 1; i < run.size(); i++) length += distance(run[i - 1], run[i]);
  }
  for (auto [dash, gap] : pattern) period += dash + gap;
  return length / period * static_cast<double>(pattern.size());
}

inline bool isTooLong(const Eo* shape) {
  unsigned commands = 0, numbers = 0;
  efl_gfx_path_length_get(shape, &commands, &numbers);
  std::vector<Efl_Gfx_Dash> pattern = patternOf(shape);
  if (pattern.empty() && commands * kPerCurve < kMostPoints) return false;
  const Efl_Gfx_Path_Command_Type* command = nullptr;
  const double* points = nullptr;
  efl_gfx_path_get(shape, &command, &points);
  double most = 0;
  for (; command && *command != EFL_GFX_PATH_COMMAND_TYPE_END; command++) {
    // Ector starts a dash anew at each corner.
    if (*command == EFL_GFX_PATH_COMMAND_TYPE_MOVE_TO || !pattern.empty()) most += kPerRun;
    most += *command == EFL_GFX_PATH_COMMAND_TYPE_CUBIC_TO ? kPerCurve : kPerCorner;
  }
  // Ector's estimate of a length is up to 7% above the true one.
  if (!pattern.empty()) most += 1.1 * countDashes(flatten(shape), pattern) * kPerRun;
  return !(most < kMostPoints);
}

inline void appendDashes(std::vector<Run>& dashes, const Run& run,
                         const std::vector<Efl_Gfx_Dash>& pattern) {
  size_t index = 0;
  bool isDrawing = true;
  double left = pattern[0].length;
  dashes.push_back({run[0]});
  for (size_t i = 1; i < run.size(); i++) {
    double length = distance(run[i - 1], run[i]), done = 0;
    while (length - done > left) {
      done += left;
      if (!isDrawing) dashes.emplace_back();
      dashes.back().push_back(between(run[i - 1], run[i], done / length));
      if (!isDrawing) index = (index + 1) % pattern.size();
      isDrawing = !isDrawing;
      left = isDrawing ? pattern[index].length : pattern[index].gap;
    }
    left -= length - done;
    if (isDrawing) dashes.back().push_back(run[i]);
  }
}

// How far along a line two parts meet: if possible between pixels, since a shared one is paler.
inline double seamOf(Point from, Point to) {
  bool isFlat = std::abs(to.x - from.x) >= std::abs(to.y - from.y);
  double start = isFlat ? from.x : from.y, end = isFlat ? to.x : to.y;
  double share = (std::round((start + end) / 2) - start) / (end - start);
  return share > 0 && share < 1 ? share : 0.5;
}

// Neighbouring parts meet within a line, so that every corner lies inside one of them.
inline void appendParts(std::vector<Run>& parts, const Run& run, double overlap) {
  constexpr size_t kMostCorners = 1000;
  parts.push_back({run[0]});
  for (size_t i = 1; i < run.size(); i++) {
    if (i % kMostCorners == 0) {
      double seam = overlap > 0 ? 0.5 : seamOf(run[i - 1], run[i]);
      parts.back().push_back(between(run[i - 1], run[i], seam + overlap));
      parts.push_back({between(run[i - 1], run[i], seam - overlap)});
    }
    parts.back().push_back(run[i]);
  }
  bool isClosed = run.size() > 2 && distance(run.front(), run.back()) == 0;
  if (isClosed) parts.back().push_back(between(run[0], run[1], 0.5));
}

// What the stroke covers, as runs to draw without dashes. Each is short enough for one shape.
inline std::vector<Run> runsOf(const Eo* shape, double overlap) {
  std::vector<Run> runs = flatten(shape), dashes, parts;
  std::vector<Efl_Gfx_Dash> pattern = patternOf(shape);
  if (!pattern.empty() && countDashes(runs, pattern) < kMostDashes) {
    for (const Run& run : runs) appendDashes(dashes, run, pattern);
    runs = std::move(dashes);
  }
  for (const Run& run : runs) appendParts(parts, run, overlap);
  return parts;
}

}  // namespace node_efl::strokes
