/* Turns a model into the matrices of all rounds, and finds the closed forms of their entries. */
#include "engines/rounds/schedule/schedule.h"

#include <stdlib.h>

#define LIMIT_OPERATIONS WORD(500000)

/* What building needs to remember. */
typedef struct {
    schedule *s;
    const binding *point;
    slong **chances; /* for each distance: NULL, or the operations of the model's chances */
    slong distances;
    index_list entry_of; /* for each operation so far: its index among the entries, or -1 */
} builder;

static void require(schedule *s, requirement rule)
{
    rule.slack = operations_binary(&s->operations, EXPR_SUB, operations_integer(&s->operations, 1),
                                   rule.value);
    RESERVE(s->requirements, s->requirement_capacity, s->requirement_count + 1);
    s->requirements[s->requirement_count++] = rule;
}

static void require_spinner(schedule *s, slong state, const binding *scope)
{
    const model *m = s->model;
    for (slong i = 0; i < m->guard_count; i++) {
        const slong value = operations_add_expr(&s->operations, m->guards[i].value, scope);
        require(s, (requirement){.value = value, .name = m->guards[i].name, .state = state});
    }
    if (m->total != NULL) {
        const slong value = operations_add_expr(&s->operations, m->total, scope);
        require(s, (requirement){.value = value, .is_total = true, .state = state});
    }
}

static const slong *chances_at(builder *b, slong state)
{
    const model *m = b->s->model;
    const slong run = m->uses_distance ? FLINT_MAX(m->distance[state], 1) : 0;
    if (b->chances[run] == NULL) {
        const fmpq distance = {run, 1};
        const binding with_distance = {"d", &distance, b->point};
        const binding *scope = m->uses_distance ? &with_distance : b->point;
        require_spinner(b->s, state, scope);
        b->chances[run] = NEW_ARRAY(slong, m->chance_count);
        for (slong i = 0; i < m->chance_count; i++) {
            b->chances[run][i] = operations_add_expr(&b->s->operations, m->chances[i], scope);
        }
    }
    return b->chances[run];
}

static void add_entry(builder *b, slong state, slong target, slong chance)
{
    schedule *s = b->s;
    while (b->entry_of.count <= chance) {
        index_list_push(&b->entry_of, -1);
    }
    if (b->entry_of.items[chance] < 0) {
        b->entry_of.items[chance] = s->entries.count;
        index_list_push(&s->entries, chance);
        if (s->model->checks_rows) {
            require(s, (requirement){.value = chance, .state = state, .target = target});
        }
    }
    index_list_push(&s->target, target);
    index_list_push(&s->entry, b->entry_of.items[chance]);
}

static int compare_moves(const void *left, const void *right)
{
    const model_move *a = *(const model_move *const *)left, *b = *(const model_move *const *)right;
    if (a->target != b->target) {
        return a->target < b->target ? -1 : 1;
    }
    return (a->chance > b->chance) - (a->chance < b->chance);
}

static void add_row(builder *b, slong state)
{
    const model *m = b->s->model;
    operation_list *operations = &b->s->operations;
    const slong *chances = chances_at(b, state);
    const slong count = m->first_move[state + 1] - m->first_move[state];
    const model_move **moves = NEW_ARRAY(const model_move *, count);
    for (slong k = 0; k < count; k++) {
        moves[k] = &m->moves[m->first_move[state] + k];
    }
    qsort(moves, (size_t)count, sizeof *moves, compare_moves);
    for (slong k = 0; k < count;) {
        const slong target = moves[k]->target;
        slong sum = operations_integer(operations, 0);
        for (; k < count && moves[k]->target == target; k++) {
            const slong weight = operations_number(operations, moves[k]->weight);
            const slong term =
                operations_binary(operations, EXPR_MUL, weight, chances[moves[k]->chance]);
            sum = operations_binary(operations, EXPR_ADD, sum, term);
        }
        if (!operations_is_integer(operations, sum, 0)) {
            add_entry(b, state, target, sum);
        }
    }
    flint_free(moves);
}

static void require_row_sum(schedule *s, slong state)
{
    slong sum = operations_integer(&s->operations, 0);
    for (slong k = s->first[state]; k < s->entry.count; k++) {
        sum = operations_binary(&s->operations, EXPR_ADD, sum, s->entries.items[s->entry.items[k]]);
    }
    require(s, (requirement){.value = sum, .is_total = true, .state = state});
}

