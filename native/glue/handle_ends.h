// For a binding's own C code.
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

// Says that C has freed this pointer by itself. Its wrapper, if it has one, is then deleted.
void node_efl_handle_ended(const void* pointer);

#ifdef __cplusplus
}
#endif
