// What the test programs share. Each runs the case that its argument names, and exits with 0 if every check holds.

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) \
    ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition), exit(1)))

#define CASE(name)                                                          \
    static void name(void);                                                 \
    __attribute__((constructor)) static void choose_##name(int, char **);   \
    static void choose_##name(int count, char **arguments) {                \
        if (count > 1 && strcmp(arguments[1], #name) == 0) chosen = name;   \
    }                                                                       \
    static void name(void)

enum { BLACK = 0x000000, RED = 0xff0000, GREEN = 0x00ff00, BLUE = 0x0000ff };

static void (*chosen)(void);

int main(void) {
    CHECK(chosen);
    chosen();
    return 0;
}

static void clear(int color) {
    glClearColor((color >> 16) / 255.f, (color >> 8 & 255) / 255.f, (color & 255) / 255.f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static int pixel(int x, int y) {
    GLubyte rgb[4] = {1, 2, 3};
    glReadPixels(x, y, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, rgb);
    return rgb[0] << 16 | rgb[1] << 8 | rgb[2];
}

static GLint integer(GLenum name) {
    GLint values[16] = {-1};
    glGetIntegerv(name, values);
    return values[0];
}

static int viewport_is(int width, int height) {
    GLint box[4];
    glGetIntegerv(GL_VIEWPORT, box);
    return box[2] == width && box[3] == height;
}

static void in_other_thread(void *(*work)(void *), void *argument) {
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, work, argument) == 0 && pthread_join(thread, NULL) == 0);
}
