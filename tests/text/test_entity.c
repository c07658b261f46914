/* Where a reference ends, and which characters it stands for. */
#include "text/entity.h"

#include <criterion/criterion.h>
#include <string.h>

static void stands_for(const char *text, uint32_t first, uint32_t second)
{
    const entity found = entity_scan(text);
    cr_expect(found.length == (slong)strlen(text) && found.count == (first > 0) + (second > 0) &&
                  (first == 0 || (found.codes[0] == first && found.codes[1] == second)),
              "%s", text);
}

Test(text_entity, names_from_the_first_to_the_last)
{
    stands_for("&AElig;", 0xC6, 0);
    stands_for("&CounterClockwiseContourIntegral;", 0x2233, 0);
    stands_for("&nvlt;", '<', 0x20D2);
    stands_for("&zwnj;", 0x200C, 0);
    stands_for("&EACUTE;", 0, 0);
    stands_for("&CounterClockwiseContourIntegrals;", 0, 0);
}

Test(text_entity, numbers_are_those_of_characters)
{
    stands_for("&#0065;", 'A', 0);
    stands_for("&#X10ffff;", 0x10FFFF, 0);
    stands_for("&#x110000;", 0, 0);
    stands_for("&#6a;", 0, 0);
    stands_for("&#x;", 0, 0);
}

Test(text_entity, an_ampersand_alone_is_none)
{
    cr_expect_eq(entity_scan("&").length + entity_scan("&;").length + entity_scan("&amp").length +
                     entity_scan("& b;").length + entity_scan("&y=2;").length,
                 0);
}
