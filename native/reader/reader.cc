// Prints what the .eo files under the given folders declare, as JSON. generator/model/read.ts
// completes it to the Model. It is a process of its own because libeolian crashes on some input.
//
// usage: reader all|each FOLDER...
//   all   parses everything at once, and prints only problems if a file is faulty
//   each  parses file by file, which is slower, and leaves out the faulty ones

#include <sys/time.h>

#include <cstring>

#include "classes.h"

namespace {

void WriteProblem(const Eolian_Object* where, const char* message, void*) {
  auto object = json::Object();
  Field("file", eolian_object_file_get(where));
  Field("line", eolian_object_line_get(where));
  Field("column", eolian_object_column_get(where));
  Field("message", message);
}

// Tells the parent process which file to blame for a crash.
void Announce(const char* file) { fprintf(stderr, "reading %s\n", file); }

// libeolian loops forever on some input. It needs about 2 ms of CPU time a file, and gets far more.
void LimitTime(int files) {
  const itimerval limit = {{0, 0}, {2 + files / 100, 0}};
  setitimer(ITIMER_VIRTUAL, &limit, nullptr);
}

bool Parse(Eolian_State* state, bool each, char** folders) {
  auto problems = json::Array("problems");
  eolian_state_error_cb_set(state, WriteProblem);
  for (; *folders; folders++) {
    if (!eolian_state_directory_add(state, *folders)) return false;
  }
  int files = 1;
  Each<char>(eolian_state_eo_files_get(state), [&](const char*) { files++; });
  LimitTime(files);
  if (!each) {
    return eolian_state_all_eot_files_parse(state) && eolian_state_all_eo_files_parse(state);
  }
  const auto parse = [=](const char* file) {
    Announce(file);
    LimitTime(files);
    eolian_state_file_parse(state, file);
  };
  Each<char>(eolian_state_eot_files_get(state), parse);
  Each<char>(eolian_state_eo_files_get(state), parse);
  return true;
}

void ListFailed(const Eolian_State* state) {
  auto failed = json::Array("failed");
  const auto write = [=](const char* file) {
    if (!eolian_state_unit_by_file_get(state, file)) json::Write(file);
  };
  Each<char>(eolian_state_eot_files_get(state), write);
  Each<char>(eolian_state_eo_files_get(state), write);
}

void WriteStruct(const Eolian_Typedecl* type) {
  Field<bool>("extern", eolian_typedecl_is_extern(type));
  Field("opaque", eolian_typedecl_type_get(type) == EOLIAN_TYPEDECL_STRUCT_OPAQUE);
  Field("freeFunction", eolian_typedecl_free_func_get(type));
  List<Eolian_Struct_Type_Field>("fields", eolian_typedecl_struct_fields_get(type), [](auto* f) {
    WriteValue({eolian_typedecl_struct_field_name_get(f),
                eolian_typedecl_struct_field_documentation_get(f),
                eolian_typedecl_struct_field_type_get(f), eolian_typedecl_struct_field_is_move(f),
                eolian_typedecl_struct_field_is_by_ref(f)});
  });
}

void WriteEnum(const Eolian_Typedecl* type) {
  List<Eolian_Enum_Type_Field>("members", eolian_typedecl_enum_fields_get(type), [](auto* field) {
    auto object = json::Object();
    Field("name", eolian_typedecl_enum_field_name_get(field));
    WriteDoc(eolian_typedecl_enum_field_documentation_get(field));
    json::Key("value");
    WriteLiteral(eolian_typedecl_enum_field_value_get(field, EINA_TRUE));
  });
}

void WriteAlias(const Eolian_Typedecl* type) {
  Field<bool>("extern", eolian_typedecl_is_extern(type));
  json::Key("type");
  WriteType(eolian_typedecl_base_type_get(type));
}

void WriteFunctionPointer(const Eolian_Typedecl* type) {
  const Eolian_Function* function = eolian_typedecl_function_pointer_get(type);
  WriteParameters("params", eolian_function_parameters_get(function), true);
  WriteResult(function, EOLIAN_FUNCTION_POINTER);
}

void WriteConstant(const Eolian_Constant* constant) {
  auto object = json::Object();
  WriteDeclaration(constant, eolian_constant_documentation_get(constant));
  json::Key("type");
  WriteType(eolian_constant_type_get(constant));
  json::Key("value");
  WriteLiteral(eolian_constant_value_get(constant));
}

void WriteError(const Eolian_Error* error) {
  auto object = json::Object();
  WriteDeclaration(error, eolian_error_documentation_get(error));
  Field("message", eolian_error_message_get(error));
  Field<bool>("extern", eolian_error_is_extern(error));
}

// Walks the objects, since libeolian's own list of errors is always empty.
template <typename Item, typename Visit>
void ListObjects(const char* name, const Eolian_State* state, Eolian_Object_Type kind,
                 Visit visit) {
  List<Eolian_Object>(name, eolian_state_objects_get(state), [=](auto* object) {
    if (eolian_object_type_get(object) == kind) visit(reinterpret_cast<const Item*>(object));
  });
}

void ListTypes(const char* name, const Eolian_State* state, Eolian_Typedecl_Type wanted,
               void (*write)(const Eolian_Typedecl*)) {
  ListObjects<Eolian_Typedecl>(name, state, EOLIAN_OBJECT_TYPEDECL, [=](auto* type) {
    const Eolian_Typedecl_Type kind = eolian_typedecl_type_get(type);
    if ((kind == EOLIAN_TYPEDECL_STRUCT_OPAQUE ? EOLIAN_TYPEDECL_STRUCT : kind) != wanted) return;
    auto object = json::Object();
    WriteDeclaration(type, eolian_typedecl_documentation_get(type));
    write(type);
  });
}

void WriteModel(const Eolian_State* state) {
  auto model = json::Object();
  ListObjects<Eolian_Class>("classes", state, EOLIAN_OBJECT_CLASS, WriteClass);
  ListTypes("structs", state, EOLIAN_TYPEDECL_STRUCT, WriteStruct);
  ListTypes("enums", state, EOLIAN_TYPEDECL_ENUM, WriteEnum);
  ListTypes("aliases", state, EOLIAN_TYPEDECL_ALIAS, WriteAlias);
  ListTypes("functionPointers", state, EOLIAN_TYPEDECL_FUNCTION_POINTER, WriteFunctionPointer);
  ListObjects<Eolian_Constant>("constants", state, EOLIAN_OBJECT_CONSTANT, WriteConstant);
  ListObjects<Eolian_Error>("errors", state, EOLIAN_OBJECT_ERROR, WriteError);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 3 || !eolian_init()) return 2;
  Eolian_State* state = eolian_state_new();
  auto output = json::Object();
  const bool parsed = Parse(state, strcmp(argv[1], "each") == 0, argv + 2);
  // An expression that cannot be evaluated becomes null; its message would break the JSON.
  eolian_state_error_cb_set(state, [](const Eolian_Object*, const char*, void*) {});
  ListFailed(state);
  json::Key("model");
  if (parsed) {
    WriteModel(state);
  } else {
    json::Raw("null");
  }
  return 0;
}
