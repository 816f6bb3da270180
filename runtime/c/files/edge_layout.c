#include "edge_layout.h"

#include "notation.h"

#include <inttypes.h>
#include <string.h>

#define FROM_WORDS "source|src|from|origin|tail|start|sender"
#define TO_WORDS "target|dst|dest|destination|tgt|to|end|receiver|recipient"
#define WEIGHT_WORDS "weight|weights|w|wt|cost|distance|dist|length|value|capacity"
#define IGNORED_WORDS "|unnamed: 0|id|index|key|type|kind|label|name|relation|timestamp|date|year"

enum { SAMPLED_ROWS = 64, ROWS_THAT_PROVE_NUMBERS = 1000 };

static bool is_number_at(const VgmTable *row, int64_t column) {
    return column < row->count && vgm_is_number(row->cells[column].text);
}

static bool has_numeric_ids(const VgmTable *row) {
    return is_number_at(row, 0) && is_number_at(row, 1);
}

static bool has_attributes(const VgmTable *row) {
    return row->delimiter == VGM_BLANKS && row->count > 2 && *row->cells[2].text.start == '{';
}

bool vgm_is_sure_header(VgmSpan from, VgmSpan to) {
    return vgm_span_is(from, "source|src|from") && vgm_span_is(to, "target|dst|to");
}

// The word without what marks it as an id, as in "source_id", or numbers it, as in "node 1".
static VgmSpan stem_of(VgmSpan word) {
    static const char *const endings[] = {"1", "2", "_a", "_b", " a", " b", "_", " ", "id", "node"};
    for (size_t i = 0; i < sizeof endings / sizeof *endings;) {
        int64_t length = (int64_t)strlen(endings[i]);
        if (span_length(word) > length &&
            vgm_span_is((VgmSpan){word.end - length, word.end}, endings[i])) {
            word.end -= length;
            i = 0;
        } else {
            i++;
        }
    }
    return word;
}

bool vgm_is_column_word(VgmSpan word) {
    VgmSpan stem = stem_of(word);
    return vgm_span_is(stem, FROM_WORDS
                       "|" TO_WORDS "|u|v|i|j|id|head|sink|node|nodea|nodeb|vertex|name|first|"
                       "second|left|right|parent|child|user|item|person|friend|follower|followee|"
                       "following|followed|caller|callee|citing|cited|page|link|city|station|gene|"
                       "protein|author|employee|manager|before|after|von|nach|quelle|ziel") ||
           vgm_span_take(&stem, "from_") || vgm_span_take(&stem, "to_") ||
           vgm_span_take(&stem, "source_") || vgm_span_take(&stem, "target_");
}

static bool has_foreign_delimiter(VgmSpan text) {
    return vgm_span_has(text, ',') || vgm_span_has(text, ';');
}

static int32_t score_row(const VgmTable *row) {
    if (row->count < 2 || row->bad_quote)
        return 0;
    VgmSpan from = row->cells[0].text, to = row->cells[1].text;
    if (vgm_is_sure_header(from, to))
        return 8;
    if (row->delimiter == VGM_BLANKS && (has_foreign_delimiter(from) || has_foreign_delimiter(to)))
        return 0;
    if (has_numeric_ids(row))
        return 4;
    if (row->delimiter != VGM_BLANKS)
        return row->count == 3 && is_number_at(row, 2) ? 3 : 2;
    // Blanks must not win a file whose names hold spaces from its true delimiter.
    bool fits = row->count == 2 || (row->count == 3 && is_number_at(row, 2));
    return fits || has_attributes(row) ? 2 : 0;
}

// The most common number of cells from this row on; of two, the one that comes later.
static int64_t usual_width(const VgmTable *first) {
    VgmTable row = vgm_table_fork(first, first->row_start);
    int64_t widths[SAMPLED_ROWS], usual = 0;
    for (int32_t rows = 0, most = 0; rows < SAMPLED_ROWS && vgm_table_next(&row); rows++) {
        widths[rows] = row.count;
        int32_t times = 0;
#pragma clang loop vectorize(disable) unroll(disable)
        for (int32_t i = 0; i <= rows; i++)
            times += widths[i] == row.count;
        if (times >= most) {
            most = times;
            usual = row.count;
        }
    }
    vgm_table_close(&row);
    return usual;
}

static int64_t find_column(const VgmTable *header, const char *words) {
    for (int64_t i = 0; i < header->count; i++)
        if (vgm_span_is(stem_of(header->cells[i].text), words))
            return i;
    return VGM_NO_COLUMN;
}

