// Makes and drops matrices of many sizes, with the spare blocks that AddressSanitizer turns off.
#include "../../c/matrix/storage.c"
#include "check.h"

#include <sys/resource.h>

static int64_t peak_megabytes(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return usage.ru_maxrss >> 20;
#else
    return usage.ru_maxrss >> 10;
#endif
}

static void check_reuse(int64_t size) {
    VgmMatrix first, second;
    vgm_matrix_zeros(&first, size, size, SITE);
    DROP(first);
    void *rival = malloc(first.capacity * sizeof(double));
    vgm_matrix_zeros(&second, size, size, SITE);
    CHECK(second.data == first.data && rival != first.data, "size %" PRId64 "\n", size);
    free(rival);
    DROP(second);
}

int main(void) {
    int64_t inherited = peak_megabytes();
    VgmMatrix live[40] = {0};
    for (int64_t turn = 0; turn < 100000; turn++) {
        int64_t slot = below(COUNT(live)), size = turn % 500 == 0 ? turn / 200 : below(50);
        VgmMatrix *matrix = &live[slot];
        for (int64_t i = 0; i < matrix->rows; i++)
            CHECK(AT(*matrix, i, i) == (double)slot, "two matrices share a block\n");
        vgm_matrix_drop(matrix);
        vgm_matrix_zeros(matrix, size, size, SITE);
        CHECK(matrix->capacity >= size * size, "the block is too small\n");
        for (int64_t i = 0; i < size; i++)
            AT(*matrix, i, i) = (double)slot;
    }
    CHECK(peak_megabytes() < 32 || peak_megabytes() == inherited, "%" PRId64 " MB\n",
          peak_megabytes());
    check_reuse(3);
    check_reuse(700);
    return 0;
}
