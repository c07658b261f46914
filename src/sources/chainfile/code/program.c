/* What a program's names stand for, and the pool of its literals' cells. */
#include "sources/chainfile/code/program.h"

const char *program_word(program *p, slong token)
{
    strbuf_truncate(&p->word, 0);
    code_append(&p->word, &p->code, token);
    return strbuf_text(&p->word);
}

tipsy_status program_refuse(program *p, slong token, context *ctx)
{
    p->text->place = code_at(&p->code, token)->line;
    if (code_is(&p->code, token, "...")) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "'...' leaves something out; save the matrix with all its entries");
    }
    return FAIL(
        ctx, TIPSY_ERROR_SYNTAX,
        "cannot tell what '%.40s' does here, since no program is run; keep the matrix alone, "
        "with its entries written out",
        program_word(p, token));
}

tipsy_status program_spend(program *p, slong steps, context *ctx)
{
    p->steps_left -= FLINT_MIN(steps, p->steps_left);
    return p->steps_left > 0
               ? TIPSY_OK
               : FAIL(ctx, TIPSY_ERROR_LIMIT,
                      "its names nest or multiply past all bounds; write the matrix out");
}

definition *program_find(program *p, slong token)
{
    const slong name = code_at(&p->code, token)->kind == TOKEN_NAME
                           ? names_find(&p->variables, program_word(p, token))
                           : -1;
    slong index = name >= 0 ? p->latest.items[name] : -1;
    while (index >= 0 && p->definitions[index].end > token && --p->steps_left > 0) {
        index = p->definitions[index].earlier;
    }
    p->steps_left = FLINT_MAX(p->steps_left, 0);
    return index >= 0 ? &p->definitions[index] : NULL;
}

void program_define(program *p, slong token, definition added)
{
    const slong name = names_add(&p->variables, program_word(p, token));
    if (name == p->latest.count) {
        index_list_push(&p->latest, -1);
    }
    added.earlier = p->latest.items[name];
    p->latest.items[name] = p->definition_count;
    RESERVE(p->definitions, p->definition_capacity, p->definition_count + 1);
    p->definitions[p->definition_count++] = added;
}

void pool_add(program *p, literal_cell cell)
{
    RESERVE(p->pool, p->pool_capacity, p->pool_count + 1);
    p->pool[p->pool_count++] = cell;
}

void literal_transpose(literal *value)
{
    const literal before = *value;
    if (value->shape == SHAPE_TRIPLES) {
        value->is_turned = !value->is_turned;
        return;
    }
    value->rows = before.columns;
    value->columns = before.rows;
    value->names[0] = before.names[1];
    value->names[1] = before.names[0];
    value->corner = NULL;
    value->is_column = value->rows > 1 && value->columns == 1;
    if (value->rows > 1 && value->columns > 1) {
        value->shape = SHAPE_ROWS;
        value->is_turned = !value->is_turned;
    }
}

literal_cell literal_at(const program *p, const literal *value, slong row, slong column)
{
    if (value->shape == SHAPE_TRIPLES) {
        return p
            ->pool[value->first + 3 * row + (value->is_turned && column < 2 ? 1 - column : column)];
    }
    return p->pool[value->first +
                   (value->is_turned ? column * value->rows + row : row * value->columns + column)];
}
