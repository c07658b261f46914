/* Builds and reads the list of pieces. */
#include "engines/rounds/forms/piecewise.h"

#include "base/memory.h"

void piecewise_clear(piecewise *f)
{
    for (slong i = 0; i < f->count; i++) {
        fmpz_clear(f->pieces[i].start);
        exp_ratio_clear(&f->pieces[i].form);
    }
    flint_free(f->pieces);
    *f = (piecewise){0};
}

void piecewise_push(piecewise *f, const fmpz_t start, const exp_ratio *form, int sign)
{
    if (f->count > 0 && piecewise_last(f)->sign == sign &&
        exp_ratio_equal(&piecewise_last(f)->form, form)) {
        return;
    }
    RESERVE(f->pieces, f->capacity, f->count + 1);
    piece *added = &f->pieces[f->count++];
    *added = (piece){.sign = sign};
    fmpz_init_set(added->start, start);
    exp_ratio_set(&added->form, form);
}

void piecewise_set_leaf(piecewise *out, const fmpq *number, round_class rounds)
{
    const fmpz first = rounds.period - rounds.phase;
    const fmpq one = {1, 1};
    exp_ratio form = {0};
    exp_ratio_set_geometric(&form, number != NULL ? number : &one, NULL);
    if (number == NULL) {
        fmpq_poly_shift_left(form.top.terms[0].poly, form.top.terms[0].poly, 1);
    }
    piecewise_push(out, &first, &form, exp_poly_final_sign(&form.top));
    exp_ratio_clear(&form);
}

const piece *piecewise_last(const piecewise *f)
{
    return &f->pieces[f->count - 1];
}

const fmpz *piecewise_find_sign(const piecewise *f, int sign)
{
    for (slong i = 0; i < f->count; i++) {
        if (f->pieces[i].sign == sign) {
            return f->pieces[i].start;
        }
    }
    return NULL;
}

const fmpz *piecewise_end(const piecewise *f, slong index)
{
    return index + 1 < f->count ? f->pieces[index + 1].start : NULL;
}
