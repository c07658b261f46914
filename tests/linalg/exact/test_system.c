/* The exact check, and substitution, on systems small enough to solve by hand. */
#include <criterion/criterion.h>

#include "linalg/exact/substitution.h"

/* 3x - y = 1 and -x + 2y = 1, so x = 3/5 and y = 4/5. */
static slong first[] = {0, 2, 4};
static slong row[] = {0, 0, 1, 1};
static slong column[] = {0, 1, 1, 0};
static fmpz entry[] = {3, -1, 2, -1};
static fmpz right[] = {1, 1};
static const int_system pair = {{2, 4, NULL, first, row, column, NULL, {0}}, entry, right};

Test(linalg_exact, the_exact_check_refuses_what_is_no_solution)
{
    cr_assert(system_is_solved(&pair, &(scaled_vector){2, (fmpz[]){3, 4}, {5}}, 2));
    cr_assert_not(system_is_solved(&pair, &(scaled_vector){2, (fmpz[]){4, 7}, {5}}, 2));
    cr_assert_not(system_is_solved(&pair, &(scaled_vector){2, (fmpz[]){0, 0}, {0}}, 2));
}

Test(linalg_exact, substitution_finds_factors_that_the_denominator_missed)
{
    const int_system halves = {
        {2, 3, NULL, (slong[]){0, 1, 3}, (slong[]){0, 1, 1}, (slong[]){0, 1, 0}, NULL, {0}},
        (fmpz[]){2, 4, -1},
        right};
    substitution route;
    substitution_init(&route, &halves.shape);
    cr_assert_eq(route.waves.first[1], 0);
    scaled_vector x = {2, (fmpz[]){0, 0}, {1}};
    cr_assert(substitution_complete(&x, &route, &halves, 8, 2));
    cr_assert(x.numerators[0] == 4 && x.numerators[1] == 3 && *x.denominator == 8);
    scaled_vector short_of_bits = {2, (fmpz[]){0, 0}, {1}};
    cr_assert_not(substitution_complete(&short_of_bits, &route, &halves, 1, 2));
    substitution_clear(&route);
}

/* 3 x0 = 1 and 5 x1 = 1 form one wave, and 2 x2 = x0 + x1 + 1 the next: x = (10, 6, 23) / 30. */
Test(linalg_exact, a_wave_may_miss_several_factors)
{
    const int_system thirds = {{3,
                                5,
                                NULL,
                                (slong[]){0, 1, 2, 5},
                                (slong[]){0, 1, 2, 2, 2},
                                (slong[]){0, 1, 2, 0, 1},
                                NULL,
                                {0}},
                               (fmpz[]){3, 5, 2, -1, -1},
                               (fmpz[]){1, 1, 1}};
    substitution route;
    substitution_init(&route, &thirds.shape);
    scaled_vector x = {3, (fmpz[]){0, 0, 0}, {1}};
    cr_assert(substitution_complete(&x, &route, &thirds, 8, 2));
    cr_assert(x.numerators[0] == 10 && x.numerators[1] == 6 && x.numerators[2] == 23);
    cr_assert_eq(*x.denominator, 30);
    substitution_clear(&route);
}
