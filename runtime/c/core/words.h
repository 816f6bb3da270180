// Walks the words of a text.
#ifndef VGM_CORE_WORDS_H
#define VGM_CORE_WORDS_H

#include "../abi/values.h"

enum { VGM_WORD_BATCH = 32 };

// Starts with only `text` set.
typedef struct {
    const VgmString *text;
    int64_t block_end;
    uint64_t edges; // a bit for each start or end of a word that is left in the block
    bool in_word;   // at the end of the block
} VgmWords;

// Views of the next few words; none at the end. Whoever looks words up in a table can ask for the
// memory of a whole batch at once, and wait for it only once.
int32_t vgm_next_words(VgmWords *words, VgmString batch[VGM_WORD_BATCH]);

#endif
