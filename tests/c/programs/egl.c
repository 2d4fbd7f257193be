// EGL by its specification. The cases whose names start with `x11` need a display.

#include "check.h"

#define EGL_EGLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <X11/Xutil.h>

#define FAILS(call, error) CHECK(!(call) && eglGetError() == (error))
#define LIST(...) ((EGLint[]){__VA_ARGS__, EGL_NONE})
#define CONFIG(...) choose(LIST(EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, __VA_ARGS__))

static EGLDisplay display;
static EGLConfig config;

static EGLConfig choose(EGLint *attributes) {
    EGLConfig best = NULL;
    EGLint count;
    CHECK(eglChooseConfig(display, attributes, &best, 1, &count));
    return best;
}

static EGLint attribute(EGLConfig of, EGLint name) {
    EGLint value;
    CHECK(eglGetConfigAttrib(display, of, name, &value));
    return value;
}

static void start(void) {
    display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    CHECK(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    config = CONFIG(EGL_RED_SIZE, 8, EGL_BUFFER_SIZE, 32);
}

static EGLSurface pbuffer(int width, int height) {
    return eglCreatePbufferSurface(display, config, LIST(EGL_WIDTH, width, EGL_HEIGHT, height));
}

static EGLContext context(void) {
    return eglCreateContext(display, config, NULL, NULL);
}

CASE(the_device_has_a_display_that_must_be_initialized) {
    EGLDeviceEXT device;
    EGLint count, major, minor;
    CHECK(((PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT"))(1, &device, &count) && count == 1);
    display = eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, NULL);
    CHECK(display == eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, NULL));
    FAILS(eglGetConfigs(display, NULL, 0, &count), EGL_NOT_INITIALIZED);
    CHECK(eglGetError() == EGL_SUCCESS);
    FAILS(eglInitialize((EGLDisplay)&count, NULL, NULL), EGL_BAD_DISPLAY);
    CHECK(eglInitialize(display, &major, &minor) && major == 1 && minor == 5);
    CHECK(eglGetConfigs(display, NULL, 0, &count) && count > 0);
    FAILS(eglQueryString(display, EGL_RED_SIZE), EGL_BAD_PARAMETER);
}

CASE(the_best_config_has_the_least_that_will_do) {
    start();
    CHECK(attribute(config, EGL_DEPTH_SIZE) == 0 && attribute(config, EGL_SAMPLES) == 0);
    EGLConfig deep = CONFIG(EGL_DEPTH_SIZE, 17, EGL_SAMPLES, 2);
    CHECK(attribute(deep, EGL_DEPTH_SIZE) == 24 && attribute(deep, EGL_STENCIL_SIZE) == 0);
    CHECK(attribute(deep, EGL_SAMPLES) == 4 && !CONFIG(EGL_STENCIL_SIZE, 9));
    CHECK(CONFIG(EGL_CONFIG_ID, attribute(deep, EGL_CONFIG_ID), EGL_STENCIL_SIZE, 9) == deep);
    EGLint count;
    FAILS(eglChooseConfig(display, LIST(EGL_WIDTH, 1), NULL, 0, &count), EGL_BAD_ATTRIBUTE);
}

CASE(a_context_has_the_buffers_of_its_config) {
    start();
    config = CONFIG(EGL_DEPTH_SIZE, 17, EGL_SAMPLES, 4, EGL_RED_SIZE, 8);
    EGLSurface surface = pbuffer(5, 3);
    CHECK(eglMakeCurrent(display, surface, surface, context()) && viewport_is(5, 3));
    CHECK(integer(GL_DEPTH_BITS) == 24 && integer(GL_STENCIL_BITS) == 0 && integer(GL_SAMPLES) == 4);
    CHECK(integer(GL_ALPHA_BITS) == attribute(config, EGL_ALPHA_SIZE));
}

CASE(pixels_belong_to_the_surface) {
    start();
    EGLSurface one = pbuffer(2, 2), other = pbuffer(4, 4);
    EGLContext first = context(), second = context();
    CHECK(eglMakeCurrent(display, one, one, first));
    clear(RED);
    CHECK(eglMakeCurrent(display, other, one, second) && viewport_is(4, 4));
    CHECK(eglGetCurrentSurface(EGL_READ) == one && eglGetCurrentSurface(EGL_DRAW) == other);
    clear(BLUE);
    CHECK(pixel(1, 1) == RED);
    CHECK(eglMakeCurrent(display, other, other, first) && viewport_is(2, 2) && pixel(3, 3) == BLUE);
}

CASE(a_context_with_no_surface_draws_in_framebuffer_objects) {
    start();
    CHECK(eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, EGL_NO_CONFIG_KHR, NULL, NULL)));
    CHECK(viewport_is(0, 0) && glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_UNDEFINED);
    GLuint framebuffer, renderbuffer;
    glGenFramebuffers(1, &framebuffer);
    glGenRenderbuffers(1, &renderbuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 2, 2);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    clear(GREEN);
    CHECK(pixel(1, 1) == GREEN);
}

CASE(only_contexts_that_share_have_each_others_objects) {
    start();
    EGLContext first = context();
    CHECK(eglMakeCurrent(display, NULL, NULL, first));
    GLuint list = glGenLists(1);
    CHECK(eglMakeCurrent(display, NULL, NULL, context()) && !glIsList(list));
    CHECK(eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, config, first, NULL)));
    CHECK(eglDestroyContext(display, first) && glIsList(list));
    FAILS(eglCreateContext(display, config, first, NULL), EGL_BAD_CONTEXT);
}

