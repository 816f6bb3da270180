#include "../bench.h"

#include <string>
#include <unordered_map>
#include <vector>

template <typename Key> static long long exercise(const std::vector<Key> &keys) {
    std::unordered_map<Key, int64_t> counts;
    int64_t half = keys.size() / 2;
    for (int64_t i = 0; i < 2 * half; i++)
        counts[keys[i % half]]++;
    int64_t found = 0;
    for (const Key &key : keys)
        found += counts.contains(key);
    for (int64_t i = 0; i < half; i += 2)
        counts.erase(keys[i]);
    return found + counts.size() + counts.at(keys[1]);
}

template <typename Key> static void measure(const char *name, const std::vector<Key> &keys) {
    double start = now();
    long long result = exercise(keys);
    printf("%s %g %lld\n", name, now() - start, result);
}

int main(int argc, char **argv) {
    std::vector<int64_t> scattered, consecutive;
    std::vector<std::string> names;
    for (int64_t i = 0, state = 1, count = 2 * atoll(argv[1]); i < count; i++) {
        state = next_state(state);
        scattered.push_back(state >> 16);
        consecutive.push_back(i);
        names.push_back("key" + std::to_string(state >> 32));
    }
    // Consecutive keys go first: a heap that random keys have shuffled would slow them down.
    measure("consecutive", consecutive);
    measure("random", scattered);
    measure("strings", names);
}
