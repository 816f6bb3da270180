// The thread pool, which starts at first need. Only the program's own thread may call into it.
#ifndef VGM_CORE_THREADS_H
#define VGM_CORE_THREADS_H

#include "../abi/values.h"

// `worker` is below vgm_thread_count() and unique among the tasks that run at one time.
typedef void (*VgmTask)(void *context, int64_t index, int32_t worker);

// VGM_THREADS, or else the number of CPUs that the process may use.
int32_t vgm_thread_count(void);
// Runs task(context, i, worker) for each i below count and waits for all. Tasks must not fail.
void vgm_parallel_for(int64_t count, VgmTask task, void *context);

#endif
