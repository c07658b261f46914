/* Finds a matrix's names. Numbers are taken for names only on strong signs, so that a matrix that
 * has lost a row or a column is refused rather than read as a smaller one. */
#include "sources/chainfile/table/frame.h"

#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/table/headings.h"

const char *const side_names[SIDES] = {"row", "column"};

/* "to a" is also a product. */
static bool is_prefixed(const char *text)
{
    return ascii_lower(text[0]) == 't' && ascii_lower(text[1]) == 'o' && text[2] == ' ';
}

/* Whether a cell can hardly be an entry. */
static bool is_name(const chain_table *table, slong row, slong column)
{
    const char *text = table_text(table, row, column);
    const cell_kind kind = table_kind(table, row, column);
    return kind == CELL_WORDS ||
           (kind == CELL_FORMULA && !chance_is_rest(table->listing, text) &&
            (expr_is_name(text) || is_prefixed(text) || heading_automatic_number(text) >= 0));
}

/* As "from" and "state" do; but "start" is as likely one of the states. */
static bool says_states(const chain_table *table, slong row, slong column)
{
    const char *text = table_text(table, row, column);
    const heading said = heading_of(text);
    return said.role == HEADING_STATE ? strpbrk(text, "0123456789") == NULL
                                      : said.role <= HEADING_TO && said.is_firm;
}

/* Whether the column's cells all come in the first row, each once, and are at least `fewest`. */
static bool repeats_header(const chain_table *table, slong column, slong fewest)
{
    enum {
        UNSEEN,
        ABOVE,
        BESIDE
    };
    unsigned char *seen = NEW_ARRAY(unsigned char, table->sheet.texts.count);
    for (slong other = 0; other < table->width; other++) {
        seen[table_id(table, 0, other)] |= other != column ? ABOVE : UNSEEN;
    }
    slong found = 0;
    bool repeats = true;
    for (slong row = 1; repeats && row < table->height; row++) {
        const slong text = table_id(table, row, column);
        const bool matches = text != 0 && seen[text] == ABOVE;
        const bool is_last = row == table->height - 1 && found > 0;
        repeats = matches ||
                  (is_last && (text == 0 || heading_says_total(table_text(table, row, column))));
        found += matches;
        seen[text] = BESIDE;
    }
    flint_free(seen);
    return repeats && found >= fewest;
}

bool matrix_names_its_rows(chain_table *table)
{
    return table->width > 1 && table_id(table, 0, 0) == 0 && table->height <= table->width &&
           repeats_header(table, 0, table->width - 1);
}

static bool comes_below(const chain_table *table, slong text)
{
    const cell_sheet *sheet = &table->sheet;
    slong cell = table->height > 1 ? sheet->rows[table->first + 1].start : sheet->count;
    while (cell < sheet->count && sheet->cells[cell] != text) {
        cell++;
    }
    return cell < sheet->count;
}

/* "q,1-q" above "1-q,q" repeats itself too. */
static bool may_be_corner(const chain_table *table, slong column)
{
    const cell_kind kind = table_kind(table, 0, column);
    return kind == CELL_EMPTY || kind == CELL_WORDS ||
           (is_name(table, 0, column) && !comes_below(table, table_id(table, 0, column)));
}

/* The column that repeats the first row, or -1. Row numbers may do so before the true names, and
 * entries of 0 and 1 may do so anywhere. */
static slong find_repeated_names(const chain_table *table)
{
    enum {
        MOST_TRIED = 8
    };
    slong found = -1;
    for (slong column = 0, tried = 0; column < table->width && tried < MOST_TRIED; column++) {
        const bool is_numeric = table_is_chance(table, 1, column);
        const bool is_said = says_states(table, 0, column);
        const bool likely =
            found < 0 ? column == 0 || !is_numeric || is_said : found == column - 1 && is_said;
        if (likely && !table_is_chance(table, 0, column)) {
            const slong fewest =
                !is_said && (column > 0 || (is_numeric && table_id(table, 0, 0) != 0)) ? 2 : 1;
            tried++;
            found = may_be_corner(table, column) && repeats_header(table, column, fewest) ? column
                                                                                          : found;
        }
    }
    return found;
}

/* What the first row holds, and the table's shape without the totals that say what they are. */
typedef struct {
    slong words, others; /* others are neither names nor empty */
    slong height, width;
} survey;

static survey survey_table(const chain_table *table)
{
    survey s = {.height = table->height, .width = table->width};
    bool ends_in_totals = false;
    for (slong column = 0; column < table->width; column++) {

        s.words += table_kind(table, 0, column) == CELL_WORDS;
        s.others += !is_name(table, 0, column) && table_id(table, 0, column) != 0 &&
                    !chance_is_rest(table->listing, table_text(table, 0, column));
        s.width -= heading_says_total(table_text(table, 0, column));
        ends_in_totals |= heading_says_total(table_text(table, table->height - 1, column));
    }
    s.height -= ends_in_totals && table->height > 1;
    return s;
}

/* The first column that holds no chance from row `first` on, or -1. Where the shape has no room for
 * names, short ones are taken for formulas. */
static slong find_text_column(const chain_table *table, slong first, const survey *s)
{
    for (slong column = 0; column < table->width && first < s->height; column++) {
        slong row = first, words = 0;
        for (; row < s->height && table_kind(table, row, column) >= CELL_FORMULA &&
               !chance_is_rest(table->listing, table_text(table, row, column));
             row++) {
            words += table_kind(table, row, column) == CELL_WORDS;
        }
        const bool has_room = s->width > s->height - first;
        const bool is_headed = first > 0 && (table_id(table, 0, column) == 0 || words > 0);
        if (row == s->height &&
            (is_headed ||
             (has_room && (column == 0 || (is_name(table, first, column) && row > first + 1))))) {
            return column;
        }
    }
    return -1;
}

