// Usage: portcheck_random_states SEED COUNT PICTURES [PROFILE FOLDER SUPPLY UNIFORMS...]
// Draws one surface in COUNT random states, and writes the RGBA pixels of each to the file PICTURES.
// State i is drawn 2^i times, so that a report's count of draws tells which of them a state stands for.
// With a profile, it draws with the pair in FOLDER, and sets only the inputs that SUPPLY names and the
// switches in the state's UNIFORMS.
#include "Pair.h"
#include "tests/portcheck/programs/Window.h"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <glm/mat3x3.hpp>
#include <map>
#include <random>
#include <vector>

namespace
{
using glm::vec4;
using std::to_string;
using Choices = std::initializer_list<GLenum>;

constexpr int SIZE = 96;
constexpr int UNITS = 8;

// The states of one seed agree in most choices, or in few. So a switch is now built in, and now a uniform.
class CDice
{
public:
    CDice(unsigned seed, unsigned state)
        : m_shared(seed)
        , m_own(seed * 100 + state + 1000000)
        , m_ownPercent(seed % 3 * 40 + 15)
    {
    }

    float Between(float low, float high)
    {
        const unsigned shared = m_shared();
        const unsigned own = m_own();
        return low +
               (high - low) * static_cast<float>((m_own() % 100 < m_ownPercent ? own : shared) % 4096) / 4096;
    }
    bool Chance(float share) { return Between(0, 1) < share; }
    GLenum Among(Choices choices) { return choices.begin()[static_cast<int>(Between(0, choices.size()))]; }
    vec4 Vector(float low, float high)
    {
        return {Between(low, high), Between(low, high), Between(low, high), Between(low, high)};
    }

private:
    std::mt19937 m_shared;
    std::mt19937 m_own;
    unsigned m_ownPercent;
};

// Sets the fixed state, and notes each value under the name that the target's pair has for it.
// On core and ES the old calls only raise errors, which are dropped.
class CScene
{
public:
    CScene(unsigned seed, unsigned state, std::string_view profile)
        : m_dice(seed, state)
        , m_isOld(profile == "compat")
        , m_isEs(profile == "es3")
        , m_drawsPoints(m_dice.Chance(0.1F))
    {
        glMatrixMode(GL_MODELVIEW); // planes and lights are given in eye space
        glLoadIdentity();
        SetLighting();
        SetFog();
        SetTests();
        for (int unit = 0; unit < UNITS; ++unit)
        {
            SetUnit(unit);
        }
        SetMatrices();
        MakeSurface();
        while (glGetError() != GL_NO_ERROR && !m_isOld)
        {
        }
    }

    void Supply(GLuint program, const std::string& names) const
    {
        std::istringstream words(names);
        for (std::string name; words >> name;)
        {
            const GLint at = glGetUniformLocation(program, name.c_str());
            if (const auto value = m_values.find(name); value != m_values.end())
            {
                const float* numbers = &value->second.first[0].x;
                const int size = value->second.second;
                const glm::mat3 small(value->second.first);
                size == 16  ? glUniformMatrix4fv(at, 1, GL_FALSE, numbers)
                : size == 9 ? glUniformMatrix3fv(at, 1, GL_FALSE, &small[0].x)
                : size == 4 ? glUniform4fv(at, 1, numbers)
                : size == 3 ? glUniform3fv(at, 1, numbers)
                            : glUniform1fv(at, 1, numbers);
            }
            else if (const GLint location = glGetAttribLocation(program, name.c_str()); location >= 0)
            {
                const std::vector<vec4>& array = m_arrays.at(name);
                GLuint buffer = 0;
                glGenBuffers(1, &buffer);
                glBindBuffer(GL_ARRAY_BUFFER, buffer);
                glBufferData(GL_ARRAY_BUFFER, array.size() * sizeof(vec4), array.data(), GL_STATIC_DRAW);
                glVertexAttribPointer(location, 4, GL_FLOAT, GL_FALSE, 0, nullptr);
                glEnableVertexAttribArray(location);
            }
        }
    }

