/* Scans the ordinary tokens of C# in a text, and finds them in a cache of its own.
 *
 * It is a fast path for lexing/lexer.py, and stops at any token that it is not sure of. Most of a lexer's time goes on
 * waiting for cached tokens to come from memory, so tokens are looked up in batches, with the loads started early.
 */
#include <Python.h>
#include <stdint.h>

#if defined(__GNUC__)
#define PREFETCH(address) __builtin_prefetch(address)
#define INLINE static inline __attribute__((always_inline))
#else
#define PREFETCH(address)
#define INLINE static inline
#endif

#define TABLE_SIZE 0x8000 /* These three are as in green/factory.py. */
#define HASH_MASK 0xFFFFFF
#define WIDEST_SHARED 120
#define BATCH 24
#define UNSURE (-1)

/* A str ends in a NUL, at which every loop here stops. `kind` is a constant wherever this is inlined. */
#define AT(index) PyUnicode_READ(kind, data, index)

typedef struct {
    PyObject *token;
    PyObject *text;
} Entry;

typedef struct {
    Py_ssize_t start, first, end, full_end;
    uint32_t hash; /* 0 for a token that is not shared. */
    uint64_t spelling[WIDEST_SHARED / 8 + 1];
} ScannedToken;

static Entry table[TABLE_SIZE];

INLINE int is_digit(Py_UCS4 c) { return c - '0' < 10; }

INLINE int is_name_start(Py_UCS4 c) { return (c | 32) - 'a' < 26 || c == '_'; }

INLINE int ends_line(Py_UCS4 c)
{
    return c <= '\r' ? c == '\n' || c == '\r' || c == 0 : c >= 0x85 && (c == 0x85 || c == 0x2028 || c == 0x2029);
}

/* The end of the comment at a slash, or `at` if the slash opens none. */
INLINE Py_ssize_t comment_end(int kind, const void *data, Py_ssize_t at)
{
    if (AT(at + 1) == '/') {
        while (!ends_line(AT(at))) {
            at++;
        }
        return AT(at) == 0 ? UNSURE : at;
    }
    if (AT(at + 1) != '*') {
        return at;
    }
    /* A long comment is found sooner by the lexer's search. */
    for (Py_ssize_t end = at + 2; AT(end) != 0 && end < at + 2000; end++) {
        if (AT(end) == '*' && AT(end + 1) == '/') {
            return end + 2;
        }
    }
    return UNSURE;
}

INLINE Py_ssize_t leading_end(int kind, const void *data, Py_ssize_t at)
{
    for (;;) {
        Py_UCS4 c = AT(at);
        if (c == ' ' || c == '\t' || c == '\n' || c == '\r') {
            at++;
            continue;
        }
        Py_ssize_t end = c == '/' ? comment_end(kind, data, at) : at;
        if (end <= at) {
            return end;
        }
        at = end;
    }
}

INLINE int starts_doc_comment(int kind, const void *data, Py_ssize_t at)
{
    Py_UCS4 mark = AT(at + 1);
    return (mark == '/' || mark == '*') && AT(at + 2) == mark && AT(at + 3) != mark && AT(at + 3) != '/';
}

INLINE Py_ssize_t trailing_end(int kind, const void *data, Py_ssize_t at)
{
    for (;;) {
        Py_UCS4 c = AT(at);
        if (c > '/' && c < 128) {
            return at;
        } else if (c == ' ' || c == '\t') {
            at++;
        } else if (c == '\n' || c == '\r') {
            return c == '\r' && AT(at + 1) == '\n' ? at + 2 : at + 1;
        } else if (c != '/') {
            return c > ' ' && c < 128 && c != '#' ? at : UNSURE;
        } else {
            Py_ssize_t end = starts_doc_comment(kind, data, at) ? at : comment_end(kind, data, at);
            if (end <= at) {
                return end;
            }
            at = end;
        }
    }
}

