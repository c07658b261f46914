#include "verify/audit.h"

#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "verify/cells.h"
#include "verify/choose.h"
#include "verify/true_values.h"

/* Tables in a row that have the same query, which is then solved once. */
typedef struct {
    table_file *file;
    const audit_request *wanted;
    const slong *places;
    slong count;
    text_list arguments;
    table_sweep sweep;
    table_reading reading;
    slong query_line; /* of its comment; 0 if it is on the command line */
} table_group;

static void add_table(table_group *group, slong member)
{
    table_report *report = group->reading.report;
    const table_sweep *sweep = &group->sweep;
    report_table *table = report_add_table(report);
    table->file = report_keep(report, group->reading.file);
    table->place = group->places[member];
    table->line = group->file->places[table->place].first_line;
    table->point_count = sweep->count;
    for (slong k = 0; k < sweep->swept_count; k++) {
        names_add(&table->swept, sweep->known.items[k]);
    }
    table->owns_points = member == 0;
    table->points =
        member > 0 ? table[-1].points : _fmpq_vec_init(sweep->count * sweep->swept_count + 1);
    for (slong point = 0; member == 0 && point < sweep->count; point++) {
        table_sweep_point(table->points + point * sweep->swept_count, sweep, point);
    }
}

/* "3/4 at 2" also names a start with that value. Several may have it, so it is not checked. */
static void drop_starts(table_grid *grid)
{
    for (slong i = 0; i < grid->count; i++) {
        slong depth = 0;
        char *at = grid->cells[i].text;
        for (; *at != '\0' && (depth > 0 || !ascii_starts_with(at, " at ")); at++) {
            depth += (*at == '(') - (*at == ')');
        }
        /* What is left of prose such as "value at r=0.1" would say less. */
        if (strchr(at, '=') == NULL) {
            *at = '\0';
        }
    }
}

static tipsy_status lay_out(table_entries *entries, table_grid *grid, table_group *group,
                            const table_place *place, context *ctx)
{
    TRY(table_file_read(grid, group->file, place, ctx));
    if (group->sweep.asked.summary) {
        drop_starts(grid);
    }
    TRY(table_entries_read(entries, grid, place->first_line, &group->reading, ctx));
    return table_entries_place(entries, place->comment.partial, &group->reading, ctx);
}

static tipsy_status read_table(table_group *group, slong member, context *ctx)
{
    const table_place *place = &group->file->places[group->places[member]];
    const slong first = group->reading.report->count;
    table_grid grid;
    table_entries entries = {0};
    tipsy_status status = lay_out(&entries, &grid, group, place, ctx);
    if (status == TIPSY_OK) {
        add_table(group, member);
        cells_add(&entries, group->file, group->wanted->mark, &group->reading);
    }
    if (status == TIPSY_OK && group->reading.report->count == first && !place->comment.partial) {
        status = TEXT_FAIL(ctx, TIPSY_ERROR_VALUE, group->reading.file, place->first_line,
                           "the %s has no cell to check; it needs numbers under measures such as "
                           "E(1) or G_7(d)",
                           group->file->markup->what);
    }
    table_entries_clear(&entries);
    table_grid_clear(&grid);
    return status;
}

static tipsy_status check_group(table_group *group, context *ctx)
{
    table_report *report = group->reading.report;
    const slong first = report->count;
    const tipsy_status status = table_sweep_init(&group->sweep, &group->arguments, ctx);
    if (status != TIPSY_OK && group->query_line > 0) {
        text_locate_error(ctx, group->reading.file, group->query_line);
    }
    TRY(status);
    for (slong member = 0; member < group->count; member++) {
        TRY(read_table(group, member, ctx));
    }
    TRY(truth_judge(first, &group->arguments, group->query_line, &group->reading, ctx));
    for (slong i = first; i < report->count; i++) {
        report->counts[report->cells[i].verdict]++;
        report->tables[report->cells[i].table].counts[report->cells[i].verdict]++;
    }
    return TIPSY_OK;
}

static bool same_comment(const table_file *file, slong a, slong b)
{
    const table_span x = file->places[a].comment.words;
    const table_span y = file->places[b].comment.words;
    return table_span_length(x) == table_span_length(y) &&
           memcmp(file->text->data + x.start, file->text->data + y.start,
                  (size_t)table_span_length(x)) == 0;
}

/* Checks the group that starts at chosen->items[*next], and moves past it. */
static tipsy_status check_next(slong *next, const index_list *chosen, table_group group,
                               context *ctx)
{
    group.places = chosen->items + *next;
    group.reading.sweep = &group.sweep;
    while (*next < chosen->count &&
           same_comment(group.file, group.places[0], chosen->items[*next])) {
        group.count++;
        ++*next;
    }
    const table_place *place = &group.file->places[group.places[0]];
    group.query_line = group.wanted->game.count > 0 ? 0 : place->comment.line;
    tipsy_status status = choose_arguments(&group.arguments, group.file, place, group.wanted, ctx);
    if (status == TIPSY_OK) {
        status = check_group(&group, ctx);
        table_sweep_clear(&group.sweep);
    }
    texts_clear(&group.arguments);
    return status;
}

static int compare_skips(const void *a, const void *b)
{
    const report_skip *x = a;
    const report_skip *y = b;
    return x->line != y->line ? (x->line > y->line) - (x->line < y->line)
                              : strcmp(x->what, y->what);
}

tipsy_status audit_file(table_report *report, table_file *file, const audit_request *wanted,
                        context *ctx)
{
    const table_group blank = {
        .file = file, .wanted = wanted, .reading = {.report = report, .file = file->text->name}};
    const slong first_skip = report->skip_count;
    index_list chosen = {0};
    tipsy_status status = choose_tables(&chosen, report, file, wanted, ctx);
    for (slong next = 0; status == TIPSY_OK && next < chosen.count;) {
        status = check_next(&next, &chosen, blank, ctx);
    }
    if (report->skip_count > first_skip) {
        qsort(report->skips + first_skip, (size_t)(report->skip_count - first_skip),
              sizeof *report->skips, compare_skips);
    }
    index_list_clear(&chosen);
    return status;
}