    void Draw() const
    {
        glDrawArrays(m_drawsPoints ? GL_POINTS : GL_TRIANGLES, 0, m_arrays.at("a_Vertex").size());
    }

private:
    const float* Note(const std::string& name, const vec4& value, int size = 4)
    {
        return Note(name, glm::mat4(value, value, value, value), size);
    }
    const float* Note(const std::string& name, float value) { return Note(name, vec4(value), 1); }
    const float* Note(const std::string& name, const glm::mat4& value, int size = 16)
    {
        return &(m_values[name] = {value, size}).first[0].x;
    }

    void Enable(GLenum name, bool isOn) const { isOn&& m_isOld ? glEnable(name) : glDisable(name); }

    // Half of the time, a term has the value that leaves it without effect.
    template <class Value>
    Value Either(const Value& plain, const Value& other)
    {
        return m_dice.Chance(0.5F) ? plain : other;
    }

    void SetLight(int index)
    {
        const GLenum light = GL_LIGHT0 + index;
        const std::string name = "u_LightSource[" + to_string(index) + "].";
        const vec4 place = m_dice.Vector(-3, 3);
        const float w = Either(0.F, Either(1.F, -2.F));
        const bool isOn = m_dice.Chance(index == 0 ? 0.8F : 0.2F);
        Enable(light, isOn);
        glLightfv(light, GL_POSITION, Note(name + "position", vec4(place.x, place.y, place.z, w)));
        glLightfv(light, GL_AMBIENT, Note(name + "ambient", m_dice.Vector(0, 0.2F)));
        glLightfv(light, GL_DIFFUSE, Note(name + "diffuse", m_dice.Vector(0.1F, 0.9F)));
        glLightfv(light, GL_SPECULAR, Note(name + "specular", m_dice.Vector(0.2F, 1)));
        glLightfv(light, GL_SPOT_DIRECTION, Note(name + "spotDirection", vec4(0, 0, -4 * w, 0) - place, 3));
        const float cutoff = Either(180.F, m_dice.Between(10, 60));
        glLightfv(light, GL_SPOT_CUTOFF, Note(name + "spotCutoff", cutoff));
        glLightfv(light, GL_SPOT_EXPONENT, Note(name + "spotExponent", Either(0.F, m_dice.Between(1, 20))));
        const vec4 fading = Either(vec4(1, 0, 0, 0), m_dice.Vector(0.02F, 0.2F));
        m_hasFadingLight |= isOn && (cutoff != 180 || fading.x != 1);
        glLightfv(light, GL_CONSTANT_ATTENUATION, Note(name + "constantAttenuation", fading.x));
        glLightfv(light, GL_LINEAR_ATTENUATION, Note(name + "linearAttenuation", fading.y));
        glLightfv(light, GL_QUADRATIC_ATTENUATION, Note(name + "quadraticAttenuation", fading.z));
    }

