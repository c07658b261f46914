/* Trees of texts. They are made from a command's JSON, so that its keys are listed in one place,
 * and programs get each new one as it comes. */
#include <stdlib.h>
#include <string.h>

#include "api/handle.h"
#include "base/utf8.h"

#define SEPARATORS " \n,:"

struct tipsy_data {
    char *key, *text;
    tipsy_data *items;
    slong count, capacity;
};

/* Each reader starts at its first character, and returns what follows its last. */

static const char *read_string(char **out, const char *at)
{
    strbuf text = {0};
    for (at++; *at != '"';) {
        if (at[0] != '\\') {
            const size_t plain = strcspn(at, "\"\\");
            strbuf_add_span(&text, at, (slong)plain);
            at += plain;
        } else if (at[1] == 'u') {
            const char digits[] = {at[2], at[3], at[4], at[5], '\0'};
            utf8_append(&text, strtoul(digits, NULL, 16));
            at += 6;
        } else {
            strbuf_add_char(&text, at[1]);
            at += 2;
        }
    }
    *out = strbuf_release(&text);
    return at + 1;
}

static const char *read_value(tipsy_data *out, const char *at)
{
    if (*at == '"') {
        return read_string(&out->text, at);
    }
    if (*at != '{' && *at != '[') {
        const size_t length = strcspn(at, SEPARATORS "}]");
        out->text = *at == 'n' ? NULL : string_copy_span(at, length);
        return at + length;
    }
    const bool keyed = *at++ == '{';
    for (at += strspn(at, SEPARATORS); *at != '}' && *at != ']'; at += strspn(at, SEPARATORS)) {
        RESERVE(out->items, out->capacity, out->count + 1);
        tipsy_data *item = &out->items[out->count++];
        *item = (tipsy_data){0};
        if (keyed) {
            at = read_string(&item->key, at);
            at += strspn(at, SEPARATORS);
        }
        at = read_value(item, at);
    }
    return at + 1;
}

tipsy_data *data_new(const char *json)
{
    tipsy_data *root = NEW_ARRAY(tipsy_data, 1);
    read_value(root, json);
    return root;
}

static void data_clear(tipsy_data *data)
{
    for (slong i = 0; i < data->count; i++) {
        data_clear(&data->items[i]);
    }
    flint_free(data->items);
    flint_free(data->key);
    flint_free(data->text);
}

void tipsy_data_free(tipsy_data *root)
{
    if (root != NULL) {
        data_clear(root);
        flint_free(root);
    }
}

size_t tipsy_data_count(const tipsy_data *data)
{
    return data != NULL ? (size_t)data->count : 0;
}

const tipsy_data *tipsy_data_item(const tipsy_data *data, size_t index)
{
    return index < tipsy_data_count(data) ? &data->items[index] : NULL;
}

const tipsy_data *tipsy_data_member(const tipsy_data *data, const char *key)
{
    for (size_t i = 0; i < tipsy_data_count(data); i++) {
        if (data->items[i].key != NULL && strcmp(data->items[i].key, key) == 0) {
            return &data->items[i];
        }
    }
    return NULL;
}

const char *tipsy_data_key(const tipsy_data *data)
{
    return data != NULL ? data->key : NULL;
}

const char *tipsy_data_text(const tipsy_data *data)
{
    return data != NULL ? data->text : NULL;
}