INLINE Py_ssize_t string_end(int kind, const void *data, Py_ssize_t at)
{
    Py_UCS4 c;
    while ((c = AT(++at)) != '"') {
        if (c == '\\') {
            c = AT(++at);
            if (c != '"' && c != '\\' && c != 'n' && c != 'r' && c != 't') {
                return UNSURE;
            }
        } else if (ends_line(c)) {
            return UNSURE;
        }
    }
    c = AT(at + 1);
    return c == '"' || (c | 32) == 'u' ? UNSURE : at + 1;
}

INLINE Py_ssize_t token_end(int kind, const void *data, Py_ssize_t at)
{
    Py_UCS4 c = AT(at);
    Py_ssize_t end = at;
    if (is_name_start(c)) {
        do {
            c = AT(++end);
        } while (is_name_start(c) || is_digit(c));
        return c >= 128 || c == '\\' ? UNSURE : end;
    }
    if (is_digit(c)) {
        do {
            c = AT(++end);
        } while (is_digit(c));
        return is_name_start(c) || c == '.' || end - at > 18 ? UNSURE : end;
    }
    switch (c) {
    case '(': case ')': case '{': case '}': case '[': case ']': case ',': case ';': case '~':
        return at + 1;
    case '"':
        return string_end(kind, data, at);
    case '.':
        return AT(at + 1) == '.' || is_digit(AT(at + 1)) ? UNSURE : at + 1;
    case '?': case ':':
        return AT(at + 1) == c ? UNSURE : at + 1;
    case '&': case '+': case '-': case '|': case '=':
        if (AT(at + 1) == c) {
            return AT(at + 2) == c ? UNSURE : at + 2;
        }
        return AT(at + 1) == '=' || (AT(at + 1) == '>' && (c == '=' || c == '-')) ? at + 2 : at + 1;
    case '<': case '>': case '!': case '%': case '^': case '*': case '/':
        return c == '<' && AT(at + 1) == c ? UNSURE : AT(at + 1) == '=' ? at + 2 : at + 1;
    default:
        return UNSURE;
    }
}

/* Copies a short ASCII token into `spelling`, and hashes it. */
INLINE uint32_t spell(int kind, const void *data, ScannedToken *scanned)
{
    Py_ssize_t width = scanned->full_end - scanned->start;
    if (width > WIDEST_SHARED) {
        return 0;
    }
    uint8_t *bytes = (uint8_t *)scanned->spelling;
    uint64_t hash = 0, all = 0;
    scanned->spelling[width / 8] = 0;
    if (kind == PyUnicode_1BYTE_KIND) {
        memcpy(bytes, (const char *)data + scanned->start, width);
    } else {
        for (Py_ssize_t index = 0; index < width; index++) {
            bytes[index] = (uint8_t)Py_MIN(AT(scanned->start + index), 128);
        }
    }
    for (Py_ssize_t word = 0; word * 8 < width; word++) {
        all |= scanned->spelling[word];
        hash = ((hash ^ (hash >> 29)) + scanned->spelling[word]) * UINT64_C(0x9E3779B97F4A7C15);
    }
    return all & UINT64_C(0x8080808080808080) ? 0 : (uint32_t)(hash >> 40) % HASH_MASK + 1;
}

INLINE int scan_batch(int kind, const void *data, Py_ssize_t at, Py_ssize_t limit, ScannedToken *batch)
{
    int count = 0;
    for (; count < BATCH; count++) {
        ScannedToken *scanned = &batch[count];
        scanned->start = at;
        if ((scanned->first = leading_end(kind, data, at)) == UNSURE ||
            (scanned->end = token_end(kind, data, scanned->first)) == UNSURE ||
            (at = scanned->full_end = trailing_end(kind, data, scanned->end)) == UNSURE || at > limit) {
            break;
        }
        scanned->hash = spell(kind, data, scanned);
        PREFETCH(&table[scanned->hash % TABLE_SIZE]);
    }
    return count;
}

