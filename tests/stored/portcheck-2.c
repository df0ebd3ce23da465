void Draw(void)
{
    glEnable(GL_TEXTURE_2D);
    glLineWidth(3);
    glPushMatrix();
    glBegin(GL_QUADS);
    glVertex2f(0, 0); glVertex2f(1, 0);
    glVertex2f(1, 1);
    glEnd();
    glPopMatrix();
}

const char* SHADER = "#version 120\n"
                     "void main() { gl_FragColor = vec4(1); }";
