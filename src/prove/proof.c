/* Lists of proofs, and their verdicts. */
#include "prove/proof.h"

void proof_clear(proof *p)
{
    char *owned[] = {p->game, p->claim, p->exact, p->latex, p->measure};
    for (slong i = 0; i < COUNT_OF(owned); i++) {
        flint_free(owned[i]);
    }
    names_clear(&p->domain);
    names_clear(&p->meanings);
    reasoning_clear(&p->why);
    counterexample_clear(&p->counter);
}

void proofs_clear(proof_list *list)
{
    for (slong i = 0; i < list->count; i++) {
        proof_clear(&list->items[i]);
    }
    flint_free(list->items);
    *list = (proof_list){0};
}

const char *proof_verdict_name(proof_verdict verdict)
{
    static const char *const names[] = {
        [PROOF_UNDECIDED] = "undecided", [PROOF_PROVED] = "proved", [PROOF_REFUTED] = "refuted"};
    return names[verdict];
}

bool proof_holds(const proof *p)
{
    return p->verdict == (p->expects_refutation ? PROOF_REFUTED : PROOF_PROVED);
}

proof_verdict proofs_verdict(const proof_list *list)
{
    proof_verdict verdict = PROOF_PROVED;
    for (slong i = 0; i < list->count; i++) {
        if (list->items[i].verdict == PROOF_UNDECIDED) {
            verdict = PROOF_UNDECIDED;
        } else if (!proof_holds(&list->items[i])) {
            return PROOF_REFUTED;
        }
    }
    return verdict;
}