// What the rows below say about the first two cells of a row that may be a header.
typedef struct {
    bool any_rows;
    bool all_numeric;
    bool recur;   // one of the cells comes up again as an id
    bool similar; // some id is spelt like them, as node3 is like node1, or c like a
} Evidence;

static Evidence look_below(const VgmTable *candidate) {
    VgmSpan from = candidate->cells[0].text, to = candidate->cells[1].text, stem = stem_of(from);
    Evidence seen = {.all_numeric = true};
    VgmTable row = vgm_table_fork(candidate, candidate->rest.start);
    for (int64_t rows = 0; !seen.recur && vgm_table_next(&row); rows++) {
        if (seen.all_numeric && rows == ROWS_THAT_PROVE_NUMBERS)
            break;
        seen.any_rows = true;
        seen.all_numeric = seen.all_numeric && has_numeric_ids(&row);
        for (int64_t i = 0; i < 2 && i < row.count; i++) {
            VgmSpan id = row.cells[i].text;
            seen.recur |= vgm_span_equal(id, from) || vgm_span_equal(id, to);
            seen.similar |= span_length(from) == 1
                                ? span_length(id) == 1
                                : stem.end < from.end && span_length(id) > span_length(stem) &&
                                      !memcmp(id.start, stem.start, (size_t)span_length(stem));
        }
    }
    vgm_table_close(&row);
    return seen;
}

// pandas heads its index and two or three unnamed columns with ",0,1,2".
static bool is_pandas_header(const VgmTable *row) {
    static const char *const expected[] = {"", "0", "1", "2"};
    bool matches = row->count == 3 || row->count == 4;
    for (int64_t i = 0; matches && i < row->count; i++)
        matches = vgm_span_is(row->cells[i].text, expected[i]);
    return matches && row->rest.start < row->rest.end && *after_blanks(row->rest.start) == '0';
}

typedef enum { NO_HEADER, GUESSED_HEADER, SURE_HEADER } Verdict;

static Verdict judge_header(const VgmTable *row) {
    if (row->count < 2 || has_attributes(row))
        return NO_HEADER;
    if (is_pandas_header(row))
        return SURE_HEADER;
    for (int64_t i = 0; i < row->count; i++) {
        VgmSpan text = row->cells[i].text;
        bool is_corner = i == 0 && row->count > 2 && span_length(text) == 0;
        if (vgm_is_number(text) || (vgm_resembles_number(text) && !is_corner))
            return NO_HEADER;
    }
    VgmSpan from = row->cells[0].text, to = row->cells[1].text;
    bool in_words = vgm_is_column_word(from) && vgm_is_column_word(to);
    if (row->count == 2 && vgm_is_column_word(from) && vgm_span_is(to, "weight"))
        vgm_source_fail(row->source, row->row_start, "the header has only one column of ids");
    if (vgm_is_sure_header(from, to) || row->count > 3 ||
        (row->count == 3 &&
         (in_words || span_length(from) == 0 || vgm_span_is(row->cells[2].text, WEIGHT_WORDS))))
        return SURE_HEADER;
    Evidence below = look_below(row);
    bool likely = row->count == 3 || below.all_numeric || (in_words && !below.similar);
    return likely && below.any_rows && !below.recur ? GUESSED_HEADER : NO_HEADER;
}

// Whether a column beside well-named ids holds words, and so no weights.
static bool holds_text(const VgmTable *header, const VgmEdgeLayout *layout, int64_t column) {
    VgmTable row = vgm_table_fork(header, header->rest.start);
    bool is_text =
        vgm_is_column_word(layout->header_from.text) && vgm_is_column_word(layout->header_to.text);
    bool any_word = false;
    for (int32_t i = 0; is_text && i < SAMPLED_ROWS && vgm_table_next(&row); i++) {
        if (column >= row.count)
            continue;
        is_text = !is_number_at(&row, column);
        any_word |= !vgm_resembles_number(row.cells[column].text);
    }
    vgm_table_close(&row);
    return is_text && any_word;
}

static void choose_weight(const VgmTable *header, VgmEdgeLayout *layout) {
    int64_t candidates = 0, named = 0;
    layout->weight = VGM_NO_COLUMN;
    for (int64_t i = 0; i < header->count; i++) {
        VgmSpan name = header->cells[i].text;
        if (i == layout->from || i == layout->to || vgm_span_is(name, IGNORED_WORDS))
            continue;
        if (vgm_span_is(name, "weight")) {
            layout->weight = i;
            return;
        }
        bool is_named = vgm_span_is(name, WEIGHT_WORDS);
        if (!is_named && holds_text(header, layout, i))
            continue;
        if (is_named || named == 0)
            layout->weight = i;
        named += is_named;
        candidates++;
    }
    if (candidates > 1 && named != 1)
        vgm_source_fail(header->source, header->row_start,
                        "the header is ambiguous: %" PRId64 " of its columns could hold the "
                        "weights; call one of them \"weight\", or remove the others",
                        candidates);
}

