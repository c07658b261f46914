/* Takes the chosen tables of a file through the steps of steps.h. */
#include "verify/audit.h"

#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "verify/steps.h"

/* Tables in a row that have the same query, which is then solved once. */
typedef struct {
    table_file *file;
    const audit_request *wanted;
    const slong *tables; /* indices into those of the file */
    slong count;
    table_reading reading;
} table_group;

static void add_table(const table_group *group, slong member)
{
    table_report *report = group->reading.report;
    table_sweep *sweep = group->reading.sweep;
    RESERVE(report->tables, report->table_capacity, report->table_count + 1);
    report_table *table = &report->tables[report->table_count++];
    *table = (report_table){.file = report_keep(report, group->reading.file),
                            .line = group->file->tables[group->tables[member]].first_line,
                            .index = group->tables[member],
                            .point_count = sweep->count,
                            .owns_points = member == 0};
    for (slong k = 0; k < sweep->swept_count; k++) {
        names_add(&table->swept, sweep->known.items[k]);
    }
    table->points =
        member > 0 ? table[-1].points : _fmpq_vec_init(sweep->count * sweep->swept_count + 1);
    fmpq *next = table->points;
    for (slong point = 0; member == 0 && point < sweep->count; point++) {
        for (const binding *name = table_sweep_at(sweep, point); name != NULL; name = name->next) {
            fmpq_set(next++, name->value);
        }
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

/* Fills `grid` and `values`, and makes cells of the report from them. */
static tipsy_status read_table(table_grid *grid, headed_values *values, const table_group *group,
                               slong member, context *ctx)
{
    const table_reading *reading = &group->reading;
    const found_table *table = &group->file->tables[group->tables[member]];
    const slong first = reading->report->count;
    TRY(table_file_read(grid, group->file, table, ctx));
    if (reading->sweep->asked.summary) {
        drop_starts(grid);
    }
    TRY(headed_values_read(values, grid, table->first_line, reading, ctx));
    TRY(headed_values_place(values, table->comment.partial, reading, ctx));
    add_table(group, member);
    cells_add(values, group->file, group->wanted->mark, reading);
    if (reading->report->count == first && !table->comment.partial) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_VALUE, reading->file, table->first_line,
                         "the %s has no cell to check; it needs numbers under measures such as "
                         "E(1) or G_7(d)",
                         group->file->markup->what);
    }
    return TIPSY_OK;
}

static tipsy_status check_group(const table_group *group, const text_list *arguments, context *ctx)
{
    const table_reading *reading = &group->reading;
    const slong first = reading->report->count;
    const slong query_line =
        group->wanted->game.count > 0 ? 0 : group->file->tables[group->tables[0]].comment.line;
    tipsy_status status = table_sweep_init(reading->sweep, arguments, ctx);
    if (status != TIPSY_OK && query_line > 0) {
        text_locate_error(ctx, reading->file, query_line);
    }
    TRY(status);
    for (slong member = 0; status == TIPSY_OK && member < group->count; member++) {
        table_grid grid = {0};
        headed_values values = {0};
        status = read_table(&grid, &values, group, member, ctx);
        headed_values_clear(&values);
        table_grid_clear(&grid);
    }
    if (status == TIPSY_OK) {
        status = solve_and_judge(first, arguments, query_line, reading, ctx);
    }
    if (status == TIPSY_OK) {
        misnamed_find(first, arguments, reading, ctx);
    }
    table_sweep_clear(reading->sweep);
    return status;
}

static bool same_comment(const table_file *file, slong a, slong b)
{
    const text_span x = file->tables[a].comment.words;
    const text_span y = file->tables[b].comment.words;
    return span_length(x) == span_length(y) &&
           memcmp(file->text->data + x.start, file->text->data + y.start, (size_t)span_length(x)) ==
               0;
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
    table_sweep sweep;
    table_group group = {
        .file = file, .wanted = wanted, .reading = {&sweep, report, file->text->name}};
    const slong first_cell = report->count, first_skip = report->skip_count;
    index_list chosen = {0};
    tipsy_status status = choose_tables(&chosen, report, file, wanted, ctx);
    for (slong next = 0; status == TIPSY_OK && next < chosen.count; next += group.count) {
        group.tables = chosen.items + next;
        group.count = 1;
        while (next + group.count < chosen.count &&
               same_comment(file, group.tables[0], group.tables[group.count])) {
            group.count++;
        }
        text_list arguments = {0};
        status = choose_arguments(&arguments, file, &file->tables[group.tables[0]], wanted, ctx);
        status = status == TIPSY_OK ? check_group(&group, &arguments, ctx) : status;
        texts_clear(&arguments);
    }
    for (slong i = first_cell; status == TIPSY_OK && i < report->count; i++) {
        report->counts[report->cells[i].verdict]++;
        report->tables[report->cells[i].table].counts[report->cells[i].verdict]++;
    }
    if (report->skip_count > first_skip) {
        qsort(report->skips + first_skip, (size_t)(report->skip_count - first_skip),
              sizeof *report->skips, compare_skips);
    }
    index_list_clear(&chosen);
    return status;
}
