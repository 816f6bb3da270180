#include "sheet_layout.h"

#include "notation.h"
#include "real.h"

#include <inttypes.h>

static bool is_number_at(const VgmTable *row, int64_t column) {
    return vgm_is_number(row->cells[column].text);
}

static bool has_empty_corner(const VgmTable *row) {
    return vgm_span_is(row->cells[0].text, "|unnamed: 0");
}

// The value of a cell of a few plain digits, or else -1.
static int64_t small_whole_number(VgmSpan text) {
    int64_t value = span_length(text) >= 1 && span_length(text) <= 9 ? 0 : -1;
    for (const char *at = text.start; at < text.end && value >= 0; at++)
        value = is_decimal_digit(*at) ? value * 10 + (*at - '0') : -1;
    return value;
}

static bool is_year(VgmSpan text) {
    int64_t value = small_whole_number(text);
    return value >= 1800 && value <= 2200;
}

// Whether the cells from `first` on are start, start + 1 and so on.
static bool counts_across(const VgmTable *row, int64_t first, int64_t start) {
    for (int64_t i = first; i < row->count; i++)
        if (small_whole_number(row->cells[i].text) != start + i - first)
            return false;
    return true;
}

// Whether the first cells of the rows from `position` on are start, start + 1 and so on.
static bool counts_down(const VgmTable *table, const char *position, int64_t start) {
    VgmTable row = vgm_table_fork(table, position);
    bool counts = true;
    while (counts && vgm_table_next(&row))
        counts = small_whole_number(row.cells[0].text) == start++;
    vgm_table_close(&row);
    return counts;
}

// Whether the first column repeats the header, as in an adjacency or a distance table.
static bool is_cross_table(const VgmTable *header) {
    VgmTable row = vgm_table_fork(header, header->rest.start);
    int64_t column = 1;
    while (column < header->count && vgm_table_next(&row) &&
           vgm_span_equal(row.cells[0].text, header->cells[column].text))
        column++;
    bool repeats = column == header->count && column > 2 && !vgm_table_next(&row);
    vgm_table_close(&row);
    return repeats;
}

static _Noreturn void refuse_ambiguous_header(const VgmTable *row, const char *if_data) {
    vgm_source_fail(row->source, row->row_start,
                    "this row is ambiguous: it may be a header or data; if it is a header, put "
                    "\"# \" in front of it, and if it is data, %s",
                    if_data);
}

// pandas numbers unnamed columns 0,1,2, and gives every float below them a decimal point.
static bool is_pandas_header(const VgmTable *first) {
    if (first->count < 2 || !counts_across(first, 0, 0))
        return false;
    VgmTable row = vgm_table_fork(first, first->rest.start);
    bool all_floats = true, some_whole = false;
    while (all_floats && vgm_table_next(&row)) {
        for (int64_t i = 0; i < row.count; i++) {
            VgmSpan text = row.cells[i].text;
            all_floats &= vgm_span_has(text, '.') || vgm_span_has(text, 'e');
            some_whole |=
                span_length(text) > 2 && vgm_span_is((VgmSpan){text.end - 2, text.end}, ".0");
        }
    }
    vgm_table_close(&row);
    if (all_floats && !some_whole && first->count > 2)
        refuse_ambiguous_header(first, "write its 0 as 0.0");
    return all_floats && some_whole;
}

static bool is_header_of_years(const VgmTable *first, const VgmTable *second) {
    for (int64_t i = 1; i < first->count; i++)
        if (!is_year(first->cells[i].text) || is_year(second->cells[i].text) ||
            (i > 1 && small_whole_number(first->cells[i].text) <=
                          small_whole_number(first->cells[i - 1].text)))
            return false;
    if (first->count < 3)
        return false;
    if (!counts_across(first, 1, small_whole_number(first->cells[1].text)))
        refuse_ambiguous_header(first, "put a header above it");
    return true;
}

