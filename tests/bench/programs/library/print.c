#include "../bench.h"

int main(int argc, char **argv) {
    int floats = strcmp(argv[1], "floats") == 0;
    for (long long i = 0, count = atoll(argv[2]); i < count; i++) {
        if (floats)
            printf("line %g\n", i * 0.37);
        else
            printf("line %lld\n", i);
    }
}