    void SetLighting()
    {
        Enable(GL_LIGHTING, m_dice.Chance(0.7F));
        for (int light = 0; light < 8; ++light)
        {
            SetLight(light);
        }
        glDisable(GL_COLOR_MATERIAL);
        for (const GLenum face : {GL_FRONT, GL_BACK})
        {
            const std::string name = face == GL_FRONT ? "u_FrontMaterial." : "u_BackMaterial.";
            glMaterialfv(face, GL_EMISSION, Note(name + "emission", Either(vec4(0), m_dice.Vector(0, 0.3F))));
            glMaterialfv(face, GL_AMBIENT, Note(name + "ambient", m_dice.Vector(0, 1)));
            glMaterialfv(face, GL_DIFFUSE, Note(name + "diffuse", m_dice.Vector(0.3F, 1)));
            glMaterialfv(face, GL_SPECULAR, Note(name + "specular", Either(vec4(0), m_dice.Vector(0.3F, 1))));
            // Under a spot or attenuation, Mesa 22.3 gets a shininess of 0 wrong.
            glMaterialfv(face, GL_SHININESS,
                         Note(name + "shininess",
                              Either(Either(m_hasFadingLight ? 1.F : 0.F, 2.F), m_dice.Between(3, 40))));
        }
        const GLenum face = m_dice.Among({GL_FRONT, GL_BACK, GL_FRONT_AND_BACK});
        const GLenum tracked =
            m_dice.Among({GL_EMISSION, GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_AMBIENT_AND_DIFFUSE});
        const bool tracks = m_dice.Chance(0.5F);
        const bool isTwoSided = m_dice.Chance(0.4F);
        glColorMaterial(face, tracked);
        Enable(GL_COLOR_MATERIAL, tracks);
        // Mesa 22.3 multiplies only the red of a light by a back material that follows the colour.
        m_trustsOnlyRed = tracks && isTwoSided && face != GL_FRONT && tracked != GL_EMISSION;
        glColorMask(GL_TRUE, !m_trustsOnlyRed, !m_trustsOnlyRed, GL_TRUE);
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, Note("u_LightModel.ambient", m_dice.Vector(0, 0.4F)));
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, m_dice.Chance(0.4F));
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, isTwoSided);
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL,
                      m_dice.Among({GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR}));
        Enable(GL_NORMALIZE, m_dice.Chance(0.4F));
        Enable(GL_RESCALE_NORMAL, m_dice.Chance(0.4F));
        Enable(GL_COLOR_SUM, m_dice.Chance(0.3F));
        glShadeModel(m_dice.Chance(0.3F) ? GL_FLAT : GL_SMOOTH);
    }

    void SetFog()
    {
        Enable(GL_FOG, m_dice.Chance(0.35F));
        glFogi(GL_FOG_MODE, m_dice.Among({GL_LINEAR, GL_EXP, GL_EXP2}));
        glFogi(GL_FOG_COORD_SRC, m_dice.Among({GL_FRAGMENT_DEPTH, GL_FRAGMENT_DEPTH, GL_FOG_COORD}));
        glFogfv(GL_FOG_COLOR, Note("u_Fog.color", m_dice.Vector(0, 1)));
        glFogfv(GL_FOG_DENSITY, Note("u_Fog.density", m_dice.Between(0.05F, 0.3F)));
        glFogfv(GL_FOG_START, Note("u_Fog.start", m_dice.Between(1, 4)));
        glFogfv(GL_FOG_END, Note("u_Fog.end", m_dice.Between(5, 9)));
    }

    void SetTests()
    {
        Enable(GL_ALPHA_TEST, m_dice.Chance(0.3F));
        const GLenum function = m_dice.Among(
            {GL_NEVER, GL_LESS, GL_EQUAL, GL_LEQUAL, GL_GREATER, GL_NOTEQUAL, GL_GEQUAL, GL_ALWAYS});
        glAlphaFunc(function, m_dice.Between(0.2F, 0.7F));
        for (int plane = 0; plane < 6; ++plane)
        {
            vec4 equation = m_dice.Vector(-1, 1);
            equation.w = 4 * equation.z + 0.6F; // it passes near the middle of the surface
            Note("u_ClipPlane[" + to_string(plane) + "]", equation);
            glClipPlane(GL_CLIP_PLANE0 + plane, &static_cast<const glm::dvec4&>(glm::dvec4(equation)).x);
            Enable(GL_CLIP_PLANE0 + plane, m_dice.Chance(0.07F));
        }
        glPointSize(*Note("u_Point.size", 9.F));
        Enable(GL_POINT_SPRITE, m_drawsPoints); // against the specification, Mesa lets it act on triangles
    }

    // The targets have no old formats, so there the texels are spread as the report says.
    void Upload(GLenum image, GLenum format, std::mt19937& random) const
    {
        glm::u8vec4 texels[64];
        GLushort depths[64];
        for (int i = 0; i < 64; ++i)
        {
            const glm::u8vec4 t = {random() % 200 + 56, random() % 200 + 56, random() % 200 + 56,
                                   random() % 200 + 56};
            texels[i] = m_isOld                        ? t
                        : format == GL_ALPHA           ? glm::u8vec4(0, 0, 0, t.a)
                        : format == GL_LUMINANCE       ? glm::u8vec4(t.r, t.r, t.r, 255)
                        : format == GL_LUMINANCE_ALPHA ? glm::u8vec4(t.r, t.r, t.r, t.a)
                        : format == GL_INTENSITY       ? glm::u8vec4(t.r)
                        : format == GL_RGB             ? glm::u8vec4(t.r, t.g, t.b, 255)
                                                       : t;
            depths[i] = t.r * 257;
        }
        const GLenum stored = m_isOld ? format : GL_RGBA;
        if (format == GL_DEPTH_COMPONENT)
        {
            return glTexImage2D(image, 0, GL_DEPTH_COMPONENT16, 4, 4, 0, format, GL_UNSIGNED_SHORT, depths);
        }
        const bool isRow = image == GL_TEXTURE_1D;
        image == GL_TEXTURE_3D ? glTexImage3D(image, 0, stored, 4, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels)
        : isRow && !m_isEs
            ? glTexImage1D(image, 0, stored, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels)
            : glTexImage2D(StandIn(image), 0, stored, 4, isRow ? 1 : 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }

    GLenum StandIn(GLenum target) const
    {
        return m_isEs && (target == GL_TEXTURE_1D || target == GL_TEXTURE_RECTANGLE) ? GL_TEXTURE_2D : target;
    }

    void SetTexture(bool isOn)
    {
        const Choices targets = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP,
                                 GL_TEXTURE_RECTANGLE};
        const GLenum target = Either<GLenum>(GL_TEXTURE_2D, m_dice.Among(targets));
        const GLenum colours =
            m_dice.Among({GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA});
        const GLenum format = m_dice.Chance(0.15F) && target == GL_TEXTURE_2D ? GL_DEPTH_COMPONENT : colours;
        std::mt19937 random(m_dice.Between(0, 4096));
        for (const GLenum other : targets)
        {
            Enable(other, isOn && other == target);
        }
        GLuint texture = 0;
        glGenTextures(1, &texture);
        glBindTexture(StandIn(target), texture);
        const bool isCube = target == GL_TEXTURE_CUBE_MAP;
        for (int face = 0; face < (isCube ? 6 : 1); ++face)
        {
            Upload(isCube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target, format, random);
        }
        // ES filters across the edges of a cube, and does not filter depths.
        const GLenum filter = isCube || format == GL_DEPTH_COMPONENT ? GL_NEAREST : GL_LINEAR;
        const auto set = [&](GLenum name, GLenum value) { glTexParameteri(StandIn(target), name, value); };
        set(GL_TEXTURE_MIN_FILTER, filter);
        set(GL_TEXTURE_MAG_FILTER, filter);
        set(GL_TEXTURE_WRAP_S, target == GL_TEXTURE_RECTANGLE ? GL_CLAMP_TO_EDGE : GL_REPEAT);
        set(GL_TEXTURE_WRAP_T, target == GL_TEXTURE_RECTANGLE ? GL_CLAMP_TO_EDGE : GL_REPEAT);
        set(GL_DEPTH_TEXTURE_MODE, m_dice.Among({GL_LUMINANCE, GL_INTENSITY, GL_ALPHA}));
        set(GL_TEXTURE_COMPARE_MODE,
            m_dice.Chance(0.5F) && format == GL_DEPTH_COMPONENT ? GL_COMPARE_R_TO_TEXTURE : GL_NONE);
    }

    void SetEnvironment(int unit)
    {
        const auto set = [&](GLenum name, Choices choices) {
            glTexEnvi(GL_TEXTURE_ENV, name, m_dice.Among(choices));
        };
        set(GL_TEXTURE_ENV_MODE,
            {GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE, GL_COMBINE, GL_COMBINE});
        const auto unlessRed = [&](GLenum mixing) { return m_trustsOnlyRed ? GL_ADD : mixing; };
        set(GL_COMBINE_RGB, {GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_SUBTRACT, GL_INTERPOLATE,
                             unlessRed(GL_DOT3_RGB), unlessRed(GL_DOT3_RGBA)});
        set(GL_COMBINE_ALPHA, {GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_SUBTRACT, GL_INTERPOLATE});
        set(GL_RGB_SCALE, {1, 1, 1, 2, 4});
        set(GL_ALPHA_SCALE, {1, 1, 1, 2, 4});
        const GLenum other = m_firstUnit < 0 ? GL_TEXTURE : GL_TEXTURE0 + m_firstUnit;
        for (int i = 0; i < 3; ++i)
        {
            set(GL_SRC0_RGB + i, {GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS, other});
            set(GL_SRC0_ALPHA + i, {GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS, other});
            set(GL_OPERAND0_RGB + i,
                {GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA});
            set(GL_OPERAND0_ALPHA + i, {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA});
        }
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR,
                   Note("u_TextureEnvColor[" + to_string(unit) + "]", m_dice.Vector(0, 1)));
        glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, m_dice.Chance(0.5F));
    }

    void SetUnit(int unit)
    {
        const std::string index = "[" + to_string(unit) + "]";
        const bool isOn = m_dice.Chance(unit == 0 ? 0.65F : unit == 1 ? 0.3F : 0.05F);
        m_firstUnit = m_firstUnit < 0 && isOn ? unit : m_firstUnit;
        glActiveTexture(GL_TEXTURE0 + unit);
        SetTexture(isOn);
        SetEnvironment(unit);
        const bool generates = m_dice.Chance(0.4F);
        for (int axis = 0; axis < 4; ++axis)
        {
            const GLenum linear = m_dice.Among({GL_OBJECT_LINEAR, GL_EYE_LINEAR});
            const GLenum any =
                m_dice.Among({linear, axis < 2 ? GL_SPHERE_MAP : linear, GL_NORMAL_MAP, GL_REFLECTION_MAP});
            const auto plane = [&] {
                return axis < 3 ? m_dice.Vector(-1, 1) : m_dice.Vector(-0.1F, 0.1F) + vec4(0, 0, 0, 1.5F);
            };
            Enable(GL_TEXTURE_GEN_S + axis, m_dice.Chance(0.7F) && generates);
            glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, axis < 3 ? any : linear);
            glTexGenfv(GL_S + axis, GL_OBJECT_PLANE,
                       Note(std::string("u_ObjectPlane") + "STRQ"[axis] + index, plane()));
            glTexGenfv(GL_S + axis, GL_EYE_PLANE,
                       Note(std::string("u_EyePlane") + "STRQ"[axis] + index, plane()));
        }
        const glm::mat4 moved = glm::translate(glm::mat4(1), glm::vec3(m_dice.Vector(0, 1)));
        glMatrixMode(GL_TEXTURE);
        glLoadMatrixf(
            Note("u_TextureMatrix" + index, Either(glm::mat4(1), glm::rotate(moved, 0.7F, {1, 2, 3}))));
    }

    void SetMatrices()
    {
        const glm::mat4 placed =
            glm::rotate(glm::translate(glm::mat4(1), {0, 0, -4}), m_dice.Between(-0.6F, 0.6F), {1, 1, 0});
        // ES draws a point whose centre is outside the window, and desktop OpenGL does not.
        const glm::mat4 modelView =
            glm::scale(placed, glm::vec3(m_dice.Vector(0.9F, 1.8F)) * (m_drawsPoints ? 0.6F : 1));
        const glm::mat4 projection = glm::frustum(-0.4F, 0.4F, -0.4F, 0.4F, 1.F, 10.F);
        Note("u_ModelViewProjectionMatrix", projection * modelView);
        Note("u_NormalMatrix", glm::transpose(glm::inverse(modelView)), 9);
        glMatrixMode(GL_PROJECTION);
        glLoadMatrixf(&projection[0].x);
        glMatrixMode(GL_MODELVIEW);
        glLoadMatrixf(Note("u_ModelViewMatrix", modelView));
    }

    // A dome of squares, whose two triangles face opposite ways. Some colours lie outside 0 to 1.
    void MakeSurface()
    {
        constexpr int SQUARES = 5;
        for (int i = 0; i < SQUARES * SQUARES * 6; ++i)
        {
            const int column = i / 6 % SQUARES + "011001"[i % 6] - '0';
            const int row = i / 6 / SQUARES + "001011"[i % 6] - '0';
            const glm::vec2 p = glm::vec2(column, row) * (2.F / SQUARES) - 1.F;
            m_arrays["a_Vertex"].emplace_back(p, 0.4F - 0.3F * glm::dot(p, p), 1);
            m_arrays["a_Normal"].emplace_back(0.6F * p, 1, 0);
            m_arrays["a_Color"].push_back(m_dice.Vector(-0.1F, 1.2F));
            m_arrays["a_SecondaryColor"].push_back(m_dice.Vector(0, 0.5F));
            m_arrays["a_FogCoord"].push_back(m_dice.Vector(0, 6));
            for (int unit = 0; unit < UNITS; ++unit)
            {
                m_arrays["a_MultiTexCoord" + to_string(unit)].push_back(m_dice.Vector(0, 0.3F) +
                                                                        vec4(p + 1.F, 0.5F + 0.3F * p.x, 1));
            }
        }
        if (!m_isOld)
        {
            return;
        }
        glVertexPointer(4, GL_FLOAT, 0, m_arrays["a_Vertex"].data());
        glNormalPointer(GL_FLOAT, sizeof(vec4), m_arrays["a_Normal"].data());
        glColorPointer(4, GL_FLOAT, 0, m_arrays["a_Color"].data());
        glSecondaryColorPointer(3, GL_FLOAT, sizeof(vec4), m_arrays["a_SecondaryColor"].data());
        glFogCoordPointer(GL_FLOAT, sizeof(vec4), m_arrays["a_FogCoord"].data());
        for (const GLenum array :
             {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY})
        {
            glEnableClientState(array);
        }
        for (int unit = 0; unit < UNITS; ++unit)
        {
            glClientActiveTexture(GL_TEXTURE0 + unit);
            glTexCoordPointer(4, GL_FLOAT, 0, m_arrays["a_MultiTexCoord" + to_string(unit)].data());
            glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        }
    }

    CDice m_dice;
    bool m_isOld;
    bool m_isEs;
    bool m_drawsPoints;
    bool m_trustsOnlyRed = false;
    bool m_hasFadingLight = false;
    int m_firstUnit = -1; // that is on, and that later ones may so read
    std::map<std::string, std::pair<glm::mat4, int>> m_values;
    std::map<std::string, std::vector<vec4>> m_arrays;
};

