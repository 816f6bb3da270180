#include "small.h"

#include <eigen3/Eigen/Core>

// Which of Eigen's two products is faster depends on the size, so both are timed.
template <int N, bool lazy> __attribute__((flatten)) static void measure() {
    using Matrix = Eigen::Matrix<double, N, N, Eigen::RowMajor>;
    Matrix x = Matrix::Map(sample(N, N, 1)), p = Matrix::Map(markov(N));
    Stopwatch watch = {};
    while (again(&watch)) {
        Matrix now = x, next;
        for (int step = 0; step < STEPS; step++) {
            if (lazy)
                next.noalias() = now.lazyProduct(p);
            else
                next.noalias() = now * p;
            now = next;
        }
        x = now;
    }
    report("fixed", watch, x.data(), N);
}

template <int N> static void fixed() {
    measure<N, false>();
    measure<N, true>();
}

int main() {
    fixed<2>();
    fixed<3>();
    fixed<4>();
    fixed<6>();
    fixed<8>();
}