/* A new reference to the green token for a scanned one. */
static PyObject *token_for(const ScannedToken *scanned, PyObject *source, PyObject *make)
{
    Entry *entry = &table[scanned->hash % TABLE_SIZE];
    Py_ssize_t width = scanned->full_end - scanned->start;
    if (scanned->hash != 0 && entry->text != NULL && PyUnicode_GET_LENGTH(entry->text) == width &&
        memcmp(PyUnicode_DATA(entry->text), scanned->spelling, width) == 0) {
        return Py_NewRef(entry->token);
    }
    PyObject *text = PyUnicode_Substring(source, scanned->start, scanned->full_end);
    PyObject *arguments[] = {
        text, PyLong_FromSsize_t(scanned->first - scanned->start),
        PyLong_FromSsize_t(scanned->full_end - scanned->end), PyLong_FromLong(scanned->hash)};
    int is_whole = arguments[0] != NULL && arguments[1] != NULL && arguments[2] != NULL && arguments[3] != NULL;
    PyObject *token = is_whole ? PyObject_Vectorcall(make, arguments, 4, NULL) : NULL;
    if (token != NULL && scanned->hash != 0) {
        Entry evicted = *entry;
        *entry = (Entry){Py_NewRef(token), Py_NewRef(text)};
        Py_XDECREF(evicted.token);
        Py_XDECREF(evicted.text);
    }
    for (int index = 0; index < 4; index++) {
        Py_XDECREF(arguments[index]);
    }
    return token;
}

static PyObject *scan(PyObject *module, PyObject *const *arguments, Py_ssize_t given)
{
    if (given != 5 || !PyUnicode_Check(arguments[0]) || !PyList_Check(arguments[3])) {
        PyErr_SetString(PyExc_TypeError, "expected a text, two offsets, a list and a function");
        return NULL;
    }
    PyObject *source = arguments[0], *tokens = arguments[3], *make = arguments[4];
    Py_ssize_t at = PyLong_AsSsize_t(arguments[1]), limit = PyLong_AsSsize_t(arguments[2]);
    if (PyErr_Occurred()) {
        return NULL;
    }
    if (at < 0 || at > PyUnicode_GetLength(source)) {
        PyErr_SetString(PyExc_IndexError, "the offset is outside the text");
        return NULL;
    }
    const void *data = PyUnicode_DATA(source);
    int kind = PyUnicode_KIND(source), count = BATCH;
    ScannedToken batch[BATCH];
    while (count == BATCH) {
        count = kind == PyUnicode_1BYTE_KIND   ? scan_batch(PyUnicode_1BYTE_KIND, data, at, limit, batch)
                : kind == PyUnicode_2BYTE_KIND ? scan_batch(PyUnicode_2BYTE_KIND, data, at, limit, batch)
                                               : scan_batch(PyUnicode_4BYTE_KIND, data, at, limit, batch);
        for (int index = 0; index < count; index++) {
            const Entry *entry = &table[batch[index].hash % TABLE_SIZE];
            PREFETCH(entry->token);
            PREFETCH(entry->text);
            PREFETCH((const void *)((uintptr_t)entry->text + sizeof(PyASCIIObject)));
        }
        for (int index = 0; index < count; index++) {
            PyObject *token = token_for(&batch[index], source, make);
            int has_failed = token == NULL || PyList_Append(tokens, token) < 0;
            Py_XDECREF(token);
            if (has_failed) {
                return NULL;
            }
            at = batch[index].full_end;
        }
    }
    return PyLong_FromSsize_t(at);
}

static PyObject *forget_tokens(PyObject *module, PyObject *nothing)
{
    for (Entry *entry = table; entry < table + TABLE_SIZE; entry++) {
        Py_CLEAR(entry->text);
        Py_CLEAR(entry->token);
    }
    Py_RETURN_NONE;
}

static PyMethodDef functions[] = {
    {"scan", (PyCFunction)(void (*)(void))scan, METH_FASTCALL, NULL},
    {"forget_tokens", forget_tokens, METH_NOARGS, NULL},
    {NULL, NULL, 0, NULL}};
static struct PyModuleDef definition = {PyModuleDef_HEAD_INIT, "reblend.native._scanner", NULL, -1, functions};

PyMODINIT_FUNC PyInit__scanner(void)
{
    return PyModule_Create(&definition);
}
