#include "../bench.h"

#include <math.h>

typedef struct {
    double x, y, z, vx, vy, vz, mass;
} Body;

static void advance(Body *bodies, int64_t n, double dt) {
    for (int64_t i = 0; i < n; i++) {
        for (int64_t j = i + 1; j < n; j++) {
            double dx = bodies[i].x - bodies[j].x;
            double dy = bodies[i].y - bodies[j].y;
            double dz = bodies[i].z - bodies[j].z;
            double squared = dx * dx + dy * dy + dz * dz;
            double pull = dt / (squared * sqrt(squared));
            bodies[i].vx -= dx * bodies[j].mass * pull;
            bodies[i].vy -= dy * bodies[j].mass * pull;
            bodies[i].vz -= dz * bodies[j].mass * pull;
            bodies[j].vx += dx * bodies[i].mass * pull;
            bodies[j].vy += dy * bodies[i].mass * pull;
            bodies[j].vz += dz * bodies[i].mass * pull;
        }
    }
    for (int64_t i = 0; i < n; i++) {
        bodies[i].x += dt * bodies[i].vx;
        bodies[i].y += dt * bodies[i].vy;
        bodies[i].z += dt * bodies[i].vz;
    }
}

int main(int argc, char **argv) {
    int64_t steps = atoll(argv[1]), n = 3 + argc;
    Body *bodies = calloc(n, sizeof *bodies);
    bodies[0].mass = 1;
    for (int64_t i = 1; i < n; i++)
        bodies[i] = (Body){.x = i * i, .z = 0.01 * i, .vy = 1.0 / i, .mass = 0.00001};
    double start = now();
    for (int64_t step = 0; step < steps; step++)
        advance(bodies, n, 0.001);
    printf("nbody %g %.17g\n", now() - start, bodies[4].x);
}
