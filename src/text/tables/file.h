/* The printed tables of a LaTeX, Markdown, CSV or TSV file. Opening a file only finds its tables,
 * so that a fault in one does not keep another from being read. */
#ifndef TEXT_TABLES_FILE_H
#define TEXT_TABLES_FILE_H

#include "text/file.h"
#include "text/tables/grid.h"
#include "text/tex/macros.h"
#include "text/tex/traced_text.h"

/* A comment "tipsy: WORDS", which says what the next table shows. */
typedef struct {
    text_span words;
    slong line;   /* 0 if there is no comment */
    bool partial; /* "tipsy-part" follows: the table has only some points of the sweep */
} table_comment;

typedef struct {
    text_span body;              /* its rows */
    text_span whole;             /* in LaTeX: from its \begin to past its \end */
    slong first_line, last_line; /* last_line is 0 if the table is never closed */
    table_comment comment;
    bool math;   /* its cells are in math mode */
    bool nested; /* it stands in a cell of another table */
} found_table;

typedef struct table_file table_file;

/* A markup. Adding one is one file and one row in markups.c. */
typedef struct {
    const char *what;       /* a table's name in messages: "tabular" */
    const char *comment;    /* an example of its comment */
    const char *extensions; /* parted by spaces: ".tex .ltx" */
    void (*find)(table_file *file);
    tipsy_status (*read)(table_grid *grid, table_file *file, const found_table *table,
                         context *ctx);
    /* Appends the plain text of a cell's source. */
    void (*to_plain)(traced_text *out, const table_file *file, const found_table *table,
                     text_span source);
} table_markup;

extern const table_markup table_markup_latex, table_markup_markdown, table_markup_delimited;

struct table_file {
    const text_file *text;
    bool with_matrices; /* pmatrix, \bordermatrix and their like count as tables */
    const table_markup *markup;
    found_table *tables; /* in the order in which they begin */
    slong count, capacity;
    table_comment waiting; /* the last comment, until a table takes it */
    slong stray_line;      /* of the first comment that no table follows, or 0 */
    tex_macros macros;
    index_list line_starts;
    char delimiter; /* of a delimited file, once it is read */
};

/* A file whose tables are yet to be found. */
void table_file_init(table_file *file, const text_file *text);
/* The same, and finds them. The markup is told by the file's extension, else by its content. `text`
 * must outlive `file`. */
void table_file_open(table_file *file, const text_file *text);
void table_file_clear(table_file *file);

/* Adds the cells of one table to the empty `grid`. */
tipsy_status table_file_read(table_grid *grid, table_file *file, const found_table *table,
                             context *ctx);

/* A cell's LaTeX, or an empty span if its plain text serves as a formula. */
text_span table_file_cell_latex(const table_file *file, const table_cell *cell);

/* The line of data[offset], from 1. Logarithmic. */
slong table_file_line(const table_file *file, slong offset);

/* Finds the tables that the file has in this markup. */
void table_file_find(table_file *file, const table_markup *markup);
/* For markups: a table begins at `offset`, and takes the waiting comment. */
found_table *table_file_add_table(table_file *file, slong offset);
/* For markups: takes note of a comment's text if it is one of ours. */
void table_file_add_comment(table_file *file, text_span text);
/* For markups: adds to `grid` the cell with this source. */
void table_file_add_cell(table_grid *grid, const table_file *file, const found_table *table,
                         text_span source);

#endif