// Whether a row that has numbers wherever data would have them still names the columns.
static bool is_numeric_header(const VgmTable *first, const VgmTable *second) {
    if (first->count != second->count)
        return false;
    const int64_t last = first->count - 1;
    if (first->cells[last].quoted && !second->cells[last].quoted && first->cells[0].quoted &&
        small_whole_number(first->cells[last].text) >= 0)
        return true;
    if (is_number_at(first, 0))
        return is_pandas_header(first);

    bool from_zero = counts_across(first, 1, 0), from_one = counts_across(first, 1, 1);
    if (has_empty_corner(first)) {
        bool named = span_length(second->cells[0].text) > 0 && !is_number_at(second, 0);
        bool indexed = small_whole_number(second->cells[0].text) >= 0;
        if (named || (from_zero && indexed && first->count > 2) || is_cross_table(first) ||
            ((from_zero || from_one) && counts_down(first, second->row_start, from_one)))
            return true;
    } else if ((from_zero || from_one) &&
               vgm_span_is(first->cells[0].text, "id|index|name|label|node|row|key|sample")) {
        return true;
    }
    return is_header_of_years(first, second);
}

static bool could_be_data(const VgmTable *row) {
    if (is_number_at(row, 0))
        return true;
    for (int64_t i = 1; i < row->count; i++)
        if (!is_number_at(row, i))
            return false;
    return row->count > 1;
}

// Whether a row such as "Table 1" stands above a header of another width.
static bool is_numbered_title(const VgmTable *row) {
    VgmTable next = vgm_table_fork(row, row->rest.start);
    bool is_title = !is_number_at(row, 0) && vgm_table_next(&next) && next.count != row->count &&
                    !could_be_data(&next);
    vgm_table_close(&next);
    return is_title;
}

// Fails if a row above the data, and as wide as that, looks like data with a mistake in it.
static void check_header(const VgmTable *row, bool has_row_names) {
    int64_t first = has_row_names ? 1 : 0, numbers = 0, resembling = 0;
    for (int64_t i = first; i < row->count; i++) {
        VgmSpan text = row->cells[i].text;
        bool is_number = vgm_is_number(text);
        numbers += is_number && !is_year(text);
        resembling += is_number || (vgm_resembles_number(text) && !row->cells[i].quoted);
    }
    if (numbers == 0 && (resembling == 0 || resembling < row->count - first))
        return;
    while (first < row->count - 1 && is_number_at(row, first))
        first++;
    if (span_length(row->cells[first].text) == 0)
        vgm_table_fail_empty(row, first);
    vgm_source_fail(row->source, row->row_start,
                    "%s in column %" PRId64 " is %s (if this row is a header, put \"# \" in front "
                    "of it)",
                    quote_span(row->cells[first].text).text, row->margin + first + 1,
                    vgm_why_no_number(row->cells[first].text));
}

// Finds the first row that could be data, and the last row above it, or else fails.
static void find_data(VgmTable *row, const char **above) {
    enum { MOST_ROWS_ABOVE = 50 };
    const char *start = row->rest.start;
    for (int32_t i = 0; i <= MOST_ROWS_ABOVE && vgm_table_next(row); i++) {
        if (could_be_data(row) && !is_numbered_title(row))
            return;
        *above = row->row_start;
    }
    // Blame the first cell that keeps a row from being data, sparing what may be the header.
    row->rest.start = start;
    if (!vgm_table_next(row))
        vgm_source_fail(row->source, row->source->text.end - 1, "the file holds no numbers");
    check_header(row, row->count > 1 && !is_number_at(row, 0));
    if (row->row_start == *above)
        vgm_source_fail(row->source, row->row_start, "no row of numbers follows this line");
    vgm_table_next(row);
    vgm_table_require_width(row, row->count, row->row_start);
    VgmNotation notation = {.delimiter = row->delimiter};
    for (int64_t i = row->count > 1; i < row->count; i++)
        vgm_notation_read(&notation, row, i);
    vgm_source_fail(row->source, row->row_start, "no row of numbers follows this line");
}

