#include "posix.h"

#include "headroom.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { UNKNOWN = -1, KIB = 1024 };

typedef struct {
    char text[4096];
} Report;

// The start of one of the kernel's text files; empty if there is none.
static void read_report(Report *report, const char *path) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    ssize_t length = file < 0 ? 0 : read(file, report->text, sizeof report->text - 1);
    report->text[length > 0 ? length : 0] = '\0';
    if (file >= 0)
        close(file);
}

static int64_t number_after(const Report *report, const char *label) {
    const char *found = strstr(report->text, label);
    if (!found)
        return UNKNOWN;
    const char *digits = found + strlen(label);
    char *end;
    int64_t number = strtoll(digits, &end, 10);
    return end == digits ? UNKNOWN : number;
}

static int64_t lower_limit(int64_t limit, const char *path) {
    Report report;
    read_report(&report, path);
    int64_t other = number_after(&report, "");
    return other != UNKNOWN && other < limit ? other : limit;
}

// The tightest limit of the process's control group and of those around it.
static int64_t control_group_limit(void) {
    int64_t limit = lower_limit(INT64_MAX, "/sys/fs/cgroup/memory/memory.limit_in_bytes");
    Report groups;
    read_report(&groups, "/proc/self/cgroup");
    char *line = strstr(groups.text, "0::/");
    if (!line)
        return limit;
    char *group = line + strlen("0::");
    for (char *end = group + strcspn(group, "\n"); end; end = strrchr(group, '/')) {
        *end = '\0';
        char path[sizeof groups.text + 32];
        snprintf(path, sizeof path, "/sys/fs/cgroup%s/memory.max", group);
        limit = lower_limit(limit, path);
    }
    return limit;
}

int64_t vgm_memory_headroom(void) {
    Report machine, process;
    read_report(&machine, "/proc/meminfo");
    read_report(&process, "/proc/self/status");
    int64_t available = number_after(&machine, "MemAvailable:");
    int64_t swap = number_after(&machine, "SwapFree:");
    int64_t used = number_after(&process, "RssAnon:");
    if (available == UNKNOWN || swap == UNKNOWN || used == UNKNOWN)
        return INT64_MAX;
    int64_t allowed = control_group_limit() / KIB - used;
    return ((available < allowed ? available : allowed) + swap) * KIB;
}
