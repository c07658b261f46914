/* Random chains, written in each format: each reads back as it was made, and none that is cut off
 * reads as another chain. */
#include "sources/chainfile/listing.h"
#include "support/bytes.h"
#include "support/run.h"

enum {
    MOST_STATES = 6,
    EIGHTHS = 8
};

/* Each row shares out eight eighths, and no row is a lone loop. */
typedef struct {
    slong states, transitions;
    slong share[MOST_STATES][MOST_STATES];
} sample;

static sample draw(flint_rand_t random)
{
    sample made = {.states = 2 + (slong)n_randint(random, MOST_STATES - 1)};
    for (slong from = 0; from < made.states; from++) {
        for (slong k = 0; k < EIGHTHS; k++) {
            const slong to = k == 0 ? from + 1 : (slong)n_randint(random, (ulong)made.states);
            made.transitions += made.share[from][to % made.states]++ == 0;
        }
    }
    return made;
}

/* Formats for printf: of the state and transition counts; of a state; of from, to and a decimal's
 * whole part and thousandths. */
typedef struct {
    const char *head, *column, *row, *entry, *row_end;
    bool dense, states_its_size;
} layout;

static const layout layouts[] = {
    {"", "", "", "%.0s%.0s%s.%s,", "\n", true, true},
    {"state", ";%s", "\r%s", ";%.0s%.0s%s,%s", "", true, true},
    {"%s %s\n", "", "", "%s %s %s.%s\n", "", false, true},
    {"@type: DTMC\n@nr_states\n%s\n@model\n", "", "state %s\n action 0\n", "%.0s %s : %s.%s\n", "",
     false, true},
    {"dtmc\n", "", "", "%s\t%s %s.%s\r\n", "", false, false},
    {"from\tto\tprob\n", "", "", "%s\t%s\t%s,%s\n", "", false, false},
    {"", "", "", "%s,%s,%s.%s\n", "", false, false},
};

static void append_filled(strbuf *out, const char *format, slong a, slong b, slong share)
{
    char texts[4][24];
    snprintf(texts[0], sizeof texts[0], "%ld", a);
    snprintf(texts[1], sizeof texts[1], "%ld", b);
    snprintf(texts[2], sizeof texts[2], "%ld", share / EIGHTHS);
    snprintf(texts[3], sizeof texts[3], "%03ld", share % EIGHTHS * 125);
    strbuf_printf(out, format, texts[0], texts[1], texts[2], texts[3]);
}

static void append_sample(strbuf *out, const sample *made, const layout *how)
{
    append_filled(out, how->head, made->states, made->transitions, 0);
    for (slong to = 0; to < made->states; to++) {
        append_filled(out, how->column, to, 0, 0);
    }
    for (slong from = 0; from < made->states; from++) {
        append_filled(out, how->row, from, 0, 0);
        for (slong to = 0; to < made->states; to++) {
            if (how->dense || made->share[from][to] > 0) {
                append_filled(out, how->entry, from, to, made->share[from][to]);
            }
        }
        strbuf_add(out, how->row_end);
    }
}

static bool matches(const model *m, const sample *made)
{
    bool same = m->states == made->states && m->move_count == made->transitions;
    fmpq_t wanted;
    fmpq_init(wanted);
    for (slong from = 0; same && from < m->states; from++) {
        for (slong i = m->first_move[from]; i < m->first_move[from + 1]; i++) {
            fmpq_set_si(wanted, made->share[from][m->moves[i].target], EIGHTHS);
            same &= fmpq_equal(wanted, m->moves[i].weight) != 0;
        }
    }
    fmpq_clear(wanted);
    return same;
}

typedef enum {
    READS_THE_SAME,
    READS_OTHERWISE,
    IS_REFUSED
} reading;

static void hear_of_ends(void *is_noted, const char *note)
{
    *(bool *)is_noted |= strstr(note, "taken as ends") != NULL;
}

static reading read_back(const sample *made, const char *text, slong length)
{
    const model_rules rules = {0};
    bool is_noted = false;
    context ctx = {.on_note = hear_of_ends, .listener = &is_noted};
    params names = {0};
    text_file file;
    model m;
    reading result = IS_REFUSED;
    cr_assert_eq(text_from_bytes(&file, "f", text, length, &ctx), TIPSY_OK);
    model_init(&m, &rules);
    chain_listing listing = {.m = &m, .parameters = &names};
    if (chain_file_read(&listing, &file, &ctx) == TIPSY_OK &&
        listing_build(&listing, &ctx) == TIPSY_OK) {
        /* A cut near the start can leave "0" or "1": a chain with nothing to ask about. */
        result = matches(&m, made) ? READS_THE_SAME : m.move_count ? READS_OTHERWISE : IS_REFUSED;
        /* A matrix with names may leave out the rows of its ends, so a cut between rows is noted.
         */
        const bool kept_states = m.states == made->states && strchr(text, ';') != NULL;
        result = result == READS_OTHERWISE && is_noted && kept_states ? IS_REFUSED : result;
    }
    listing_clear(&listing);
    model_clear(&m);
    text_clear(&file);
    params_clear(&names);
    context_clear(&ctx);
    return result;
}

Test(sources_chainfile, whole_files_read_back_and_cut_ones_never_mislead)
{
    flint_rand_t random;
    flint_rand_init(random);
    strbuf text = {0};
    for (slong round = 0; round < 40; round++) {
        const sample made = draw(random);
        for (const layout *how = layouts; how < layouts + COUNT_OF(layouts); how++) {
            strbuf_truncate(&text, 0);
            append_sample(&text, &made, how);
            cr_assert_eq(read_back(&made, text.data, text.length), READS_THE_SAME, "%s", text.data);
            for (slong cut = 0; how->states_its_size && cut < text.length; cut++) {
                if (read_back(&made, text.data, cut) == READS_OTHERWISE) {
                    cr_assert_fail("%.*s", (int)cut, text.data);
                }
            }
        }
    }
    strbuf_clear(&text);
    flint_rand_clear(random);
}
