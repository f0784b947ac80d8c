#include "support.h"

#include "desktop_label.eo.h"

typedef struct {
  Eo* label;
  Eina_Stringshare* text;
  Eina_Stringshare* markup;
  Desktop_Label_Overflow overflow;
  double align;
} Desktop_Label_Data;

static void show(Desktop_Label_Data* self) {
  if (!self->label) return;
  // native.cc sets the format. A percentage needs no decimal point, which would depend on the
  // locale.
  const char* format = evas_object_data_get(self->label, "format");
  Eina_Stringshare* aligned = eina_stringshare_printf(
      "<align=%d%%%s>%s</align>", (int)(self->align * 100), format ? format : "", self->markup);
  elm_object_text_set(self->label, aligned);
  eina_stringshare_del(aligned);
}

static Eo* _desktop_label_efl_object_constructor(Eo* obj, Desktop_Label_Data* self) {
  obj = efl_constructor(efl_super(obj, DESKTOP_LABEL_CLASS));
  if (!obj) return NULL;
  self->text = eina_stringshare_add("");
  self->markup = eina_stringshare_add("");
  efl_wref_add(elm_label_add(obj), &self->label);
  desktop_host(obj, self->label);
  efl_gfx_hint_weight_set(obj, 1, 0);
  show(self);
  return obj;
}

static void _desktop_label_efl_object_destructor(Eo* obj, Desktop_Label_Data* self) {
  desktop_unwatch(&self->label);
  eina_stringshare_del(self->text);
  eina_stringshare_del(self->markup);
  efl_destructor(efl_super(obj, DESKTOP_LABEL_CLASS));
}

static void _desktop_label_efl_text_text_set(Eo* obj EINA_UNUSED, Desktop_Label_Data* self,
                                             const char* text) {
  eina_stringshare_replace(&self->text, text ? text : "");
  char* markup = elm_entry_utf8_to_markup(self->text);
  eina_stringshare_replace(&self->markup, markup);
  free(markup);
  show(self);
}

static const char* _desktop_label_efl_text_text_get(const Eo* obj EINA_UNUSED,
                                                    Desktop_Label_Data* self) {
  return self->text;
}

static void _desktop_label_efl_text_markup_markup_set(Eo* obj EINA_UNUSED, Desktop_Label_Data* self,
                                                      const char* markup) {
  eina_stringshare_replace(&self->markup, markup ? markup : "");
  char* text = elm_entry_markup_to_utf8(self->markup);
  eina_stringshare_replace(&self->text, text);
  free(text);
  show(self);
}

static const char* _desktop_label_efl_text_markup_markup_get(const Eo* obj EINA_UNUSED,
                                                             Desktop_Label_Data* self) {
  return self->markup;
}

static void _desktop_label_overflow_set(Eo* obj EINA_UNUSED, Desktop_Label_Data* self,
                                        Desktop_Label_Overflow overflow) {
  self->overflow = overflow;
  if (!self->label) return;
  elm_label_line_wrap_set(self->label,
                          overflow == DESKTOP_LABEL_OVERFLOW_WRAP ? ELM_WRAP_MIXED : ELM_WRAP_NONE);
  elm_label_ellipsis_set(self->label, overflow == DESKTOP_LABEL_OVERFLOW_ELLIPSIS);
}

static Desktop_Label_Overflow _desktop_label_overflow_get(const Eo* obj EINA_UNUSED,
                                                          Desktop_Label_Data* self) {
  return self->overflow;
}

static void _desktop_label_text_align_set(Eo* obj EINA_UNUSED, Desktop_Label_Data* self,
                                          double align) {
  self->align = align > 0 ? MIN(align, 1) : 0;
  show(self);
}

static double _desktop_label_text_align_get(const Eo* obj EINA_UNUSED, Desktop_Label_Data* self) {
  return self->align;
}

#include "desktop_label.eo.c"