static void *is_refused(void *objects) {
    void **context_and_surface = objects;
    CHECK(eglBindAPI(EGL_OPENGL_API) && !eglGetCurrentContext() && !glGetString(GL_VERSION));
    FAILS(eglMakeCurrent(display, NULL, NULL, context_and_surface[0]), EGL_BAD_ACCESS);
    FAILS(eglMakeCurrent(display, context_and_surface[1], context_and_surface[1], context()), EGL_BAD_ACCESS);
    return NULL;
}

static void *goes_on_drawing(void *objects) {
    void **context_and_surface = objects;
    CHECK(eglMakeCurrent(display, context_and_surface[1], context_and_surface[1], context_and_surface[0]));
    CHECK(pixel(0, 0) == RED);
    glRectf(-1, -1, 1, 1);
    CHECK(eglReleaseThread());
    return NULL;
}

CASE(a_context_is_current_in_one_thread_at_a_time) {
    start();
    void *objects[] = {context(), pbuffer(1, 1)};
    CHECK(eglMakeCurrent(display, objects[1], objects[1], objects[0]));
    clear(RED);
    glColor3f(0, 1, 0);
    in_other_thread(is_refused, objects);
    CHECK(eglMakeCurrent(display, NULL, NULL, NULL));
    in_other_thread(goes_on_drawing, objects);
    CHECK(eglMakeCurrent(display, objects[1], objects[1], objects[0]) && pixel(0, 0) == GREEN);
}

CASE(what_is_current_outlives_its_display) {
    start();
    EGLSurface surface = pbuffer(1, 1);
    EGLContext own = context();
    CHECK(eglMakeCurrent(display, surface, surface, own) && eglTerminate(display));
    clear(BLUE);
    CHECK(pixel(0, 0) == BLUE && eglMakeCurrent(display, NULL, NULL, NULL) && eglInitialize(display, NULL, NULL));
    FAILS(eglDestroySurface(display, surface), EGL_BAD_SURFACE);
    FAILS(eglDestroyContext(display, own), EGL_BAD_CONTEXT);
}

CASE(wrong_requests_fail_with_their_errors) {
    start();
    EGLSurface surface = pbuffer(1, 1);
    FAILS(pbuffer(-1, 1), EGL_BAD_PARAMETER);
    FAILS(eglCreateContext(display, config, NULL, LIST(EGL_WIDTH, 1)), EGL_BAD_ATTRIBUTE);
    FAILS(eglCreateContext(display, config, NULL, LIST(EGL_CONTEXT_MINOR_VERSION, 6)), EGL_BAD_MATCH);
    FAILS(eglMakeCurrent(display, surface, NULL, context()), EGL_BAD_MATCH);
    FAILS(eglMakeCurrent(display, surface, surface, eglCreateContext(display, CONFIG(EGL_DEPTH_SIZE, 1), NULL, NULL)),
          EGL_BAD_MATCH);
    FAILS(eglSwapInterval(display, 1), EGL_BAD_CONTEXT);
    FAILS(eglCreateSync(display, EGL_SYNC_FENCE, NULL), EGL_BAD_MATCH);
}

CASE(what_glbegin_lacks_is_refused) {
    start();
    FAILS(eglBindAPI(EGL_OPENGL_ES_API), EGL_BAD_PARAMETER);
    FAILS(eglCreateContext(display, config, NULL, LIST(EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3)),
          EGL_BAD_MATCH);
    CHECK(eglCreateContext(display, config, NULL, LIST(EGL_CONTEXT_MINOR_VERSION, 5)));
}

CASE(a_fence_is_signalled) {
    start();
    CHECK(eglMakeCurrent(display, NULL, NULL, context()));
    EGLSync fence = eglCreateSync(display, EGL_SYNC_FENCE, NULL);
    EGLAttrib status;
    CHECK(eglClientWaitSync(display, fence, EGL_SYNC_FLUSH_COMMANDS_BIT, EGL_FOREVER) == EGL_CONDITION_SATISFIED);
    CHECK(eglGetSyncAttrib(display, fence, EGL_SYNC_STATUS, &status) && status == EGL_SIGNALED);
    CHECK(eglDestroySync(display, fence));
}

CASE(x11_window_shows_each_swap_and_follows_its_size) {
    Display *server = XOpenDisplay(NULL);
    Window window = XCreateSimpleWindow(server, DefaultRootWindow(server), 0, 0, 20, 10, 0, 0, 0);
    XMapRaised(server, window);
    display = eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, server, NULL);
    CHECK(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    config = choose(LIST(EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT));
    EGLSurface surface = eglCreatePlatformWindowSurface(display, config, &window, NULL);
    FAILS(eglCreateWindowSurface(display, config, window, NULL), EGL_BAD_ALLOC);
    CHECK(eglMakeCurrent(display, surface, surface, context()) && viewport_is(20, 10));
    XResizeWindow(server, window, 40, 30);
    XSync(server, False);
    glViewport(0, 0, 40, 30);
    clear(RED);
    glFinish();
    CHECK(XGetPixel(XGetImage(server, window, 39, 29, 1, 1, 0xffffff, ZPixmap), 0, 0) == BLACK);
    CHECK(eglSwapBuffers(display, surface));
    CHECK(XGetPixel(XGetImage(server, window, 39, 29, 1, 1, 0xffffff, ZPixmap), 0, 0) == RED);
}
