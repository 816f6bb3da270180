// a | b, a & b and a - b. Unlike a map, the table of words keeps no order and holds their first
// bytes itself, so that a lookup touches one place in memory, which is known beforehand.
#include "hash.h"
#include "memory.h"
#include "pieces.h"
#include "string_parts.h"
#include "words.h"

typedef enum { NEW, IN_RIGHT_TEXT, LISTED } Mark;

typedef struct {
    VgmStub stub; // zero in a free slot
    char *bytes;
    uint64_t length : 62;
    uint64_t mark : 2;
} Slot;

// Open addressing, with a capacity that is a power of two.
typedef struct {
    Slot *slots;
    int64_t count;
    int64_t capacity;
} Table;

static Slot *home_of(const Table *table, VgmStub stub, const VgmString *word) {
    uint64_t hash = word->length <= VGM_STUB_BYTES
                        ? vgm_hash_pair((uint64_t)stub, (uint64_t)(stub >> 64))
                        : vgm_hash_string(word);
    return &table->slots[hash & (uint64_t)(table->capacity - 1)];
}

static VgmString word_in(const Slot *slot) {
    return (VgmString){slot->bytes, (int64_t)slot->length, 0};
}

static bool holds(const Slot *slot, VgmStub stub, const VgmString *word) {
    VgmString held = word_in(slot);
    return slot->stub == stub && (word->length <= VGM_STUB_BYTES || vgm_same_string(&held, word));
}

static inline Slot *find_or_add(Table *table, Slot *slot, VgmStub stub, const VgmString *word) {
    while (slot->stub != 0 && !holds(slot, stub, word))
        slot = slot + 1 < table->slots + table->capacity ? slot + 1 : table->slots;
    if (slot->stub == 0) {
        *slot = (Slot){stub, word->data, (uint64_t)word->length, NEW};
        table->count++;
    }
    return slot;
}

static void grow(Table *table, VgmSite site) {
    Table larger = {.capacity = table->capacity > 0 ? 2 * table->capacity : 2 * VGM_WORD_BATCH};
    larger.slots = vgm_allocate_aligned(larger.capacity, sizeof(Slot), site);
    memset(larger.slots, 0, (size_t)larger.capacity * sizeof(Slot));
    for (int64_t i = 0; i < table->capacity; i++) {
        const Slot *old = &table->slots[i];
        VgmString word = word_in(old);
        if (old->stub != 0)
            *find_or_add(&larger, home_of(&larger, old->stub, &word), old->stub, &word) = *old;
    }
    free(table->slots);
    *table = larger;
}

// Changes one mark to another on all words of the text, and lists those words if there is a list.
static void remark(Table *table, const VgmString *text, Mark from, Mark to, VgmVect *list,
                   VgmSite site) {
    VgmWords words = {.text = text};
    VgmString batch[VGM_WORD_BATCH];
    for (int32_t count; (count = vgm_next_words(&words, batch)) > 0;) {
        if (2 * (table->count + count) > table->capacity)
            grow(table, site);
        VgmStub stubs[VGM_WORD_BATCH];
        Slot *homes[VGM_WORD_BATCH];
        for (int32_t i = 0; i < count; i++) {
            stubs[i] = vgm_stub(text, &batch[i]);
            homes[i] = home_of(table, stubs[i], &batch[i]);
            __builtin_prefetch(homes[i]);
        }
        int32_t changed = 0;
        for (int32_t i = 0; i < count; i++) {
            Slot *slot = find_or_add(table, homes[i], stubs[i], &batch[i]);
            if (slot->mark == from) {
                slot->mark = to;
                batch[changed++] = batch[i];
            }
        }
        if (list && changed > 0)
            vgm_pieces_add(list, text, batch, changed, site);
    }
}

static void filter(VgmVect *out, const VgmString *a, const VgmString *b, Mark wanted,
                   VgmSite site) {
    *out = (VgmVect){0};
    Table table = {0};
    remark(&table, b, NEW, IN_RIGHT_TEXT, NULL, site);
    remark(&table, a, wanted, LISTED, out, site);
    free(table.slots);
}

void vgm_words_common(VgmVect *out, const VgmString *a, const VgmString *b, VgmSite site) {
    filter(out, a, b, IN_RIGHT_TEXT, site);
}

void vgm_words_without(VgmVect *out, const VgmString *a, const VgmString *b, VgmSite site) {
    filter(out, a, b, NEW, site);
}

void vgm_words_union(VgmVect *out, const VgmString *a, const VgmString *b, VgmSite site) {
    *out = (VgmVect){0};
    Table table = {0};
    remark(&table, a, NEW, LISTED, out, site);
    remark(&table, b, NEW, LISTED, out, site);
    free(table.slots);
}
