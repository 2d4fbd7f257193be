// GLX by its specification.

#include "check.h"

#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>

#define LIST(...) ((int[]){__VA_ARGS__, None})
#define FAILS(call, error) CHECK((last_error = 0, (void)(call), XSync(display, False), last_error == (error)))

// From GL/glxproto.h.
enum { BAD_CONTEXT = 0, BAD_DRAWABLE = 2, BAD_FBCONFIG = 9, BAD_PBUFFER = 10, BAD_PROFILE = 13 };

static Display *display;
static GLXFBConfig config;
static int first_error, last_error;

static int note_error(Display *unused, XErrorEvent *error) {
    return last_error = error->error_code;
}

static GLXFBConfig choose(int *attributes) {
    int count;
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, attributes, &count);
    GLXFBConfig best = count ? configs[0] : NULL;
    XFree(configs);
    return best;
}

static int attribute(GLXFBConfig of, int name) {
    int value;
    CHECK(glXGetFBConfigAttrib(display, of, name, &value) == Success);
    return value;
}

static void start(int is_double_buffered) {
    display = XOpenDisplay(NULL);
    CHECK(display && glXQueryExtension(display, &first_error, NULL));
    config = choose(LIST(GLX_DOUBLEBUFFER, is_double_buffered, GLX_DRAWABLE_TYPE, GLX_WINDOW_BIT | GLX_PBUFFER_BIT));
}

static Window window_of(XVisualInfo *visual, int x, int width, int height) {
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes set = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, x, 0, width, height, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBackPixel | CWBorderPixel, &set);
    XMapRaised(display, window);
    XSync(display, False);
    return window;
}

static Window window(int x, int width, int height) {
    return window_of(glXGetVisualFromFBConfig(display, config), x, width, height);
}

static GLXContext context(void) {
    return glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
}

// The colour on the screen, with each component made 0 or 255 so that it is the same at any depth.
static int shown(Drawable drawable, int x, int y) {
    Visual *visual = DefaultVisual(display, 0);
    unsigned long bits = XGetPixel(XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap), 0, 0);
    return (bits & visual->red_mask ? RED : 0) | (bits & visual->green_mask ? GREEN : 0) |
           (bits & visual->blue_mask ? BLUE : 0);
}

CASE(a_swap_shows_the_picture_the_right_way_up) {
    start(True);
    Window own = window(0, 301, 400);
    CHECK(glXMakeCurrent(display, own, context()) && viewport_is(301, 400));
    CHECK(glXGetCurrentDisplay() == display && glXGetCurrentDrawable() == own);
    clear(BLUE);
    glColor3f(1, 0, 0);
    glRectf(0, 0, 1, 1);
    glFinish();
    CHECK(shown(own, 0, 0) == BLACK);
    glXSwapBuffers(display, own);
    CHECK(shown(own, 300, 0) == RED && shown(own, 0, 0) == BLUE && shown(own, 300, 399) == BLUE);
}

CASE(a_visual_stands_for_what_was_asked) {
    start(True);
    for (int is_rich = 1; is_rich >= 0; is_rich--) {
        int *rich = LIST(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STENCIL_SIZE, 1, GLX_ACCUM_RED_SIZE, 1, GLX_ALPHA_SIZE, 1);
        XVisualInfo *visual = glXChooseVisual(display, 0, is_rich ? rich : LIST(GLX_RGBA));
        int stencil;
        CHECK(visual && glXGetConfig(display, visual, GLX_STENCIL_SIZE, &stencil) == Success && stencil == 8 * is_rich);
        CHECK(glXMakeCurrent(display, window_of(visual, 0, 4, 4), glXCreateContext(display, visual, NULL, True)));
        CHECK(integer(GL_DOUBLEBUFFER) == is_rich && integer(GL_STENCIL_BITS) == stencil);
        CHECK(integer(GL_ACCUM_RED_BITS) == 16 * is_rich && integer(GL_DRAW_BUFFER) == (is_rich ? GL_BACK : GL_FRONT));
    }
    CHECK(!glXChooseVisual(display, 0, LIST(GLX_RGBA, GLX_STEREO)));
}

