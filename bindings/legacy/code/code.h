#pragma once

#include <Elementary.h>

#pragma GCC visibility push(default)

/** A parser that comes with Elementary. */
typedef enum {
  ELM_CODE_STANDARD_PARSER_DIFF, /**< Marks the lines of a diff, and takes their first character. */
  ELM_CODE_STANDARD_PARSER_TODO  /**< Marks the lines that say TODO or FIXME. */
} Elm_Code_Standard_Parser;

/** Gives a line its tokens and its status. */
typedef void (*Elm_Code_Line_Parser)(Elm_Code_Line* line, void* data);

/** Makes a code with an empty file. */
Elm_Code* node_efl_elm_code_create(void);

void node_efl_elm_code_free(Elm_Code* code);

/** Adds a function that is called for each line that is added or changed from now on. */
void node_efl_elm_code_parser_add(Elm_Code* code, Elm_Code_Line_Parser parser, void* data);

/** Adds one of Elementary's parsers, for the lines that are added or changed from now on. */
void node_efl_elm_code_parser_standard_add(Elm_Code* code, Elm_Code_Standard_Parser parser);

void node_efl_elm_code_file_path_set(Elm_Code_File* file, const char* path);

/** The MIME type, which chooses the syntax to highlight, such as "text/x-csrc". */
void node_efl_elm_code_file_mime_set(Elm_Code_File* file, const char* mime);

/** All lines, with the file's line ending between them. Setting it deletes the former lines. */
void node_efl_elm_code_file_text_set(Elm_Code_File* file, const char* text);
char* node_efl_elm_code_file_text_get(Elm_Code_File* file);

/** Adds a line at the end. */
void node_efl_elm_code_file_line_append(Elm_Code_File* file, const char* text);

/** Adds a line, which gets this number. The first line has the number 1. */
void node_efl_elm_code_file_line_insert(Elm_Code_File* file, unsigned int row, const char* text);

/** Deletes the line with this number. */
void node_efl_elm_code_file_line_remove(Elm_Code_File* file, unsigned int row);

/** Its text, without a line ending. */
void node_efl_elm_code_line_text_set(Elm_Code_Line* line, const char* text);
char* node_efl_elm_code_line_text_get(Elm_Code_Line* line);

/** Joins it to the end of the line above, and is then deleted. */
void node_efl_elm_code_line_merge_up(Elm_Code_Line* line);

/** Joins the line below to its end. That line is then deleted. */
void node_efl_elm_code_line_merge_down(Elm_Code_Line* line);

/** Without a code, the widget makes one that ends with it. */
Evas_Object* node_efl_elm_code_widget_add(Evas_Object* parent, Elm_Code* code);

/** It shows the diff that the code holds now. */
Evas_Object* node_efl_elm_code_diff_widget_add(Evas_Object* parent, Elm_Code* code);

void node_efl_elm_code_widget_settle(Evas_Object* widget);

#pragma GCC visibility pop
