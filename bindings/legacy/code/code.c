// Elementary's code functions trust their caller to know which lines exist. These keep track.
#define EFL_BETA_API_SUPPORT
#include "code.h"

#include "handle_ends.h"

// For each code, the set of lines that its file had when it last changed.
static Eina_Hash* line_sets;

static Eina_Bool end_line(const Eina_Hash* set EINA_UNUSED, const void* key EINA_UNUSED, void* line,
                          void* data EINA_UNUSED) {
  node_efl_handle_ended(line);
  return EINA_TRUE;
}

static void end_removed_lines(Elm_Code* code) {
  Eina_Hash* present = eina_hash_pointer_new(NULL);
  Eina_Hash* removed = eina_hash_set(line_sets, &code, present);
  Eina_List* at;
  Elm_Code_Line* line;
  EINA_LIST_FOREACH(code->file->lines, at, line) {
    eina_hash_add(present, &line, line);
    eina_hash_del_by_key(removed, &line);
  }
  eina_hash_foreach(removed, end_line, NULL);
  eina_hash_free(removed);
}

// A code's first parser. Whenever an edit frees lines, it changes another one right afterwards.
static void note_line(Elm_Code_Line* line, void* data) {
  Elm_Code* code = data;
  Eina_Hash* lines = eina_hash_find(line_sets, &code);
  eina_hash_set(lines, &line, line);
  if ((unsigned)eina_hash_population(lines) != elm_code_file_lines_get(code->file)) {
    end_removed_lines(code);
  }
}

static Elm_Code* track_lines(Elm_Code* code) {
  if (!line_sets) line_sets = eina_hash_pointer_new(NULL);
  eina_hash_add(line_sets, &code, eina_hash_pointer_new(NULL));
  end_removed_lines(code);
  elm_code_parser_add(code, note_line, NULL, code);
  return code;
}

static void free_lines(Elm_Code_File* file) {
  Eina_List* lines = file->lines;
  Elm_Code_Line* line;
  file->lines = NULL;
  end_removed_lines(file->parent);
  EINA_LIST_FREE(lines, line) {
    elm_code_line_tokens_clear(line);
    elm_code_line_free(line);
  }
}

static void put_cursor_on_a_line(Evas_Object* widget) {
  unsigned row, col, last = elm_code_file_lines_get(elm_code_widget_code_get(widget)->file);
  elm_code_widget_cursor_position_get(widget, &row, &col);
  if (row > last && row > 1) elm_code_widget_cursor_position_set(widget, last ? last : 1, 1);
}

// Widgets read the lines of their selection and cursor without asking whether those still exist.
static void clear_selections(Elm_Code* code) {
  Eina_List *at, *next;
  Evas_Object* widget;
  EINA_LIST_FOREACH_SAFE(code->widgets, at, next, widget) elm_code_widget_selection_clear(widget);
}

static void show_again(Elm_Code* code) {
  Eina_List *at, *next;
  Evas_Object* widget;
  elm_code_callback_fire(code, &ELM_CODE_EVENT_FILE_LOAD_DONE, code->file);
  EINA_LIST_FOREACH_SAFE(code->widgets, at, next, widget) put_cursor_on_a_line(widget);
}

Elm_Code* node_efl_elm_code_create(void) { return track_lines(elm_code_create()); }

void node_efl_elm_code_free(Elm_Code* code) {
  // C would delete them after it has freed the file that they show.
  Evas_Object* widget;
  Eina_List* widgets = eina_list_clone(code->widgets);
  EINA_LIST_FREE(widgets, widget) evas_object_del(widget);
  free_lines(code->file);
  eina_hash_free(eina_hash_set(line_sets, &code, NULL));
  eina_stringshare_del(code->file->mime);
  node_efl_handle_ended(code->file);
  elm_code_free(code);
}

void node_efl_elm_code_parser_add(Elm_Code* code, Elm_Code_Line_Parser parser, void* data) {
  elm_code_parser_add(code, parser, NULL, data);
}

void node_efl_elm_code_parser_standard_add(Elm_Code* code, Elm_Code_Standard_Parser parser) {
  elm_code_parser_standard_add(code, parser == ELM_CODE_STANDARD_PARSER_DIFF
                                         ? ELM_CODE_PARSER_STANDARD_DIFF
                                         : ELM_CODE_PARSER_STANDARD_TODO);
}

void node_efl_elm_code_file_path_set(Elm_Code_File* file, const char* path) {
  elm_code_file_close(file);
  file->file = eina_file_open(path, EINA_FALSE);
}

void node_efl_elm_code_file_mime_set(Elm_Code_File* file, const char* mime) {
  Elm_Code* code = file->parent;
  Evas_Object* widget = eina_list_data_get(code->widgets);
  eina_stringshare_replace(&file->mime, mime);
  if (!widget || !elm_code_widget_syntax_enabled_get(widget)) return;
  // Only this parses all lines again.
  elm_code_widget_syntax_enabled_set(widget, EINA_FALSE);
  elm_code_widget_syntax_enabled_set(widget, EINA_TRUE);
}

