#pragma once

#if __has_include(<Ethumb_Client.h>)
#include <Ethumb_Client.h>

#pragma GCC visibility push(default)

typedef void (*Ethumb_Answer_Cb)(void* data, Eina_Bool answer);

void node_efl_ethumb_free(Ethumb* generator);
void node_efl_ethumb_generate(Ethumb* generator, Ethumb_Answer_Cb on_done, void* data,
                              Eina_Free_Cb free_data);

// `on_state` hears that it has connected, and later that the daemon has gone.
Ethumb_Client* node_efl_ethumb_client_connect(Ethumb_Answer_Cb on_state, void* data,
                                              Eina_Free_Cb free_data);
void node_efl_ethumb_client_disconnect(Ethumb_Client* client);
void node_efl_ethumb_client_generate_cancel(Ethumb_Client* client, int id);
void node_efl_ethumb_client_thumb_exists(Ethumb_Client* client, Ethumb_Answer_Cb on_answer,
                                         void* data, Eina_Free_Cb free_data);

#pragma GCC visibility pop
#endif