static bool has_header(const chain_table *table, const survey *s)
{
    if (table_id(table, 0, 0) == 0) {
        return table_kind(table, 0, 1) != CELL_CHANCE;
    }
    if (s->others > 0) {
        return (s->height == s->width + 1 && table_counts_across(table, 0)) ||
               (s->height <= s->width && says_states(table, 0, 0) &&
                table_counts_down(table, 0, 1, s->height) && s->height > 2) ||
               (s->height == s->width && says_states(table, 0, 0) &&
                table_counts_across(table, 1)) ||
               (s->height >= s->width && s->words > s->others);
    }
    if (s->height == s->width) {
        return s->words > 0 || find_text_column(table, 1, s) >= 0;
    }
    return s->height > s->width || s->words > 1 || find_text_column(table, 0, s) < 0;
}

static slong find_names_column(const chain_table *table, slong first, const survey *s)
{
    enum {
        FEWEST_NUMBERED = 3 /* 0 above 1 may be chances */
    };
    const slong column = find_text_column(table, first, s);
    const slong rows = s->height - first;
    if (column >= 0 || (first > 0 && table_id(table, 0, 0) == 0)) {
        return FLINT_MAX(column, 0);
    }
    const bool is_headed =
        first > 0 && (says_states(table, 0, 0) || heading_says_row_number(table_text(table, 0, 0)));
    const bool numbered = table_counts_down(table, 0, first, s->height);
    return s->width == rows + 1 &&
                   ((is_headed && rows > 1) || (numbered && rows >= FEWEST_NUMBERED))
               ? 0
               : -1;
}

/* R and pandas leave out the corner. */
static bool lacks_corner(chain_table *table)
{
    if (table->height < 2 || table_id(table, 0, 0) == 0 ||
        table_count(table, 0) != table->width - 1 ||
        table_count(table, table->height - 1) != table->width) {
        return false;
    }
    const survey s = survey_table(table);
    const bool is_header =
        s.others == 0 || (table->height == table->width && table_counts_across(table, 0));
    const bool rows_named =
        table_kind(table, 1, 0) >= CELL_FORMULA || table_counts_down(table, 0, 1, s.height);
    table_add_corner(table);
    return repeats_header(table, 0, table->width - 1) ||
           (is_header && ((rows_named && !table->bare_commas) || repeats_header(table, 0, 1) ||
                          (rows_named && s.others == 0 && s.height == s.width)));
}

/* Left of the names may stand row numbers, or one word for all the rows. */
static bool is_margin(const chain_table *table, slong column, slong first)
{
    slong filled = 0;
    for (slong row = first; row < table->height; row++) {
        filled += table_id(table, row, column) != 0;
    }
    const bool unheaded = heading_says_row_number(table_text(table, 0, column));
    return first > 0 && unheaded &&
           (table_counts_down(table, column, first, survey_table(table).height) ||
            (filled == 1 && says_states(table, first, column)));
}

static void find_names(matrix_frame *frame, chain_table *table)
{
    if (table->layout == LAYOUT_NAMED_MATRIX) {
        return;
    }
    if (!lacks_corner(table) && table->shift > 0) {
        table_start_at(table, table->first);
    }
    frame->names[SIDE_ROWS] = find_repeated_names(table);
    if (frame->names[SIDE_ROWS] < 0) {
        const survey s = survey_table(table);
        const bool headed = has_header(table, &s);
        frame->names[SIDE_COLUMNS] = headed ? 0 : -1;
        frame->names[SIDE_ROWS] = find_names_column(table, headed, &s);
    }
}

void frame_init(matrix_frame *frame, chain_table *table)
{
    *frame = (matrix_frame){.table = table};
    find_names(frame, table);
    const slong first = frame->names[SIDE_COLUMNS] + 1, names = frame->names[SIDE_ROWS];
    for (slong row = first; row < table->height; row++) {
        index_list_push(&frame->lines[SIDE_ROWS], row);
    }
    for (slong column = 0; column < table->width; column++) {
        if (column != names && (column > FLINT_MIN(names, 2) || !is_margin(table, column, first))) {
            index_list_push(&frame->lines[SIDE_COLUMNS], column);
        }
    }
}

void frame_clear(matrix_frame *frame)
{
    for (matrix_side side = SIDE_ROWS; side < SIDES; side++) {
        index_list_clear(&frame->lines[side]);
        flint_free(frame->state[side]);
    }
}

const char *frame_name(const matrix_frame *frame, matrix_side side, slong index)
{
    const slong line = frame->lines[side].items[index], names = frame->names[side];
    if (names < 0) {
        return "";
    }
    return side == SIDE_ROWS ? table_text(frame->table, line, names)
                             : table_text(frame->table, names, line);
}

const char *frame_entry(const matrix_frame *frame, matrix_side side, slong index, slong across)
{
    return table_entry(frame->table,
                       frame->lines[SIDE_ROWS].items[side == SIDE_ROWS ? index : across],
                       frame->lines[SIDE_COLUMNS].items[side == SIDE_ROWS ? across : index]);
}

void frame_visit(const matrix_frame *frame, matrix_side side, slong index)
{
    table_visit(frame->table, side == SIDE_ROWS ? frame->lines[side].items[index] : 0);
}

const char *frame_corner(const matrix_frame *frame)
{
    return frame->names[SIDE_COLUMNS] == 0 ? table_text(frame->table, 0, frame->names[SIDE_ROWS])
                                           : "";
}
