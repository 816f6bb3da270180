#include "../bench.h"

#include <algorithm>
#include <vector>

int main(int argc, char **argv) {
    std::vector<int64_t> ints;
    std::vector<double> floats;
    for (int64_t left = atoll(argv[1]), state = 1; left > 0; left--) {
        state = next_state(state);
        ints.push_back(state);
        floats.push_back(state / 1e15);
    }

    double start = now();
    std::sort(ints.begin(), ints.end());
    double middle = now();
    std::sort(floats.begin(), floats.end());
    double end = now();

    uint64_t int_hash = 0, float_hash = 0;
    for (size_t i = 0; i < ints.size(); i++) {
        int_hash = int_hash * 31 + ints[i];
        float_hash = float_hash * 31 + int64_t(floats[i] * 1e9);
    }
    printf("ints %g %lld\n", middle - start, (long long)int_hash);
    printf("floats %g %lld\n", end - middle, (long long)float_hash);
}
