// Writes a class of the model.
#pragma once

#include <initializer_list>

#include "values.h"

inline const char* ScopeName(Eolian_Object_Scope scope) {
  return scope == EOLIAN_SCOPE_PROTECTED ? "protected"
         : scope == EOLIAN_SCOPE_PRIVATE ? "private"
                                         : "public";
}

inline bool Has(Eolian_Function_Type whole, Eolian_Function_Type part) {
  return whole == part || (whole == EOLIAN_PROPERTY && part != EOLIAN_METHOD);
}

inline void WriteEntryPoint(const char* name, const Eolian_Function* function,
                            Eolian_Function_Type kind) {
  json::Key(name);
  if (!Has(eolian_function_type_get(function), kind)) return json::Raw("null");
  auto object = json::Object();
  const bool is_method = kind == EOLIAN_METHOD;
  Field("cName", eolian_function_full_c_name_get(function, kind));
  WriteDoc(is_method
               ? nullptr
               : eolian_implement_documentation_get(eolian_function_implement_get(function), kind));
  Field("scope", ScopeName(eolian_function_scope_get(function, kind)));
  WriteParameters("params",
                  is_method ? eolian_function_parameters_get(function)
                            : eolian_property_keys_get(function, kind),
                  is_method);
  WriteParameters("values", eolian_property_values_get(function, kind), false);
  WriteResult(function, kind);
}

inline void WriteMember(const Eolian_Function* function) {
  auto object = json::Object();
  const auto* implement = eolian_function_implement_get(function);
  WriteDocumented(function, eolian_implement_documentation_get(implement, EOLIAN_METHOD));
  Field("line", eolian_object_line_get(EOLIAN_OBJECT(function)));
  Field("column", eolian_object_column_get(EOLIAN_OBJECT(function)));
  Field<bool>("static", eolian_function_is_static(function));
  WriteEntryPoint("method", function, EOLIAN_METHOD);
  WriteEntryPoint("get", function, EOLIAN_PROP_GET);
  WriteEntryPoint("set", function, EOLIAN_PROP_SET);
}

inline void WriteEvent(const Eolian_Event* event) {
  auto object = json::Object();
  WriteDocumented(event, eolian_event_documentation_get(event));
  Field("symbol", eina_stringshare_printf("_%s", eolian_event_c_macro_get(event)));
  Field("scope", ScopeName(eolian_event_scope_get(event)));
  const Eolian_Type* payload = eolian_event_type_get(event);
  json::Key("payload");
  WriteType(payload && eolian_type_type_get(payload) != EOLIAN_TYPE_VOID ? payload : nullptr);
}

inline void WriteImplemented(const Eolian_Implement* implement) {
  Eolian_Function_Type whole;
  const Eolian_Function* function = eolian_implement_function_get(implement, &whole);
  for (auto kind : {EOLIAN_METHOD, EOLIAN_PROP_GET, EOLIAN_PROP_SET}) {
    if (Has(whole, kind) && !eolian_implement_is_pure_virtual(implement, kind)) {
      json::Write(eolian_function_full_c_name_get(function, kind));
    }
  }
}

inline void WriteClass(const Eolian_Class* klass) {
  auto object = json::Object();
  const auto write_name = [](auto* other) { json::Write(eolian_class_name_get(other)); };
  const Eolian_Class_Type kind = eolian_class_type_get(klass);
  WriteDeclaration(klass, eolian_class_documentation_get(klass));
  Field("kind", kind == EOLIAN_CLASS_ABSTRACT    ? "abstract"
                : kind == EOLIAN_CLASS_MIXIN     ? "mixin"
                : kind == EOLIAN_CLASS_INTERFACE ? "interface"
                                                 : "regular");
  Field("getter", eolian_class_c_get_function_name_get(klass));
  Field("parent", eolian_class_name_get(eolian_class_parent_get(klass)));
  List<Eolian_Class>("extensions", eolian_class_extensions_get(klass), write_name);
  List<Eolian_Class>("requires", eolian_class_requires_get(klass), write_name);
  {
    auto members = json::Array("members");
    Each<Eolian_Function>(eolian_class_functions_get(klass, EOLIAN_PROPERTY), WriteMember);
    Each<Eolian_Function>(eolian_class_functions_get(klass, EOLIAN_METHOD), WriteMember);
  }
  List<Eolian_Event>("events", eolian_class_events_get(klass), WriteEvent);
  List<Eolian_Part>("parts", eolian_class_parts_get(klass), [](auto* part) {
    auto entry = json::Object();
    WriteDocumented(part, eolian_part_documentation_get(part));
    Field("class", eolian_class_name_get(eolian_part_class_get(part)));
  });
  List<Eolian_Constructor>("constructors", eolian_class_constructors_get(klass), [](auto* item) {
    auto entry = json::Object();
    Field("member", eolian_constructor_name_get(item));
    Field<bool>("optional", eolian_constructor_is_optional(item));
  });
  List<Eolian_Implement>("implemented", eolian_class_implements_get(klass), WriteImplemented);
}
