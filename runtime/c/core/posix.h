// Comes first in a file that needs more of the C library than -std=c11 shows.
#ifndef VGM_CORE_POSIX_H
#define VGM_CORE_POSIX_H

#ifndef _GNU_SOURCE
#define _GNU_SOURCE 1
#endif
#ifndef _DARWIN_C_SOURCE
#define _DARWIN_C_SOURCE 1
#endif

#endif
