// A GLFW and GLEW program whose window is red on the left and blue on the right. It tries OpenGL 3.3 first.

#include <GL/glew.h>
#include <GLFW/glfw3.h>
#include <stdio.h>

int main(void) {
    static const float corners[] = {-1, -1, 0, -1, 0, 1, -1, 1};
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    if (glfwCreateWindow(120, 80, "modern", NULL, NULL)) return puts("there is OpenGL 3.3");
    glfwDefaultWindowHints();
    glfwWindowHint(GLFW_SAMPLES, 4);
    GLFWwindow *window = glfwCreateWindow(120, 80, "program", NULL, NULL);
    glfwMakeContextCurrent(window);
    if (glewInit() != GLEW_OK || !GLEW_VERSION_1_5 || GLEW_VERSION_2_0) return puts("GLEW has the wrong version");
    fprintf(stderr, "%s\n", glGetString(GL_RENDERER));

    GLuint buffer;
    glGenBuffersARB(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    for (; !glfwWindowShouldClose(window); glfwWaitEvents()) {
        int width, height;
        glfwGetFramebufferSize(window, &width, &height);
        glViewport(0, 0, width, height);
        glClearColor(0, 0, 1, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glColor3f(1, 0, 0);
        glDrawArrays(GL_QUADS, 0, 4);
        glfwSwapBuffers(window);
    }
    glfwTerminate();
}
