// Writes the small pieces of the model: docs, types, literals and values.
#pragma once

#define EFL_BETA_API_SUPPORT
#include <Eolian.h>

#include "json.h"

using json::Field;

template <typename Item, typename Visit>
void Each(Eina_Iterator* items, Visit visit) {
  if (!items) return;
  for (void* item; eina_iterator_next(items, &item);) visit(static_cast<const Item*>(item));
  eina_iterator_free(items);
}

template <typename Item, typename Visit>
void List(const char* name, Eina_Iterator* items, Visit visit) {
  auto array = json::Array(name);
  Each<Item>(items, visit);
}

inline void WriteDoc(const Eolian_Documentation* doc) {
  if (!doc) return Field("doc", "");
  const char* summary = eolian_documentation_summary_get(doc);
  const char* description = eolian_documentation_description_get(doc);
  Eina_Strbuf* text = eina_strbuf_new();
  if (summary) eina_strbuf_append(text, summary);
  if (description) eina_strbuf_append_printf(text, "\n\n%s", description);
  Field("doc", eina_strbuf_string_get(text));
  eina_strbuf_free(text);
}

inline void WriteDocumented(const void* item, const Eolian_Documentation* doc) {
  const auto* object = static_cast<const Eolian_Object*>(item);
  Field("name", eolian_object_name_get(object));
  WriteDoc(doc);
  Field("since", doc ? eolian_documentation_since_get(doc) : nullptr);
  Field<bool>("beta", eolian_object_is_beta(object));
}

inline void WriteDeclaration(const void* item, const Eolian_Documentation* doc) {
  const auto* object = static_cast<const Eolian_Object*>(item);
  WriteDocumented(item, doc);
  Field("cName", eolian_object_c_name_get(object));
  Field("file", eolian_object_file_get(object));
}

inline const char* TypeName(const Eolian_Type* type) {
  switch (eolian_type_type_get(type)) {
    case EOLIAN_TYPE_VOID:
      return "void";
    case EOLIAN_TYPE_UNDEFINED:
      return "__undefined_type";
    case EOLIAN_TYPE_ERROR:
      return "Eina.Error";
    default:
      return eolian_type_name_get(type);
  }
}

inline void WriteType(const Eolian_Type* type) {
  if (!type) return json::Raw("null");
  auto object = json::Object();
  Field("name", TypeName(type));
  Field<bool>("const", eolian_type_is_const(type));
  Field<bool>("pointer", eolian_type_is_ptr(type));
  Field<bool>("move", eolian_type_is_move(type));
  auto args = json::Array("args");
  for (auto* arg = eolian_type_base_type_get(type); arg; arg = eolian_type_next_type_get(arg)) {
    WriteType(arg);
    if (eolian_type_builtin_type_get(type) != EOLIAN_TYPE_BUILTIN_HASH) break;
  }
}

template <typename Value>
void WriteKind(const char* kind, Value value) {
  auto object = json::Object();
  Field("kind", kind);
  Field("value", value);
}

template <typename Integer>
void WriteBigInt(const char* format, Integer value) {
  char text[32];
  snprintf(text, sizeof text, format, value);
  WriteKind<const char*>("bigint", text);
}

inline void WriteLiteral(const Eolian_Expression* expression) {
  if (!expression) return json::Raw("null");
  const auto [type, value] = eolian_expression_eval(expression, EOLIAN_MASK_ALL);
  switch (type) {
    case EOLIAN_EXPR_NULL:
      return json::Raw(R"({"kind":"null"})");
    case EOLIAN_EXPR_BOOL:
      return WriteKind<bool>("bool", value.b);
    case EOLIAN_EXPR_STRING:
      return WriteKind("string", value.s);
    case EOLIAN_EXPR_CHAR:
      return WriteKind<double>("number", value.c);
    case EOLIAN_EXPR_INT:
      return WriteKind<double>("number", value.i);
    case EOLIAN_EXPR_UINT:
      return WriteKind<double>("number", value.u);
    case EOLIAN_EXPR_FLOAT:
      return WriteKind<double>("number", value.f);
    case EOLIAN_EXPR_DOUBLE:
      return WriteKind<double>("number", value.d);
    case EOLIAN_EXPR_LONG:
      return WriteBigInt("%ld", value.l);
    case EOLIAN_EXPR_ULONG:
      return WriteBigInt("%lu", value.ul);
    case EOLIAN_EXPR_LLONG:
      return WriteBigInt("%lld", value.ll);
    case EOLIAN_EXPR_ULLONG:
      return WriteBigInt("%llu", value.ull);
    default:
      return json::Raw("null");
  }
}

struct Value {
  const char* name;
  const Eolian_Documentation* doc;
  const Eolian_Type* type;
  Eina_Bool move;
  Eina_Bool by_ref;
  const Eolian_Expression* fallback = nullptr;
  Eina_Bool optional = false;
  Eolian_Parameter_Direction direction = EOLIAN_PARAMETER_IN;
};

inline void WriteValue(const Value& value) {
  auto object = json::Object();
  Field("name", value.name);
  WriteDoc(value.doc);
  json::Key("type");
  WriteType(value.type);
  Field("direction", value.direction == EOLIAN_PARAMETER_OUT     ? "out"
                     : value.direction == EOLIAN_PARAMETER_INOUT ? "inout"
                                                                 : "in");
  Field<bool>("move", value.move);
  Field<bool>("byRef", value.by_ref);
  Field<bool>("optional", value.optional);
  json::Key("default");
  WriteLiteral(value.fallback);
}

inline void WriteParameters(const char* name, Eina_Iterator* items, bool directed) {
  List<Eolian_Function_Parameter>(name, items, [=](auto* p) {
    WriteValue({eolian_parameter_name_get(p), eolian_parameter_documentation_get(p),
                eolian_parameter_type_get(p), eolian_parameter_is_move(p),
                eolian_parameter_is_by_ref(p), eolian_parameter_default_value_get(p),
                eolian_parameter_is_optional(p),
                directed ? eolian_parameter_direction_get(p) : EOLIAN_PARAMETER_IN});
  });
}

inline void WriteResult(const Eolian_Function* function, Eolian_Function_Type kind) {
  json::Key("result");
  const Eolian_Type* type = eolian_function_return_type_get(function, kind);
  if (!type) return json::Raw("null");
  WriteValue({"return", eolian_function_return_documentation_get(function, kind), type,
              eolian_function_return_is_move(function, kind),
              eolian_function_return_is_by_ref(function, kind),
              eolian_function_return_default_value_get(function, kind)});
}
