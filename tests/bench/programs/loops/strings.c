#include "../bench.h"

typedef struct {
    char *data;
    int64_t length, capacity;
} Text;

static inline void append(Text *text, const char *bytes, int64_t length) {
    if (text->length + length > text->capacity) {
        text->capacity = 2 * text->capacity + length;
        text->data = realloc(text->data, text->capacity);
    }
    memcpy(text->data + text->length, bytes, length);
    text->length += length;
}

static Text build(int64_t pieces) {
    const char *letters = "abcdefghijklmnopqrstuvwxyz";
    Text text = {0};
    for (long long i = 0; i < pieces; i++) {
        append(&text, &letters[i % 26], 1);
        if (i % 3 == 0)
            append(&text, ", ", 2);
        if (i % 16 == 0) {
            char digits[24];
            append(&text, digits, snprintf(digits, sizeof digits, "%lld", i));
        }
    }
    return text;
}

int main(int argc, char **argv) {
    double start = now();
    Text text = build(atoll(argv[1]));
    double seconds = now() - start;
    long long hash = 0;
    for (int64_t i = 0; i < text.length; i++)
        hash = (hash * 31 + text.data[i]) % 1000000007;
    printf("strings %g %lld\n", seconds, hash);
}
