#define EFL_BETA_API_SUPPORT
#define EFL_PART_PROTECTED
#include <Ecore_File.h>
#include <Efl.h>
#include <math.h>
#include <shop.h>

#include "shop_types.eot.h"

#include "shop_attic.eo.h"
#include "shop_lit.eo.h"
#include "shop_receipt.eo.h"
#include "shop_till.eo.h"

typedef struct {
  const char* label;
  int secret;
  void* step;
} Shop_Till_Data;

// What has happened so far, in order.
static char diary[256];

static void note(const char* word, const Eo* self) {
  eina_strlcat(diary, word, sizeof diary);
  eina_strlcat(diary, self && !efl_finalized_get(self) ? "(unfinished) " : " ", sizeof diary);
}

EAPI int shop_init(void) { return note("folder", NULL), 1; }
EAPI int shop_till_init(void) { return note("class", NULL), 1; }

#define METHOD(type, name, ...) \
  static type _shop_till_##name(Eo* self, Shop_Till_Data* till, ##__VA_ARGS__)
#define GETTER(type, name) static type _shop_till_##name##_get(const Eo* self, Shop_Till_Data* till)

METHOD(void, early_set, int value) { note("early", self); }
METHOD(void, late_set, int value) { note("late", self); }
METHOD(void, first_set, int value) { note("first", self); }
METHOD(void, second_set, int value) { note("second", self); }
METHOD(void, label_set, const char* label) { till->label = label; }
GETTER(const char*, label) { return till->label; }
METHOD(void, secret_set, int secret) { till->secret = secret; }
GETTER(int, secret) { return till->secret; }
METHOD(Eina_Bool, mode_set, int mode) { return EINA_FALSE; }
GETTER(int, mode) { return 0; }
METHOD(void, label_clear) { till->label = NULL; }
METHOD(int, print) { return 1; }
METHOD(const char*, diary) { return diary; }
METHOD(int, old_name) { return 7; }
METHOD(void, dangerous) {}
METHOD(void, fixed) {}
METHOD(void, broken_set, int value) {}
GETTER(int, broken) { return 0; }
METHOD(int, percent, int number) { return number; }
METHOD(double, endless, double number) { return number; }
METHOD(double, root, double number) { return cbrt(number); }
METHOD(const char*, base_name, const char* path) { return ecore_file_file_get(path); }
METHOD(int, weigh, Shop_Weight weight) { return weight.grams; }
METHOD(int, charge, Shop_Price price) { return price.cents; }
METHOD(int, access, Shop_Access access) { return access; }
METHOD(int, status, Shop_Status status) { return status; }
METHOD(Shop_Code, code) { return "A7"; }
METHOD(void*, itself) { return self; }
METHOD(int, twice, int* number) { return 2 * *number; }
METHOD(void, answer, int* number) { *number = 42; }
METHOD(Eina_Bool, greet, const char* name) { return name == NULL; }
METHOD(int, last_byte, void* block) { return ((unsigned char*)block)[3]; }
METHOD(void, spell, Eina_Strbuf* text) { eina_strbuf_append(text, "spelled"); }
METHOD(Eina_Bool, is_plain) { return efl_class_get(self) == SHOP_TILL_CLASS; }

// Frees its argument, which crashes unless that was handed over.
METHOD(const char*, adopt, const char* text) {
  const char* copy = eina_slstr_copy_new(text);
  free((void*)text);
  return copy;
}

METHOD(int, sum, int* numbers, int count) {
  int sum = 0;
  while (count > 0) sum += numbers[--count];
  return sum;
}

METHOD(int, count, int* numbers) {
  int count = 0;
  while (numbers[count]) count++;
  return count;
}

METHOD(void, step_add, void* data, Shop_Step step, Eina_Free_Cb release) { till->step = data; }

METHOD(Eina_Bool, step_del, void* data, Shop_Step step, Eina_Free_Cb release) {
  return till->step == data;
}

// Noise is what another exported function logs, so this one must keep its stack frame.
EAPI __attribute__((noinline)) int shop_mutter(void) {
  EINA_LOG_ERR("nothing is wrong");
  return 0;
}

METHOD(void, grumble) { shop_mutter(); }

METHOD(void, ring) {
  shop_till_fixed(self);
  efl_event_callback_call(self, SHOP_TILL_EVENT_RUNG, (void*)5);
  efl_event_callback_call(self, SHOP_TILL_EVENT_EMPTIED, NULL);
  efl_event_callback_call(self, SHOP_TILL_EVENT_PRINTED, efl_add(SHOP_RECEIPT_CLASS, self));
}

static Eo* _shop_till_efl_part_part_get(const Eo* self, Shop_Till_Data* till, const char* name) {
  return NULL;
}

static const char* receipt_text(const Eo* self, void* data) { return "thank you"; }

#define SHOP_RECEIPT_EXTRA_OPS EFL_OBJECT_OP_FUNC(efl_text_get, receipt_text)

#include "shop_attic.eo.c"
#include "shop_lit.eo.c"
#include "shop_receipt.eo.c"
#include "shop_till.eo.c"
