// A freeglut program whose window is red on the left and blue on the right, with the system's GLU.

#include <GL/freeglut.h>
#include <stdio.h>

static void draw(void) {
    GLUquadric *quadric = gluNewQuadric();
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluOrtho2D(-1, 1, -1, 1);
    glColor3f(1, 0, 0);
    gluPartialDisk(quadric, 0, 2, 16, 1, 180, 180);
    glTranslatef(0.5f, 0.8f, 0);
    glutSolidTeapot(0.1);
    gluDeleteQuadric(quadric);
    glutSwapBuffers();
}

int main(int count, char **arguments) {
    glutInit(&count, arguments);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(120, 80);
    glutCreateWindow("program");
    fprintf(stderr, "%s\n", glGetString(GL_RENDERER));
    glutDisplayFunc(draw);
    glutMainLoop();
}
