#include "../bench.h"

typedef struct {
    double position, speed;
    int64_t bounces;
} Particle;

static int64_t simulate(int64_t count) {
    Particle *particles = NULL;
    for (int64_t i = 0, capacity = 0; i < count; i++) {
        if (i == capacity) {
            capacity = capacity ? 2 * capacity : 4;
            particles = realloc(particles, capacity * sizeof *particles);
        }
        particles[i] = (Particle){.position = i % 1000, .speed = i % 17 - 8};
    }
    for (int64_t step = 0; step < 1000; step++) {
        for (int64_t i = 0; i < count; i++) {
            particles[i].position += particles[i].speed;
            if (particles[i].position < 0 || particles[i].position > 1000) {
                particles[i].speed = -particles[i].speed;
                particles[i].bounces++;
            }
        }
    }
    int64_t bounces = 0;
    for (int64_t i = 0; i < count; i++)
        bounces += particles[i].bounces;
    free(particles);
    return bounces;
}

int main(int argc, char **argv) {
    double start = now();
    long long bounces = simulate(atoll(argv[1]));
    printf("structs %g %lld\n", now() - start, bounces);
}