static void check_rows_above(const VgmTable *table, const VgmSheetLayout *layout,
                             const VgmTable *header) {
    VgmTable row = vgm_table_fork(table, table->rest.start);
    while (vgm_table_next(&row) && row.row_start < layout->first_row) {
        bool is_last = row.row_start == header->row_start;
        if (row.count == layout->width || (is_last && row.written_count == layout->width))
            check_header(&row, layout->row_names != VGM_NO_ROW_NAMES);
        else if (is_last && row.count == 1)
            check_header(&row, false);
        // Below a header, a short row is a broken row and no title.
        if (row.count == layout->width && header->count < layout->width && row.count > 1 &&
            layout->row_names != VGM_DECLARED_ROW_NAMES && !row.bad_quote)
            vgm_table_require_width(header, layout->width, row.row_start);
    }
    vgm_table_close(&row);
}

// Under one word, "1,5" may be a row of two numbers or a column with a decimal comma.
static void check_single_title(const VgmTable *title, const VgmTable *first) {
    if (title->delimiter != ',' || title->written_count > 1 || title->rest.start < first->row_start)
        return;
    VgmTable row = vgm_table_fork(first, first->row_start);
    bool ambiguous = true;
    while (ambiguous && vgm_table_next(&row))
        ambiguous = row.count == 2 && !vgm_span_has(row.cells[0].text, '.') &&
                    is_number_at(&row, 0) && row.cells[1].text.start[-1] == ',' &&
                    small_whole_number(row.cells[1].text) >= 0;
    vgm_table_close(&row);
    if (ambiguous)
        vgm_source_fail(
            first->source, first->row_start,
            "the rows are ambiguous: they may be two columns, or one with decimal "
            "commas; name both columns in the header, or make \"sep=;\" the first line");
}

// Decides what a row of another width than the data, directly above it, stands for.
static void fit_odd_header(const VgmTable *header, const VgmTable *first, VgmSheetLayout *layout) {
    bool lacks_corner = header->count == first->count - 1;
    // R leaves out the corner, and quotes its row names.
    if (lacks_corner && header->cells[0].quoted && first->cells[0].quoted &&
        !first->cells[1].quoted) {
        layout->row_names = VGM_DECLARED_ROW_NAMES;
    } else if (header->count == 1) {
        check_single_title(header, first);
    } else if (lacks_corner && layout->row_names == VGM_TEXT_ROW_NAMES) {
        check_header(header, false);
    } else if (header->delimiter != VGM_BLANKS && header->written_count != first->count) {
        vgm_table_require_width(first, header->count, header->row_start);
    } else if (lacks_corner && header->delimiter == VGM_BLANKS &&
               (counts_down(first, first->row_start, 0) ||
                counts_down(first, first->row_start, 1))) {
        refuse_ambiguous_header(header, "name the first column too");
    }
}

VgmSheetLayout vgm_sheet_layout(const VgmTable *table) {
    const char *above = NULL;
    VgmTable first = vgm_table_fork(table, table->rest.start);
    find_data(&first, &above);
    VgmTable header = vgm_table_fork(table, above ? above : table->rest.end);
    bool has_header = vgm_table_next(&header);

    VgmSheetLayout layout = {.first_row = first.row_start, .width = first.count};
    if (!is_number_at(&first, 0))
        layout.row_names = VGM_TEXT_ROW_NAMES;
    bool header_fits = has_header && header.count == first.count;
    VgmTable second = vgm_table_fork(table, first.rest.start);
    if (!header_fits && vgm_table_next(&second) && is_numeric_header(&first, &second)) {
        layout.first_row = second.row_start;
        layout.row_names = has_empty_corner(&first)   ? VGM_DECLARED_ROW_NAMES
                           : is_number_at(&second, 0) ? VGM_NO_ROW_NAMES
                                                      : VGM_TEXT_ROW_NAMES;
    } else if (has_header) {
        if (header_fits && layout.width > 1 && has_empty_corner(&header))
            layout.row_names = VGM_DECLARED_ROW_NAMES;
        if (!header_fits)
            fit_odd_header(&header, &first, &layout);
        check_rows_above(table, &layout, &header);
    }
    vgm_table_close(&first);
    vgm_table_close(&second);
    vgm_table_close(&header);
    return layout;
}
