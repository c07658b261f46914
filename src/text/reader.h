/* A file as the reader of a format sees it: as lines of words, or as rows of cells. The reader's
 * messages name no place; reader_finish adds it. {.file = file} is before the first line. */
#ifndef TEXT_READER_H
#define TEXT_READER_H

#include "base/memory.h"
#include "text/delimited/rows.h"

typedef struct {
    const text_file *file;
    slong place; /* the line that a failure names: the current one, or 0 for the whole file */
    bool placed; /* the failure names its place already */

    text_line line;    /* trimmed */
    text_line unsplit; /* its words are split off as they are asked for */
    index_list starts; /* of those, in the line */
    char *copies;      /* words and pieces, each where it stands in the line */
    slong capacity;

    delimited rows; /* once they are opened */

    name_table declared; /* names that the file gives a meaning, for its later lines */
    index_list meanings;
    strbuf scratch; /* for the format's own use; rewinding empties it */
} text_reader;

/* Releases the reader, puts the file and line before the message of a failure, and returns
 * `status`. */
tipsy_status reader_finish(text_reader *in, tipsy_status status, context *ctx);

/* Goes back to before the first line. */
void reader_rewind(text_reader *in);
/* Steps to the next line that is not blank and starts with no character of `comments`. Past the
 * last there are no words. */
bool reader_next_line(text_reader *in, const char *comments);

/* Splits the line as far as that word, if it has one. */
bool reader_has_word(text_reader *in, slong index);

/* A word of the line, which holds as long as the line; "" past the last. */
static inline const char *reader_word(text_reader *in, slong index)
{
    const bool found = index < in->starts.count || reader_has_word(in, index);
    return found ? in->copies + in->starts.items[index] : "";
}

/* Whether it is `word`, in any case. */
bool reader_word_is(text_reader *in, slong index, const char *word);
/* Whether it is all digits, and then its value. */
bool reader_count(slong *count, text_reader *in, slong index);
/* The part [start, end) of the line, trimmed. It spoils the words and pieces that it touches. */
const char *reader_piece(text_reader *in, const char *start, const char *end);

/* Opens `rows`, unless they are open. */
tipsy_status reader_open_rows(text_reader *in, const char *comments, context *ctx);

/* A copy of `word` in `scratch`, which outlasts the line. */
const char *reader_keep(text_reader *in, const char *word);
/* Gives `name` a meaning of 0 or more, unless it has one. Returns the one that it then has. */
slong reader_declare(text_reader *in, const char *name, slong meaning);
/* -1 if it has none. */
slong reader_meaning(const text_reader *in, const char *name);

/* Whether the content shows a format. */
typedef bool format_test(text_reader *in);
/* Runs such a test, or gives false for NULL, and leaves the reader rewound. */
bool reader_fits(text_reader *in, format_test *test);

#endif