static void add_rows(schedule *s, const binding *point)
{
    const model *m = s->model;
    builder b = {.s = s, .point = point, .distances = 2};
    for (slong state = 0; m->uses_distance && state < m->states; state++) {
        b.distances = FLINT_MAX(b.distances, m->distance[state] + 1);
    }
    b.chances = NEW_ARRAY(slong *, b.distances);
    for (slong state = 0; state < m->states && s->operations.count <= LIMIT_OPERATIONS; state++) {
        if (m->role[state] == STATE_LIVE) {
            add_row(&b, state);
            if (m->checks_rows) {
                require_row_sum(s, state);
            }
        }
        s->first[state + 1] = s->entry.count;
    }
    for (slong i = 0; i < b.distances; i++) {
        flint_free(b.chances[i]);
    }
    flint_free(b.chances);
    index_list_clear(&b.entry_of);
}

/* Whether a base that may be negative has an exponent that may vary. */
static bool may_alternate(const operation_list *operations)
{
    for (slong i = 0; i < operations->count; i++) {
        const operation *op = &operations->items[i];
        if (op->kind == EXPR_POW && operations->items[op->right].kind != EXPR_NUMBER &&
            (operations->items[op->left].kind != EXPR_NUMBER ||
             fmpq_sgn(operations->items[op->left].number) < 0)) {
            return true;
        }
    }
    return false;
}

static void find_forms(schedule *s, slong phase)
{
    const round_class rounds = {s->period, phase};
    piecewise *forms = s->forms[phase] = NEW_ARRAY(piecewise, s->operations.count);
    for (slong i = 0; i < s->operations.count; i++) {
        const operation *op = &s->operations.items[i];
        if (op->left < 0) {
            piecewise_set_leaf(forms + i, op->kind == EXPR_NUMBER ? op->number : NULL, rounds);
        } else {
            piecewise_apply(forms + i, op->kind, forms + op->left, forms + op->right, rounds,
                            &s->fault);
        }
    }
    for (slong e = 0; e < s->entries.count; e++) {
        const piecewise *form = forms + s->entries.items[e];
        if (form->count == 0) {
            s->has_closed_forms = false;
        } else if (fmpz_cmp(piecewise_last(form)->start, s->settled) > 0) {
            fmpz_set(s->settled, piecewise_last(form)->start);
        }
    }
}

static tipsy_status build(schedule *s, const binding *point, context *ctx)
{
    add_rows(s, point);
    if (s->operations.count > LIMIT_OPERATIONS) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the chances of one round take more than the limit of %ld different "
                    "operations; use a smaller game, or a spinner without d",
                    LIMIT_OPERATIONS);
    }
    operations_needed(&s->needed, &s->operations, &s->entries);
    s->period = may_alternate(&s->operations) ? 2 : 1;
    for (slong phase = 0; phase < s->period; phase++) {
        find_forms(s, phase);
    }
    return schedule_check(s, ctx);
}

tipsy_status schedule_new(schedule **out, const model *m, const binding *point, context *ctx)
{
    schedule *s = NEW_ARRAY(schedule, 1);
    *s = (schedule){.model = m, .states = m->states, .has_closed_forms = true};
    s->first = NEW_ARRAY(slong, m->states + 1);
    fmpz_one(s->settled);
    const tipsy_status status = build(s, point, ctx);
    if (status != TIPSY_OK) {
        schedule_free(s);
        s = NULL;
    }
    *out = s;
    return status;
}

void schedule_free(schedule *s)
{
    for (slong phase = 0; phase < s->period; phase++) {
        for (slong i = 0; i < s->operations.count; i++) {
            piecewise_clear(&s->forms[phase][i]);
        }
        flint_free(s->forms[phase]);
    }
    flint_free(s->first);
    flint_free(s->requirements);
    index_list_clear(&s->target);
    index_list_clear(&s->entry);
    index_list_clear(&s->entries);
    index_list_clear(&s->needed);
    operations_clear(&s->operations);
    fmpz_clear(s->fault.round);
    fmpz_clear(s->settled);
    flint_free(s);
}

slong schedule_form_count(const schedule *s)
{
    return s->period * s->entries.count;
}

const piecewise *schedule_form(const schedule *s, slong form)
{
    return &s->forms[form / s->entries.count][s->entries.items[form % s->entries.count]];
}

static bool is_always_zero(const schedule *s, slong entry)
{
    bool zero = true;
    for (slong phase = 0; phase < s->period; phase++) {
        const piecewise *form = schedule_form(s, phase * s->entries.count + entry);
        zero = zero && form->count > 0 && piecewise_find_sign(form, 1) == NULL;
    }
    return zero;
}

bool schedule_is_end(const schedule *s, slong state)
{
    const model *m = s->model;
    bool absorbing = m->absorbing_rows_end;
    for (slong k = s->first[state]; absorbing && k < s->first[state + 1]; k++) {
        absorbing = s->target.items[k] == state || is_always_zero(s, s->entry.items[k]);
    }
    return absorbing || m->role[state] != STATE_LIVE;
}
