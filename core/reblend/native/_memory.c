/* Spares the cyclic collector the objects that cannot be part of a cycle. Scanning trees would cost as much as parsing. */
#include <Python.h>

static PyObject *allocate_untracked(PyTypeObject *type, Py_ssize_t items)
{
    PyObject *instance = PyType_GenericAlloc(type, items);
    if (instance != NULL) {
        PyObject_GC_UnTrack(instance);
    }
    return instance;
}

static PyObject *untrack(PyObject *module, PyObject *target)
{
    if (PyList_CheckExact(target)) {
        PyObject_GC_UnTrack(target);
    } else if (PyType_Check(target) && PyType_IS_GC((PyTypeObject *)target)) {
        ((PyTypeObject *)target)->tp_alloc = allocate_untracked;
    } else {
        PyErr_SetString(PyExc_TypeError, "expected a list, or a class whose instances the collector tracks");
        return NULL;
    }
    Py_RETURN_NONE;
}

/* mypyc's `acyclic` classes have no header for the collector, but CPython's trashcan needs that header to free a deep
 * tree. So the deallocator is wrapped, which switches the trashcan off, and what lies too deep waits its turn here. */

#define DEEPEST_FREE 100

static int depth;
static PyObject *waiting; /* Linked through the room of their reference counts, which are over. */

static inline void free_within_depth(PyObject *instance, destructor original)
{
    if (depth >= DEEPEST_FREE) {
        memcpy((char *)instance, &waiting, sizeof waiting);
        waiting = instance;
        return;
    }
    depth++;
    original(instance);
    while (depth == 1 && waiting != NULL) {
        instance = waiting;
        memcpy(&waiting, (char *)instance, sizeof waiting);
        memset((char *)instance, 0, sizeof waiting);
        Py_TYPE(instance)->tp_dealloc(instance);
    }
    depth--;
}

/* A deallocator takes no closure, so each class gets a function of its own. */
#define EACH_CLASS(X) X(0) X(1) X(2) X(3) X(4) X(5) X(6) X(7) X(8) X(9) X(10) X(11) X(12) X(13) X(14) X(15)
#define DEFINE_WRAPPER(n) static void free_##n(PyObject *instance) { free_within_depth(instance, originals[n]); }
#define NAME_WRAPPER(n) free_##n,

static destructor originals[16];
EACH_CLASS(DEFINE_WRAPPER)
static const destructor wrappers[] = {EACH_CLASS(NAME_WRAPPER)};
static size_t wrapped;

static PyObject *free_in_a_loop(PyObject *module, PyObject *target)
{
    if (!PyType_Check(target) || PyType_IS_GC((PyTypeObject *)target) || wrapped == Py_ARRAY_LENGTH(wrappers)) {
        PyErr_SetString(PyExc_TypeError, "expected one of at most 16 compiled acyclic classes");
        return NULL;
    }
    originals[wrapped] = ((PyTypeObject *)target)->tp_dealloc;
    ((PyTypeObject *)target)->tp_dealloc = wrappers[wrapped++];
    Py_RETURN_NONE;
}

static PyMethodDef functions[] = {
    {"untrack", untrack, METH_O, NULL}, {"free_in_a_loop", free_in_a_loop, METH_O, NULL}, {NULL, NULL, 0, NULL}};
static struct PyModuleDef definition = {PyModuleDef_HEAD_INIT, "reblend.native._memory", NULL, -1, functions};

PyMODINIT_FUNC PyInit__memory(void)
{
    return PyModule_Create(&definition);
}