// The window may lack alpha.
void MakeFramebuffer()
{
    GLuint name = 0;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, SIZE, SIZE);
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, name);
    glViewport(0, 0, SIZE, SIZE);
}
} // namespace

int main(int argc, char* argv[])
{
    const int count = argc > 3 ? std::atoi(argv[2]) : 0;
    if (count == 0 || (argc != 4 && argc != 7 + count))
    {
        GiveUp("usage", "SEED COUNT PICTURES [PROFILE FOLDER SUPPLY UNIFORMS...]");
    }
    const std::string_view profile = argc > 4 ? argv[4] : "compat";
    OpenWindow(profile);
    MakeFramebuffer();
    const GLuint program = argc > 4 ? LinkPair(argv[5]) : 0;
    GLuint vertexArray = 0;
    glGenVertexArrays(1, &vertexArray);
    glBindVertexArray(profile == "compat" ? 0 : vertexArray);
    std::ofstream pictures(argv[3], std::ios::binary);
    for (int state = 0; state < count; ++state)
    {
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
        glClear(GL_COLOR_BUFFER_BIT);
        const CScene scene(std::atoi(argv[1]), state, profile);
        if (program != 0)
        {
            scene.Supply(program, argv[6]);
            SetSwitches(program, argv[7 + state]);
        }
        for (int i = 0; i < (program == 0 ? 1 << state : 1); ++i)
        {
            scene.Draw();
        }
        std::vector<char> pixels(size_t{SIZE} * SIZE * 4);
        glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
        pictures.write(pixels.data(), std::ssize(pixels));
        if (glGetError() != GL_NO_ERROR)
        {
            GiveUp("OpenGL reports an error in state", to_string(state).c_str());
        }
    }
}