static void choose_columns(const VgmTable *header, VgmEdgeLayout *layout) {
    layout->from = find_column(header, FROM_WORDS);
    layout->to = find_column(header, TO_WORDS);
    if (layout->from == VGM_NO_COLUMN || layout->to == VGM_NO_COLUMN) {
        layout->from = header->count > 2 && vgm_span_is(header->cells[0].text, "|unnamed: 0|id");
        layout->to = layout->from + 1;
    }
    layout->header_from = header->cells[layout->from];
    layout->header_to = header->cells[layout->to];
    choose_weight(header, layout);
}

// Whether the row stands above a header that numeric ids follow, and so cannot be an edge.
static bool is_above_header(const VgmTable *row) {
    VgmTable next = vgm_table_fork(row, row->rest.start);
    bool above = vgm_table_next(&next) && next.count >= 2 &&
                 vgm_is_sure_header(next.cells[0].text, next.cells[1].text) &&
                 (next.count != row->count || (vgm_table_next(&next) && has_numeric_ids(&next)));
    vgm_table_close(&next);
    return above;
}

// Moves on to the first row that is no title. Only a header or numeric ids prove that there were
// titles; above names, they are more likely broken edges.
static void skip_titles(VgmTable *row) {
    const char *start = row->row_start;
    int64_t width = usual_width(row);
    bool found = true;
    for (int32_t i = 0; found && i < SAMPLED_ROWS && !is_number_at(row, 0); i++) {
        bool names_columns = row->count >= 2 && vgm_is_column_word(row->cells[0].text) &&
                             vgm_is_column_word(row->cells[1].text);
        if (names_columns || has_attributes(row) || (row->count == width && !is_above_header(row)))
            break;
        found = vgm_table_next(row);
    }
    if (row->row_start != start && !(found && (has_numeric_ids(row) || judge_header(row)))) {
        row->rest.start = start;
        vgm_table_next(row);
    }
}

static void check_width(const VgmTable *row) {
    vgm_table_require_width(row, row->count, row->row_start);
    if (row->count == 1 && row->written_count > 1)
        vgm_table_fail_empty(row, 1);
    if (row->count == 1)
        vgm_source_fail(row->source, row->row_start,
                        "an edge needs two ids, but this line has one");
    if (row->count > 3 && !has_attributes(row))
        vgm_source_fail(row->source, row->row_start,
                        "an edge is two ids and perhaps a weight, but this line has %" PRId64
                        " cells; name the columns source, target and weight in a header, or for "
                        "an adjacency matrix use matx_to_graph(loadMatrix(...))",
                        row->count);
}

static VgmEdgeLayout find_layout(const VgmTable *table, bool is_ours) {
    VgmEdgeLayout layout = {.first_row = table->rest.end, .to = 1, .weight = VGM_NO_COLUMN};
    VgmTable row = vgm_table_fork(table, table->rest.start);
    if (vgm_table_next(&row)) {
        if (!is_ours)
            skip_titles(&row);
        Verdict verdict = is_ours && row.delimiter == VGM_BLANKS ? NO_HEADER : judge_header(&row);
        layout.has_header = verdict != NO_HEADER;
        layout.header_is_guessed = verdict == GUESSED_HEADER;
        layout.has_attributes = has_attributes(&row) && !row.cells[2].quoted;
        layout.model_row = row.row_start;
        layout.first_row = layout.has_header ? row.rest.start : row.row_start;
        layout.width = row.count;
        if (layout.has_header) {
            choose_columns(&row, &layout);
        } else {
            check_width(&row);
            layout.weight = row.count > 2 ? 2 : VGM_NO_COLUMN;
        }
    }
    vgm_table_close(&row);
    return layout;
}

static int32_t score_our_row(const VgmTable *row) {
    bool is_first = row->count >= 2 && vgm_span_is(row->cells[0].text, "source") &&
                    vgm_span_is(row->cells[1].text, "target");
    return row->delimiter == VGM_BLANKS ? 1 : is_first * 2 * SAMPLED_ROWS;
}

VgmTable vgm_edge_table_open(const VgmSource *source, bool is_ours, VgmEdgeLayout *layout) {
    VgmTable table = vgm_table_open(source, is_ours ? score_our_row : score_row);
    *layout = find_layout(&table, is_ours);
    table.rest.start = layout->first_row;
    return table;
}
