// Runs when a program loads libGL or one of its kin: loads glbegin itself, and asks it where each function is.

#include <dlfcn.h>
#include <stdio.h>
#include <string.h>

#pragma GCC visibility push(hidden)
extern const char names[];
extern void *slots[], *slots_end[];
#pragma GCC visibility pop

typedef void *Resolve(const char *name);

static long do_nothing(void) { return 0; }

// `glbegin` links to the command or the Python module. The module loads only into Python, so other programs get a
// copy that does without. Worker threads and X11's callbacks live in it, so it is never unloaded.
static Resolve *load_glbegin(void) {
    void *glbegin = dlopen("$ORIGIN/glbegin", RTLD_NOW | RTLD_NODELETE);
    if (!glbegin) glbegin = dlopen("$ORIGIN/glbegin-without-python", RTLD_NOW | RTLD_NODELETE);
    Resolve *resolve = glbegin ? (Resolve *)dlsym(glbegin, "glbegin_resolve") : NULL;
    if (!resolve) fprintf(stderr, "glbegin: the renderer did not load; run glbegin --env again: %s\n", dlerror());
    return resolve;
}

// Opening a loaded library by another name, which is found beside it, makes it answer to that name from then on.
// So `libGL.so` is ours after glbegin.install(), when it is too late to change the search path.
static void claim_other_names(void) {
    static const char *const other_names[] = {OTHER_NAMES NULL};
    for (const char *const *name = other_names; *name; name++) {
        void *self = dlopen(*name, RTLD_LAZY | RTLD_NOLOAD);
        if (self) dlclose(self);
    }
}

__attribute__((constructor)) static void fill_slots(void) {
    Resolve *resolve = load_glbegin();
    const char *name = names;
    for (void **slot = slots; slot != slots_end; slot++, name += strlen(name) + 1) {
        *slot = resolve ? resolve(name) : (void *)do_nothing;
    }
    claim_other_names();
}
