// OSMesa by its header, and the GL calls whose C form is more than numbers.

#include "check.h"

#include <GL/osmesa.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static GLubyte image[4096];

static OSMesaContext start(GLenum format, GLenum type, int width, int height) {
    OSMesaContext context = OSMesaCreateContextExt(format, 24, 8, 0, NULL);
    CHECK(context && OSMesaMakeCurrent(context, image, type, width, height));
    return context;
}

static void draw_orange(void) {
    glClearColor(1, 0.2f, 0, 0.6f);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
}

// Room for `size` bytes, with nothing mapped after them.
static void *at_end_of_page(const void *data, size_t size) {
    size_t page = sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(mprotect(pages + page, page, PROT_NONE) == 0);
    return memcpy(pages + page - size, data, size);
}
#define GUARDED(type, ...) ((type *)at_end_of_page((type[]){__VA_ARGS__}, sizeof((type[]){__VA_ARGS__})))

CASE(each_format_has_its_order_of_components) {
    struct { GLenum format; const char *bytes; int size; } formats[] = {
        {OSMESA_RGBA, "\xff\x33\x00\x99", 4}, {OSMESA_BGRA, "\x00\x33\xff\x99", 4}, {OSMESA_ARGB, "\x99\xff\x33\x00", 4},
        {OSMESA_RGB, "\xff\x33\x00", 3},      {OSMESA_BGR, "\x00\x33\xff", 3},
    };
    for (int i = 0; i < 5; i++) {
        start(formats[i].format, GL_UNSIGNED_BYTE, 2, 1);
        draw_orange();
        CHECK(memcmp(image + formats[i].size, formats[i].bytes, formats[i].size) == 0);
    }
}

CASE(each_type_has_its_range) {
    start(OSMESA_RGBA, GL_FLOAT, 2, 1);
    draw_orange();
    CHECK(((float *)image)[4] == 1 && ((float *)image)[5] == 0.2f);
    start(OSMESA_RGBA, GL_UNSIGNED_SHORT, 2, 1);
    draw_orange();
    CHECK(((GLushort *)image)[4] == 0xffff && ((GLushort *)image)[5] == 0x3333);
    OSMesaContext context = start(OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5, 2, 1);
    draw_orange();
    CHECK(((GLushort *)image)[1] == (31 << 11 | 13 << 5));
    CHECK(!OSMesaMakeCurrent(context, image, GL_UNSIGNED_BYTE, 2, 1));
}

CASE(rows_follow_the_pixel_store) {
    start(OSMESA_RGBA, GL_UNSIGNED_BYTE, 2, 2);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 3);
    for (int is_y_up = 0; is_y_up < 2; is_y_up++) {
        memset(image, 7, sizeof image);
        OSMesaPixelStore(OSMESA_Y_UP, is_y_up);
        clear(BLACK);
        glRectf(-1, -1, 1, 0);
        glFinish();
        CHECK(image[0] == (is_y_up ? 255 : 0) && image[12] == (is_y_up ? 0 : 255) && image[8] == 7 && image[24] == 7);
    }
}

CASE(the_buffers_can_be_asked_for) {
    OSMesaContext context = start(OSMESA_BGRA, GL_UNSIGNED_BYTE, 3, 2);
    GLint width, height, detail;
    void *buffer;
    CHECK(OSMesaGetCurrentContext() == context && viewport_is(3, 2));
    CHECK(OSMesaGetColorBuffer(context, &width, &height, &detail, &buffer));
    CHECK(width == 3 && height == 2 && detail == OSMESA_BGRA && buffer == image);
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    glTranslatef(0, 0, -1);
    glRectf(-1, -1, 1, 0);
    glFinish();
    CHECK(OSMesaGetDepthBuffer(context, &width, &height, &detail, &buffer) && detail == 4);
    CHECK((((GLuint *)buffer)[0] & 0xffffff) == 0);
    OSMesaDestroyContext(context);
}

CASE(a_larger_image_is_drawn_in_whole) {
    OSMesaContext context = start(OSMESA_RGBA, GL_UNSIGNED_BYTE, 2, 2);
    CHECK(OSMesaMakeCurrent(context, image, GL_UNSIGNED_BYTE, 8, 4) && viewport_is(2, 2));
    draw_orange();
    CHECK(image[8 * 4 * 4 - 4] == 255);
}

CASE(what_glbegin_lacks_is_refused) {
    CHECK(OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MINOR_VERSION, 5, 0}, NULL));
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 2, 0}, NULL));
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_PROFILE, OSMESA_CORE_PROFILE, 0}, NULL));
    CHECK(!OSMesaCreateContext(GL_LUMINANCE, NULL));
}

CASE(a_call_with_no_context_does_nothing) {
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glEnd();
    glViewport(0, 0, 1, 1);
    glFinish();
    CHECK(!glGetString(GL_VERSION) && integer(GL_VIEWPORT) == -1 && glGenLists(1) == 0 && glGetError() == 0);
    OSMesaDestroyContext(start(OSMESA_RGBA, GL_UNSIGNED_BYTE, 1, 1));
    glVertex2f(0, 0);
    CHECK(!OSMesaGetCurrentContext() && !glGetString(GL_VERSION));
}