CASE(the_best_config_has_the_least_that_will_do) {
    start(False);
    CHECK(attribute(config, GLX_DEPTH_SIZE) == 0 && attribute(config, GLX_ACCUM_RED_SIZE) == 0);
    GLXFBConfig deep = choose(LIST(GLX_DEPTH_SIZE, 1, GLX_SAMPLES, 2));
    CHECK(attribute(deep, GLX_DEPTH_SIZE) >= 24 && attribute(deep, GLX_SAMPLES) == 4);
    CHECK(choose(LIST(GLX_FBCONFIG_ID, attribute(deep, GLX_FBCONFIG_ID))) == deep && !choose(LIST(GLX_LEVEL, 1)));
    int value;
    CHECK(glXGetFBConfigAttrib(display, deep, GLX_WIDTH, &value) == GLX_BAD_ATTRIBUTE);
}

CASE(a_flush_shows_the_front_buffer) {
    for (int is_double_buffered = 0; is_double_buffered < 2; is_double_buffered++) {
        start(is_double_buffered);
        Window own = window(0, 8, 8);
        CHECK(glXMakeCurrent(display, own, context()));
        glDrawBuffer(GL_FRONT);
        clear(GREEN);
        if (is_double_buffered) glDrawBuffer(GL_BACK);
        glFlush();
        CHECK(shown(own, 4, 4) == GREEN);
    }
}

CASE(a_resized_window_is_drawn_in_whole) {
    start(True);
    Window own = window(0, 8, 8);
    GLXWindow wrapper = glXCreateWindow(display, config, own, NULL);
    CHECK(glXMakeContextCurrent(display, wrapper, wrapper, context()));
    XResizeWindow(display, own, 90, 70);
    XSync(display, False);
    unsigned height;
    glXQueryDrawable(display, wrapper, GLX_HEIGHT, &height);
    CHECK(height == 70 && viewport_is(8, 8));
    glViewport(0, 0, 90, 70);
    clear(RED);
    glXSwapBuffers(display, wrapper);
    CHECK(shown(own, 89, 69) == RED && shown(own, 89, 0) == RED);
}

CASE(one_context_draws_in_two_windows_and_swaps_either) {
    start(True);
    Window left = window(0, 8, 8), right = window(10, 8, 8);
    GLXContext own = context();
    CHECK(glXMakeCurrent(display, left, own));
    clear(RED);
    CHECK(glXMakeCurrent(display, right, own));
    clear(BLUE);
    glXSwapBuffers(display, left);
    glXSwapBuffers(display, right);
    CHECK(shown(left, 1, 1) == RED && shown(right, 1, 1) == BLUE);
}

CASE(a_pbuffer_is_read_while_a_pixmap_is_drawn_in) {
    start(False);
    GLXPbuffer pbuffer = glXCreatePbuffer(display, config, LIST(GLX_PBUFFER_WIDTH, 6, GLX_PBUFFER_HEIGHT, 5));
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 4, 4, DefaultDepth(display, 0));
    GLXContext own = context();
    CHECK(glXMakeCurrent(display, pbuffer, own) && viewport_is(6, 5));
    clear(GREEN);
    CHECK(glXMakeContextCurrent(display, glXCreatePixmap(display, config, pixmap, NULL), pbuffer, own));
    CHECK(glXGetCurrentReadDrawable() == pbuffer);
    glWindowPos2i(0, 0);
    glCopyPixels(0, 0, 4, 4, GL_COLOR);
    glXWaitGL();
    CHECK(shown(pixmap, 2, 2) == GREEN);
}

CASE(contexts_share_lists_and_copy_state) {
    start(True);
    Window own = window(0, 8, 8);
    GLXContext first = context();
    CHECK(glXMakeCurrent(display, own, first));
    GLuint list = glGenLists(1);
    glEnable(GL_FOG);
    glLineWidth(3);
    GLXContext second = glXCreateNewContext(display, config, GLX_RGBA_TYPE, first, True);
    glXCopyContext(display, first, second, GL_LINE_BIT);
    CHECK(glXMakeCurrent(display, own, second) && glIsList(list));
    CHECK(integer(GL_LINE_WIDTH) == 3 && !glIsEnabled(GL_FOG));
}

