// Loads OSMesa as a plug-in would, draws with its workers, and unloads it, several times over.

#include <dlfcn.h>
#include <stdio.h>

#define CALL(name, result, ...) ((result(*)(__VA_ARGS__))dlsym(library, #name))

int main(int count, char **arguments) {
    static unsigned char image[256 * 256 * 4];
    for (int round = 1; round <= 3; round++) {
        void *library = dlopen(arguments[1], RTLD_NOW);
        if (!library) return puts(dlerror());
        void *context = CALL(OSMesaCreateContext, void *, int, void *)(0x1908, NULL);
        CALL(OSMesaMakeCurrent, char, void *, void *, int, int, int)(context, image, 0x1401, 256, 256);
        CALL(glColor3ub, void, char, char, char)(round, 0, 0);
        for (int i = 0; i < 200; i++) {
            CALL(glRecti, void, int, int, int, int)(-1, -1, 1, 1);
            if (i == 100) CALL(glFinish, void, void)();
        }
        printf("%d %.7s\n", image[0], CALL(glGetString, char *, int)(0x1F01));
        dlclose(library);
    }
    return 0;
}
