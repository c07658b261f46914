/* Finds the part of a cell's source that holds its formula. */
#include "base/ascii.h"
#include "text/printed_number.h"
#include "text/tables/file.h"
#include "text/tex/reader.h"

/* From the first dollar sign to the last; empty unless there are two. */
static text_span between_dollars(const char *data, text_span span)
{
    while (span.start < span.end && data[span.start] != '$') {
        span.start++;
    }
    while (span.start < span.end && data[span.end - 1] != '$') {
        span.end--;
    }
    return span_length(span) > 1 ? span : (text_span){0};
}

/* Without the footnote marks and the punctuation at its end. */
static size_t bare_length(const char *text)
{
    return ascii_unpunctuated_length(text, (size_t)printed_unmarked_length(text));
}

/* Whether the cell prints no more than this part of it does. */
static bool prints_all(const table_cell *printed, const table_file *file, text_span part)
{
    traced_text plain = {0};
    tex_typeset(&plain, file->text->data, part, &file->macros, false);
    const bool all = bare_length(printed->text) == bare_length(strbuf_text(&plain.text));
    traced_text_clear(&plain);
    return all;
}

/* What stands around the dollars is left out only if it prints nothing, as markup does. */
text_span table_file_cell_latex(const table_file *file, const table_cell *cell)
{
    const char *data = file->text->data;
    const text_span dollars = between_dollars(data, cell->source);
    number_parts number;
    if (printed_scan(&number, cell->text, '.')) {
        return (text_span){0};
    }
    const bool whole = span_length(dollars) > 0 ? !prints_all(cell, file, dollars)
                                                : file->markup == &table_markup_latex;
    return whole ? span_trimmed(data, cell->source) : dollars;
}