CASE(no_more_is_read_or_written_than_the_call_covers) {
    start(OSMESA_RGBA, GL_UNSIGNED_BYTE, 4, 4);
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, GUARDED(GLfloat, 0, 0, -1));
    glMaterialfv(GL_FRONT, GL_SHININESS, GUARDED(GLfloat, 5));
    glColor3ubv(GUARDED(GLubyte, 0, 255, 0));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, GUARDED(GLubyte, 1, 2, 3, 0, 4, 5, 6));
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 4, 2, GUARDED(GLfloat, 0, 0, 0, 9, 1, 1, 1));
    glCallLists(1, GL_3_BYTES, GUARDED(GLubyte, 0, 0, 1));
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_SHORT, 6, GUARDED(GLshort, -1, -1, 0, 3, -1, 0, -1, 3));
    const void *runs[] = {GUARDED(GLubyte, 0, 1, 2)};
    glMultiDrawElements(GL_TRIANGLES, GUARDED(GLsizei, 3), GL_UNSIGNED_BYTE, runs, 1);
    GLubyte *out = GUARDED(GLubyte, 9, 9, 9);
    glReadPixels(1, 1, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, out);
    CHECK(out[0] == 0 && out[1] == 255 && glGetError() == GL_NO_ERROR);
    GLfloat *shininess = GUARDED(GLfloat, 0);
    glGetMaterialfv(GL_FRONT, GL_SHININESS, shininess);
    CHECK(*shininess == 5);
}

CASE(results_come_back_as_c_has_them) {
    start(OSMESA_RGBA, GL_UNSIGNED_BYTE, 4, 4);
    GLuint names[2], hits[4];
    GLboolean is_resident[1] = {7};
    void *pointer;
    glGenTextures(1, names);
    glBindTexture(GL_TEXTURE_2D, names[0]);
    CHECK(glIsTexture(names[0]) && glAreTexturesResident(1, names, is_resident) && is_resident[0] == 7);
    glColorPointer(3, GL_FLOAT, 0, image);
    glGetPointerv(GL_COLOR_ARRAY_POINTER, &pointer);
    CHECK(pointer == image && glGetString(GL_VERSION) == glGetString(GL_VERSION));

    glGenBuffers(1, names);
    glBindBuffer(GL_ARRAY_BUFFER, names[0]);
    glBufferData(GL_ARRAY_BUFFER, 4, "abc", GL_STATIC_DRAW);
    CHECK(strcmp(glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY), "abc") == 0 && glUnmapBuffer(GL_ARRAY_BUFFER));
    glColorPointer(3, GL_FLOAT, 0, (void *)12);
    glGetPointerv(GL_COLOR_ARRAY_POINTER, &pointer);
    CHECK(pointer == (void *)12);

    for (int room = 4; room >= 3; room--) {
        glSelectBuffer(room, hits);
        glRenderMode(GL_SELECT);
        glInitNames();
        glPushName(42);
        glRectf(0, 0, 1, 1);
        CHECK(glRenderMode(GL_RENDER) == (room == 4 ? 1 : -1) && hits[0] == 1 && hits[3] == 42);
    }
}

static void *draw_many(void *color) {
    static __thread GLubyte own[256 * 256 * 4];
    GLubyte *rgb = color;
    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), own, GL_UNSIGNED_BYTE, 256, 256));
    glColor3ubv(rgb);
    for (int i = 0; i < 100; i++) glRectf(-1, -1, 1, 1);
    glFinish();
    CHECK(memcmp(own + sizeof own - 4, rgb, 3) == 0);
    return NULL;
}

CASE(threads_draw_at_once) {
    char *colors[] = {"abc", "def", "ghi"};
    pthread_t threads[3];
    for (int i = 0; i < 3; i++) CHECK(pthread_create(&threads[i], NULL, draw_many, colors[i]) == 0);
    draw_many("xyz");
    for (int i = 0; i < 3; i++) pthread_join(threads[i], NULL);
}

static void *make_contexts(void *unused) {
    for (;;) OSMesaDestroyContext(OSMesaCreateContext(OSMESA_RGBA, NULL));
}

CASE(a_forked_child_draws_and_exit_is_clean_with_busy_threads) {
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, make_contexts, NULL) == 0);
    draw_many("abc");
    for (int i = 0; i < 5; i++) {
        for (int j = 0; j < 100; j++) glRectf(-1, -1, 1, 1);
        int status;
        if (fork() == 0) {
            draw_many("def");
            in_other_thread(draw_many, "ghi");
            exit(0);
        }
        CHECK(wait(&status) > 0 && status == 0);
    }
    for (int j = 0; j < 100; j++) glRectf(-1, -1, 1, 1);
}

static void draw_at_exit(void) {
    clear(GREEN);
    if (pixel(0, 0) != GREEN) _exit(1);
}

CASE(the_context_is_still_current_at_exit) {
    atexit(draw_at_exit);
    start(OSMESA_RGBA, GL_UNSIGNED_BYTE, 1, 1);
}
