// The stack that the program runs on.
#ifndef VGM_CORE_STACK_H
#define VGM_CORE_STACK_H

#include "../abi/values.h"

// Calls `program` on a large stack whose overflow is a run-time error. It stays on the same thread,
// since a second one would slow down every malloc.
int64_t vgm_run_on_large_stack(int64_t (*program)(void), VgmSite site);

#endif
