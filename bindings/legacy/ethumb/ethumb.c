// Ethumb frees a generator or a client under work that is still going on. These wait for that.
#include "ethumb.h"

#if __has_include(<Ethumb_Client.h>)
#include <Ecore.h>

typedef struct {
  // The generator or client.
  void* owner;
  Ethumb_Answer_Cb answer;
  void* data;
  Eina_Free_Cb free_data;
  Eina_Bool is_abandoned;
  Eina_Bool is_connected;
} Task;

static Eina_List* tasks;

static Task* start(void* owner, Ethumb_Answer_Cb answer, void* data, Eina_Free_Cb free_data) {
  Task* task = malloc(sizeof *task);
  *task = (Task){.owner = owner, .answer = answer, .data = data, .free_data = free_data};
  tasks = eina_list_append(tasks, task);
  return task;
}

static void finish(Task* task) {
  tasks = eina_list_remove(tasks, task);
  task->free_data(task->data);
  free(task);
}

static Task* task_of(const void* owner) {
  Eina_List* at;
  Task* task;
  EINA_LIST_FOREACH(tasks, at, task) {
    if (task->owner == owner) return task;
  }
  return NULL;
}

static void free_generator(void* generator) { ethumb_free(generator); }

static void on_generated(void* data, Ethumb* generator, Eina_Bool success) {
  Task* task = data;
  task->answer(task->data, success);
  // Ethumb writes to the generator after this returns.
  if (task->is_abandoned) ecore_job_add(free_generator, generator);
  finish(task);
}

void node_efl_ethumb_generate(Ethumb* generator, Ethumb_Answer_Cb on_done, void* data,
                              Eina_Free_Cb free_data) {
  ethumb_generate(generator, on_generated, start(generator, on_done, data, free_data), NULL);
}

void node_efl_ethumb_free(Ethumb* generator) {
  Task* task = task_of(generator);
  if (task) {
    task->is_abandoned = EINA_TRUE;
  } else {
    ethumb_free(generator);
  }
}

static void on_daemon_gone(void* data, Ethumb_Client* client EINA_UNUSED) {
  Task* task = data;
  task->is_connected = EINA_FALSE;
  task->answer(task->data, EINA_FALSE);
}

static void on_connected(void* data, Ethumb_Client* client, Eina_Bool success) {
  Task* task = data;
  task->is_connected = success;
  if (success) ethumb_client_on_server_die_callback_set(client, on_daemon_gone, task, NULL);
  task->answer(task->data, success);
}

Ethumb_Client* node_efl_ethumb_client_connect(Ethumb_Answer_Cb on_state, void* data,
                                              Eina_Free_Cb free_data) {
  Task* task = start(NULL, on_state, data, free_data);
  Ethumb_Client* client = task->owner = ethumb_client_connect(on_connected, task, NULL);
  if (!client) finish(task);
  return client;
}

static void disconnect(void* client) {
  ethumb_client_on_server_die_callback_set(client, NULL, NULL, NULL);
  finish(task_of(client));
  ethumb_client_disconnect(client);
}

static void on_all_answered(void* client, Eina_Bool found EINA_UNUSED) {
  ecore_job_add(disconnect, client);
}

void node_efl_ethumb_client_disconnect(Ethumb_Client* client) {
  if (!task_of(client)->is_connected) return disconnect(client);
  // The daemon answers in order, so nothing is outstanding once it has answered this.
  ethumb_client_generate_cancel(client, INT_MAX, on_all_answered, client, NULL);
}

typedef struct {
  Ethumb_Client* client;
  int id;
} Cancellation;

static void cancel(void* data) {
  Cancellation* cancellation = data;
  Task* connection = task_of(cancellation->client);
  if (connection && connection->is_connected) {
    ethumb_client_generate_cancel(cancellation->client, cancellation->id, NULL, NULL, NULL);
  }
  free(cancellation);
}

// Ethumb may log an error for this, which a direct call would turn into an exception.
void node_efl_ethumb_client_generate_cancel(Ethumb_Client* client, int id) {
  Cancellation* cancellation = malloc(sizeof *cancellation);
  *cancellation = (Cancellation){client, id};
  ecore_job_add(cancel, cancellation);
}

static void on_exists(void* data, Ethumb_Client* client EINA_UNUSED,
                      Ethumb_Exists* request EINA_UNUSED, Eina_Bool exists) {
  Task* task = data;
  task->answer(task->data, exists);
  finish(task);
}

void node_efl_ethumb_client_thumb_exists(Ethumb_Client* client, Ethumb_Answer_Cb on_answer,
                                         void* data, Eina_Free_Cb free_data) {
  ethumb_client_thumb_exists(client, on_exists, start(NULL, on_answer, data, free_data));
}
#endif
