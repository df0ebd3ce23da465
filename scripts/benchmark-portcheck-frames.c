// Usage: PROGRAM FRAMES [FOLDER]
// Draws so many frames of 800x600. With a folder of saved frames, it also does the least that a comparison
// must: it reads each frame back, and decodes the saved one.
#include <GL/gl.h>
#include <SDL2/SDL.h>
#include <png.h>

enum
{
    WIDTH = 800,
    HEIGHT = 600
};

static unsigned char g_pixels[4 * WIDTH * HEIGHT];

// A wheel of smooth colours on a plain ground, which packs about as well as a lit model does.
static void Draw(int frame)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glRotatef(frame, 0, 0, 1);
    glBegin(GL_TRIANGLE_FAN);
    glColor3f(1, 1, 1);
    glVertex2f(0, 0);
    for (int i = 0; i <= 12; ++i)
    {
        glColor3f(i % 2, i % 3 / 2.0F, i % 4 / 3.0F);
        glVertex2d(0.7 * SDL_cos(i * M_PI / 6), 0.7 * SDL_sin(i * M_PI / 6));
    }
    glEnd();
}

static int ReadAndDecode(const char* folder, int frame)
{
    char path[4096];
    snprintf(path, sizeof(path), "%s/frame-%06d.png", folder, frame);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, g_pixels);
    png_image image = {.version = PNG_IMAGE_VERSION};
    return png_image_begin_read_from_file(&image, path) &&
           png_image_finish_read(&image, NULL, g_pixels, 0, NULL);
}

int main(int argc, char* argv[])
{
    SDL_Window* window = SDL_CreateWindow("Benchmark", 0, 0, WIDTH, HEIGHT, SDL_WINDOW_OPENGL);
    if (argc < 2 || !window || !SDL_GL_CreateContext(window))
    {
        return printf("no context: %s\n", SDL_GetError()) != 0;
    }
    for (int frame = 1; frame <= atoi(argv[1]); ++frame)
    {
        Draw(frame);
        if (argc > 2 && !ReadAndDecode(argv[2], frame))
        {
            return printf("cannot decode frame %d\n", frame) != 0;
        }
        SDL_GL_SwapWindow(window);
    }
}
