// An SDL2 program whose window is red on the left and blue on the right.

#include <GL/gl.h>
#include <SDL2/SDL.h>

int main(void) {
    SDL_Init(SDL_INIT_VIDEO);
    SDL_Window *window = SDL_CreateWindow("program", 0, 0, 120, 80, SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE);
    if (!SDL_GL_CreateContext(window)) return puts(SDL_GetError());
    SDL_GL_SetSwapInterval(1);
    fprintf(stderr, "%s\n", glGetString(GL_RENDERER));
    for (SDL_Event event; SDL_WaitEvent(&event) && event.type != SDL_QUIT;) {
        int width, height;
        SDL_GL_GetDrawableSize(window, &width, &height);
        glViewport(0, 0, width, height);
        glClearColor(0, 0, 1, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glColor3f(1, 0, 0);
        glRectf(-1, -1, 0, 1);
        SDL_GL_SwapWindow(window);
    }
    SDL_Quit();
}
