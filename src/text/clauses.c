/* The one list of a claim's condition words. */
#include "text/clauses.h"

#include <string.h>

#include "base/ascii.h"

static const char *const words[CLAUSE_WORDS] = {"for", "if", "when", "where"};

static bool spells(const char *text, const char *word)
{
    return ascii_starts_with(text, word) && !ascii_is_letter(text[strlen(word)]);
}

bool clause_starts_at(const char *text)
{
    for (slong i = 0; i < CLAUSE_WORDS; i++) {
        if (spells(text, words[i])) {
            return true;
        }
    }
    return false;
}

slong clause_find(const char **condition, const char *text, slong word)
{
    const size_t length = strlen(words[word]);
    for (const char *at = strchr(text, ' '); at != NULL; at = strchr(at + 1, ' ')) {
        if (spells(at + 1, words[word]) && at[1 + length] == ' ') {
            *condition = at + length + 2;
            return at - text;
        }
    }
    return -1;
}
