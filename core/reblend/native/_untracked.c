/* Keeps the instances of a compiled class out of the cyclic collector's lists.
 *
 * Green elements cannot be part of a cycle, yet scanning them would cost as much as parsing. mypyc's own
 * `acyclic` option also drops the collector's header, which the trashcan needs to free a deep tree.
 */
#include <Python.h>

static PyObject *allocate_untracked(PyTypeObject *type, Py_ssize_t items)
{
    PyObject *instance = PyType_GenericAlloc(type, items);
    if (instance != NULL) {
        PyObject_GC_UnTrack(instance);
    }
    return instance;
}

static PyObject *untrack_instances_of(PyObject *module, PyObject *type)
{
    if (!PyType_Check(type) || !PyType_IS_GC((PyTypeObject *)type)) {
        PyErr_SetString(PyExc_TypeError, "expected a class whose instances the collector tracks");
        return NULL;
    }
    ((PyTypeObject *)type)->tp_alloc = allocate_untracked;
    Py_RETURN_NONE;
}

static PyMethodDef functions[] = {{"untrack_instances_of", untrack_instances_of, METH_O, NULL}, {NULL, NULL, 0, NULL}};
static struct PyModuleDef definition = {PyModuleDef_HEAD_INIT, "reblend.native._untracked", NULL, -1, functions};

PyMODINIT_FUNC PyInit__untracked(void)
{
    return PyModule_Create(&definition);
}