static void *is_refused(void *busy) {
    FAILS(glXMakeCurrent(display, window(0, 1, 1), busy), BadAccess);
    return NULL;
}

CASE(wrong_requests_reach_the_error_handler) {
    start(True);
    XSetErrorHandler(note_error);
    Window own = window(0, 8, 8);
    GLXContext current = context();
    CHECK(glXMakeCurrent(display, own, current));
    in_other_thread(is_refused, current);
    FAILS(glXMakeContextCurrent(display, own, None, current), BadMatch);
    FAILS(glXMakeCurrent(display, own + 999, current), first_error + BAD_DRAWABLE);
    FAILS(glXDestroyPbuffer(display, own), first_error + BAD_PBUFFER);
    FAILS(glXCreateContextAttribsARB(display, config, NULL, True, LIST(GLX_WIDTH, 1)), BadValue);
    FAILS(glXCreateContextAttribsARB(display, config, NULL, True, LIST(GLX_CONTEXT_MINOR_VERSION_ARB, 6)), BadMatch);
    FAILS(glXCreateContextAttribsARB(display, config, NULL, True, LIST(GLX_CONTEXT_PROFILE_MASK_ARB, 3)),
          first_error + BAD_PROFILE);
    CHECK(glXGetCurrentContext() == current);
}

CASE(what_glbegin_lacks_is_refused) {
    start(True);
    XSetErrorHandler(note_error);
    FAILS(glXCreateContextAttribsARB(display, config, NULL, True, LIST(GLX_CONTEXT_MAJOR_VERSION_ARB, 3)),
          first_error + BAD_FBCONFIG);
    CHECK(glXCreateContextAttribsARB(display, config, NULL, True, LIST(GLX_CONTEXT_MINOR_VERSION_ARB, 5)));
}

CASE(what_is_current_outlives_its_handle_its_window_and_its_display) {
    start(True);
    Window own = window(0, 8, 8);
    GLXContext current = context();
    CHECK(glXMakeCurrent(display, own, current));
    glXDestroyContext(display, current);
    XDestroyWindow(display, own);
    glXSwapBuffers(display, own);
    XCloseDisplay(display);
    glViewport(0, 0, 4, 4);
    glDrawBuffer(GL_FRONT_AND_BACK);
    clear(RED);
    glFinish();
    CHECK(pixel(1, 1) == RED);
    start(True);
    XSetErrorHandler(note_error);
    CHECK(glXMakeCurrent(display, window(0, 8, 8), context()));
    FAILS(glXIsDirect(display, current), first_error + BAD_CONTEXT);
}

CASE(a_window_keeps_its_swap_interval) {
    start(True);
    Window own = window(0, 8, 8);
    unsigned interval;
    CHECK(glXSwapIntervalSGI(1) == GLX_BAD_CONTEXT && glXMakeCurrent(display, own, context()));
    glXSwapIntervalEXT(display, own, 2);
    glXQueryDrawable(display, own, GLX_SWAP_INTERVAL_EXT, &interval);
    CHECK(interval == 2 && glXSwapIntervalSGI(0) == GLX_BAD_VALUE);
    CHECK(glXSwapIntervalMESA(0) == 0 && glXGetSwapIntervalMESA() == 0);
}

CASE(an_x_font_is_drawn_as_the_server_draws_it) {
    start(False);
    Window by_gl = window(0, 24, 16), by_x = window(30, 24, 16);
    XGCValues values = {.font = XLoadFont(display, "fixed"), .foreground = WhitePixel(display, 0)};
    XDrawString(display, by_x, XCreateGC(display, by_x, GCFont | GCForeground, &values), 2, 12, "g F", 3);
    CHECK(glXMakeCurrent(display, by_gl, context()));
    glXUseXFont(values.font, ' ', 96, ' ');
    clear(BLACK);
    glWindowPos2i(2, 4);
    glCallLists(3, GL_UNSIGNED_BYTE, "g F");
    glXWaitGL();
    int inked = 0;
    for (int i = 0; i < 24 * 16; i++) {
        CHECK(shown(by_gl, i % 24, i / 24) == shown(by_x, i % 24, i / 24));
        inked += shown(by_gl, i % 24, i / 24) != BLACK;
    }
    CHECK(inked > 20);
}
