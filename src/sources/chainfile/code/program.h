/* A matrix as it is typed in Python, R, MATLAB, Mathematica, Julia, SageMath, Maple, PARI, Maxima
 * or JSON. Nothing is run. Brackets, a few calls, factors and transpositions are understood, and
 * anything else that touches the matrix is refused. Spans here are of tokens. */
#ifndef SOURCES_CHAINFILE_CODE_PROGRAM_H
#define SOURCES_CHAINFILE_CODE_PROGRAM_H

#include "sources/chainfile/table/table.h"
#include "text/code.h"

typedef struct {
    int32_t start, end;
    const char *factor; /* or NULL; in a cell of no tokens, its text */
} literal_cell;

typedef enum {
    SHAPE_LIST,   /* values in the order typed, perhaps over several rows of one bracket */
    SHAPE_ROWS,   /* made of lists */
    SHAPE_TRIPLES /* from, to and chance in each row */
} literal_shape;

/* It owns nothing: its cells and names lie in the program's pool. */
typedef struct {
    literal_shape shape;
    slong first, rows, columns;
    bool is_turned;     /* the pool has it column by column; triples start with "to" */
    text_span names[2]; /* in the pool: of the rows, and of the columns */
    text_span states;   /* in the pool: those that a list of transitions declares */
    const char *corner; /* what R calls the two sides, or NULL */
    slong uneven;       /* 1 + the token that starts a row of another length, or 0 */
    slong origin;       /* its first bracket, which what is made of it inherits */
    bool is_column;     /* a list that runs down, as [1; 2] does */
    bool is_from_r, is_dictionary, has_rates;
} literal;

typedef struct {
    text_span scalar; /* empty for a literal */
    literal value;
    slong end;     /* of its statement, from where on it holds */
    slong earlier; /* the definition of the same name before this one, or -1 */
} definition;

typedef struct program {
    /* literal_read, for the brackets and calls that it hands their parts to. */
    tipsy_status (*read_inner)(literal *out, struct program *p, text_span span, context *ctx);
    chain_listing *listing;
    text_reader *text;
    code_tokens code;
    literal_cell *pool;
    slong pool_count, pool_capacity;
    name_table variables;
    index_list latest; /* for each of those, its last definition */
    definition *definitions;
    slong definition_count, definition_capacity;
    slong steps_left; /* so that names that multiply come to an end */
    strbuf word;
} program;

/* Reads all the statements, and gives the one matrix that they define. */
tipsy_status program_read(literal *matrix, program *p, context *ctx);
/* A token's text, which holds until the next call of this or of the three below. */
const char *program_word(program *p, slong token);
/* The definition of the name at this token that is in force there, or NULL. */
definition *program_find(program *p, slong token);
void program_define(program *p, slong token, definition added);
/* Refuses what stands at this token. */
tipsy_status program_refuse(program *p, slong token, context *ctx);
tipsy_status program_spend(program *p, slong steps, context *ctx);

/* The token where a literal starts within the span, or -1 if it is a scalar. */
slong literal_find(program *p, text_span span);
/* The span holds one. */
tipsy_status literal_read(literal *out, program *p, text_span span, context *ctx);
void literal_transpose(literal *value);
literal_cell literal_at(const program *p, const literal *value, slong row, slong column);
void pool_add(program *p, literal_cell cell);

/* Whether a name stands at `at`, with a bracket after it and before `end`. */
bool syntax_is_call(const code_tokens *code, slong at, slong end);
bool syntax_has_commas(const code_tokens *code, slong open);
/* The bracket that follows Julia's "Float64" or "Rational{Int}", or -1. */
slong syntax_past_type(const code_tokens *code, slong at);

/* An argument of a call, or an item in brackets. */
typedef struct {
    text_span key; /* of "key = value" or "key: value"; or empty */
    text_span value;
} code_item;

/* Takes the next item off `rest`, up to a comma or semicolon; or, `by_blanks`, to a gap between two
 * values. Returns false at the end. */
bool item_take(code_item *item, const program *p, text_span *rest, bool by_blanks);

/* What stands in a bracket: values, rows, or the keys and values of a dictionary. */
tipsy_status brackets_read(literal *out, program *p, text_span inside, context *ctx);
/* Each item is a row, which its key names. */
tipsy_status brackets_read_rows(literal *out, program *p, text_span inside, context *ctx);
/* The call of the name at this token; or, at an opening brace, JSON's object around a matrix. */
tipsy_status call_read(literal *out, program *p, slong token, context *ctx);
bool call_is_known(const program *p, slong token);
bool call_is_object(program *p, slong open);
/* Names one side by the list in `span`; or both, by R's list of two. */
tipsy_status call_take_names(text_span *names, program *p, text_span span, context *ctx);
tipsy_status call_take_both_names(literal *value, program *p, text_span span, context *ctx);

/* Appends a scalar in the syntax of expr_parse, or what a string stands for. */
tipsy_status scalar_append(strbuf *out, program *p, text_span span, context *ctx);

#endif