void node_efl_elm_code_file_text_set(Elm_Code_File* file, const char* text) {
  Elm_Code* code = file->parent;
  clear_selections(code);
  free_lines(file);
  const char* end = strchr(text, '\n');
  Eina_Bool has_returns = end && end > text && end[-1] == '\r';
  file->line_ending =
      has_returns ? ELM_CODE_FILE_LINE_ENDING_WINDOWS : ELM_CODE_FILE_LINE_ENDING_UNIX;
  // Each widget would lay itself out again for each line.
  Eina_List* widgets = code->widgets;
  code->widgets = NULL;
  for (const char* line = *text ? text : NULL; line; line = end ? end + 1 : NULL) {
    end = strchr(line, '\n');
    int length = end ? end - line : (int)strlen(line);
    if (has_returns && end && length > 0 && end[-1] == '\r') length--;
    elm_code_file_line_append(file, line, length, NULL);
  }
  code->widgets = eina_list_merge(widgets, code->widgets);
  show_again(code);
}

char* node_efl_elm_code_file_text_get(Elm_Code_File* file) {
  Eina_Strbuf* text = eina_strbuf_new();
  Eina_List* at;
  Elm_Code_Line* line;
  EINA_LIST_FOREACH(file->lines, at, line) {
    eina_strbuf_append_length(text, elm_code_line_text_get(line, NULL), line->length);
    if (at->next) eina_strbuf_append(text, elm_code_file_line_ending_chars_get(file, NULL));
  }
  return eina_strbuf_release(text);
}

void node_efl_elm_code_file_line_append(Elm_Code_File* file, const char* text) {
  elm_code_file_line_append(file, text, strlen(text), NULL);
}

void node_efl_elm_code_file_line_insert(Elm_Code_File* file, unsigned int row, const char* text) {
  elm_code_file_line_insert(file, row, text, strlen(text), NULL);
  show_again(file->parent);
}

void node_efl_elm_code_file_line_remove(Elm_Code_File* file, unsigned int row) {
  clear_selections(file->parent);
  elm_code_line_tokens_clear(elm_code_file_line_get(file, row));
  elm_code_file_line_remove(file, row);
  end_removed_lines(file->parent);
  show_again(file->parent);
}

void node_efl_elm_code_line_text_set(Elm_Code_Line* line, const char* text) {
  elm_code_line_text_set(line, text, strlen(text));
}

char* node_efl_elm_code_line_text_get(Elm_Code_Line* line) {
  return strndup(elm_code_line_text_get(line, NULL), line->length);
}

static void merge(Elm_Code_Line* line, void (*with_neighbour)(Elm_Code_Line*)) {
  Elm_Code* code = line->file->parent;
  clear_selections(code);
  with_neighbour(line);
  show_again(code);
}

void node_efl_elm_code_line_merge_up(Elm_Code_Line* line) { merge(line, elm_code_line_merge_up); }

void node_efl_elm_code_line_merge_down(Elm_Code_Line* line) {
  merge(line, elm_code_line_merge_down);
}

// Every editing command reads the cursor's line, so there has to be one.
void node_efl_elm_code_widget_settle(Evas_Object* widget) {
  Elm_Code_File* file = elm_code_widget_code_get(widget)->file;
  if (!file->lines) elm_code_file_line_append(file, "", 0, NULL);
  put_cursor_on_a_line(widget);
}

static void before_key(void* data EINA_UNUSED, Evas* canvas EINA_UNUSED, Evas_Object* widget,
                       void* key EINA_UNUSED) {
  if (elm_code_widget_editable_get(widget)) node_efl_elm_code_widget_settle(widget);
}

static void leave_code(void* data, const Efl_Event* event) {
  Elm_Code* code = data;
  code->widgets = eina_list_remove(code->widgets, event->object);
}

static void free_own_code(void* code, const Efl_Event* event EINA_UNUSED) {
  node_efl_handle_ended(code);
  node_efl_elm_code_free(code);
}

static void watch_widget(Evas_Object* widget, Eina_Bool owns_code) {
  Elm_Code* code = elm_code_widget_code_get(widget);
  evas_object_event_callback_priority_add(widget, EVAS_CALLBACK_KEY_DOWN,
                                          EVAS_CALLBACK_PRIORITY_BEFORE, before_key, NULL);
  efl_event_callback_add(widget, EFL_EVENT_INVALIDATE, leave_code, code);
  if (owns_code) efl_event_callback_add(widget, EFL_EVENT_DESTRUCT, free_own_code, code);
}

Evas_Object* node_efl_elm_code_widget_add(Evas_Object* parent, Elm_Code* code) {
  Evas_Object* widget = elm_code_widget_add(parent, code ? code : node_efl_elm_code_create());
  if (widget) watch_widget(widget, !code);
  return widget;
}

Evas_Object* node_efl_elm_code_diff_widget_add(Evas_Object* parent, Elm_Code* code) {
  Evas_Object* panes = elm_code_diff_widget_add(parent, code);
  const char* sides[] = {"left", "right"};
  for (int i = 0; i < 2; i++) {
    Evas_Object* side = elm_object_part_content_get(panes, sides[i]);
    track_lines(elm_code_widget_code_get(side));
    watch_widget(side, EINA_TRUE);
  }
  return panes;
}
