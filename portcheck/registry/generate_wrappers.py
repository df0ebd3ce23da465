"""Writes the wrappers of portcheck's preloaded library from the Khronos registry.

Usage: generate_wrappers.py gl.xml Wrappers.cpp

Every command gets one, since any of them may raise an error.
"""
import re
import sys
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import Element

from registry import Lack, Registry

# A rule is a pattern for the command's core name, and a call to a function of the preloaded library.
# It applies to those matching commands that have every {parameter} that the call mentions.
Rules = list[tuple[str, str]]

NAMED_OBJECTS = {"Buffer": ("Buffers", "buffers"), "Texture": ("Textures", "textures"),
                 "Renderbuffer": ("Renderbuffers", "renderbuffers"),
                 "Framebuffer": ("Framebuffers", "framebuffers"), "Query": ("Queries", "ids")}

# Each GLenum that none of these is given goes to CheckEnum.
ARGUMENT_RULES: Rules = [
    (r"gl(Enable|Disable|IsEnabled)", "CheckCapability(call, {cap})"),
    (r"gl(Enable|Disable|IsEnabled)i|glGet(Boolean|Integer|Integer64|Float|Double)i_v",
     "CheckCapability(call, {target})"),
    (r"glGet(Boolean|Integer|Integer64|Float|Double)v", "CheckCapability(call, {pname})"),
    (r".*", "CheckFormat(call, {internalformat})"),
    (r".*(Image.*|Pixels|Data)", "CheckFormat(call, {format})"),
    (r"glGetString", "CheckStringName(call, {name})"),
]
RULES_FOR_CORE_COMMANDS: Rules = [
    *ARGUMENT_RULES,
    (r"gl(Multi)?Draw(Arrays|Elements|RangeElements|TransformFeedback).*", "CheckDraw(call, {mode})"),
    (r"gl(Multi)?Draw(Range)?Elements.*", "CheckIndexSource(call)"),
    (r"gl(Multi)?Draw(Arrays|Elements)Indirect.*", "CheckIndirectSource(call)"),
    (r"glVertexAttrib([IL]?(Pointer|Format)|Binding|Divisor)|gl(Enable|Disable)VertexAttribArray"
     r"|glBindVertexBuffers?|glVertexBindingDivisor", "CheckVertexArray(call)"),
    (r".*", "CheckVertexArrayName(call, {vaobj})"),
    (r"glVertexAttrib[IL]?Pointer", "CheckVertexSource(call, {pointer})"),
    (r"glBindBuffer(Base|Range)?", "CheckName(call, Object::Buffer, {buffer})"),
    (r"glBindTexture", "CheckName(call, Object::Texture, {texture})"),
    (r"glBindRenderbuffer", "CheckName(call, Object::Renderbuffer, {renderbuffer})"),
    (r"glBindFramebuffer", "CheckName(call, Object::Framebuffer, {framebuffer})"),
    (r"glBeginQuery(Indexed)?|glQueryCounter", "CheckName(call, Object::Query, {id})"),
    (r"glUseProgram", "NoteProgram({program})"),
    (r"glBindProgramPipeline", "NoteProgram({pipeline})"),
    (r"glShaderSource", "RecordShader(call, {shader}, {count}, {string}, {length})"),
    (r"glCreateShaderProgramv", "RecordShader(call, 0, {count}, {strings}, nullptr)"),
    (r"gl(Tex|Texture|Sampler)Parameter[if]", "CheckWrapMode(call, {pname}, &{param})"),
    (r"gl(Tex|Texture|Sampler)Parameter.*v", "CheckWrapMode(call, {pname}, {param})"),
    (r"gl(Tex|Texture|Sampler)Parameter.*v", "CheckWrapMode(call, {pname}, {params})"),
    (r".*", "CheckBorder(call, {border})"),
    (r"glClear", "CheckClearMask(call, {mask})"),
    (r"glLineWidth", "CheckLineWidth(call, {width})"),
    (r"glPolygonMode", "CheckPolygonFace(call, {face})"),
]
# The enums of a removed command go when it goes, so they are not listed: that would only be noise.
RULES_FOR_REMOVED_COMMANDS: Rules = [
    (r"glGetPointerv", "CheckPointerQuery(call, {pname})"),
    (r".*Pointer|glInterleavedArrays", "CheckVertexSource(call, {pointer})"),
    (r"glBegin", "CheckBegin(call, {mode})"),
    (r"glEnd", "NoteEnd()"),
    (r"glRect.*", "CheckProgram(call)"),
    (r"glNewList", "NoteNewList()"),
    (r"glEndList", "NoteEndList()"),
    (r"glCallLists?", "CheckListCall(call)"),
]
RULES_FOR_ALL_COMMANDS: Rules = [
    (r"gl((Multi)?Draw(?!Buffer).*|Begin|Rect.*|CallLists?|EvalMesh.|Bitmap|CopyPixels|DispatchCompute.*"
     r"|Blit.*Framebuffer)", "NoteDraw(call)"),
]
# For --write-shaders. They come last, since some make the call themselves.
RULES_FOR_FIXED_STATE: Rules = [
    (r"gl((Multi)?Draw(Arrays|Elements|RangeElements|TransformFeedback).*|Begin|EvalMesh.)",
     "WatchDraw(call, {mode})"),
    (r"glRect.*", "WatchDraw(call, GL_QUADS)"),
    (r"gl(Bitmap|DrawPixels|CopyPixels|RasterPos.*|WindowPos.*)", "WatchPixels(call)"),
    (r"glMaterial.*", "WatchMaterial(call)"),
    (r"glAccum", "WatchLeftover(call, fixed::Leftover::Accumulation)"),
    (r"glMap[12].", "WatchLeftover(call, fixed::Leftover::Evaluator)"),
    (r"glNewList", "if (TakeNewList({list}, {mode})) return Leave(call)"),
    (r"glEndList", "if (TakeEndList()) return Leave(call)"),
    (r"glCallList", "if (TakeCallList(call, {list})) return Leave(call)"),
    (r"glCallLists", "if (TakeCallLists(call, {n}, {type}, {lists})) return Leave(call)"),
    (r"glDeleteLists", "NoteDeletedLists({list}, {range})"),
]
# After any other command, the fixed state is read again.
KEEPS_FIXED_STATE = (r"gl((Vertex|Normal|Color|SecondaryColor|(Multi)?TexCoord)\d.*|FogCoord.*|ArrayElement"
                     r"|Begin|End|Draw(Arrays|(Range)?Elements)|.*Pointer|.*ClientState|Uniform.*|Get.*)")
RULES_AFTER_THE_CALL: Rules = [
    *((f"gl{verb}{plural}", f"NoteNames(Object::{kind}, {{n}}, {{{names}}}, {are_generated})")
      for kind, (plural, names) in NAMED_OBJECTS.items()
      for verb, are_generated in (("(Gen|Create)", "true"), ("Delete", "false"))),
    (r"glCompileShader(IncludeARB)?", "CheckCompiled(call, {shader})"),
    (r"glLinkProgram", "CheckLinked(call, {program})"),
    (r"glCreateShaderProgramv", "CheckLinked(call, result)"),
    (r"glProgramBinary", "CheckProgramBinary(call, {program})"),
]

# The window systems' functions, with what comes after each. Their displays, surfaces and contexts
# are passed on as opaque words, which spares us their headers. A letter stands for one of TYPES.
WINDOW_SYSTEM = [
    ("glXGetProcAddress glXGetProcAddressARB eglGetProcAddress", "P", "S",
     "result = SubstituteWrapper(call, a, result)"),
    ("OSMesaGetProcAddress", "P", "S", "result = SubstituteWrapperForOsMesa(a, result)"),
    ("glXCreateContext", "P", "PPPI", "NoteNewContext(call, result, c)"),
    ("glXCreateNewContext glXCreateContextWithConfigSGIX", "P", "PPIPI", "NoteNewContext(call, result, d)"),
    ("glXCreateContextAttribsARB", "P", "PPPIP", "NoteNewContext(call, result, c)"),
    ("eglCreateContext", "P", "PPPP", "NoteNewContext(call, result, c)"),
    ("OSMesaCreateContext", "P", "IP", "NoteNewContext(call, result, b, true)"),
    ("OSMesaCreateContextExt", "P", "IIIIP", "NoteNewContext(call, result, e, true)"),
    ("OSMesaCreateContextAttribs", "P", "PP", "NoteNewContext(call, result, b, true)"),
    ("glXMakeCurrent", "I", "PLP", "NoteCurrentContext(result, c)"),
    ("glXMakeContextCurrent glXMakeCurrentReadSGI", "I", "PLLP", "NoteCurrentContext(result, d)"),
    ("eglMakeCurrent", "I", "PPPP", "NoteCurrentContext(result, d)"),
    ("eglReleaseThread", "I", "", "NoteCurrentContext(result, nullptr)"),
    ("OSMesaMakeCurrent", "B", "PPIII", "NoteCurrentContext(result, a)"),
    ("glXSwapBuffers", "V", "PL", "NoteSwap(call)"),
    ("eglSwapBuffers", "I", "PP", "NoteSwap(call)"),
    ("eglSwapBuffersWithDamageEXT eglSwapBuffersWithDamageKHR", "I", "PPPI", "NoteSwap(call)"),
    ("glutAttachMenu", "V", "I", "NoteGlutMenu(call)"),
]
BEFORE_SWAPS = {"glX": "PrepareGlxSwap(call, a, b)", "egl": "PrepareEglSwap(call, a, b)"}
TYPES = {"P": "void*", "S": "const char*", "L": "unsigned long", "I": "int", "B": "GLboolean", "V": "void"}


@dataclass
class Wrapper:
    name: str
    result_type: str
    declarations: list[str]
    parameters: list[str]
    before: list[str]
    after: list[str]
    lack: Lack = Lack.NONE
    is_opengl: bool = True


def text_of(element: Element) -> str:
    return "".join(element.itertext())


def parameter_names(command: Element) -> list[str]:
    return [text_of(name) for name in command.findall("param/name")]


def apply_rules(rules: Rules, core_name: str, arguments: dict[str, str]) -> list[str]:
    return [check.format_map(arguments) for pattern, check in rules
            if re.fullmatch(pattern, core_name) and set(re.findall(r"{(\w+)}", check)) <= set(arguments)]


def list_enum_checks(command: Element, core_name: str, arguments: dict[str, str]) -> list[str]:
    checked = " ".join(apply_rules(ARGUMENT_RULES, core_name, arguments))
    names = [match[1] for parameter in command.findall("param")
             if (match := re.fullmatch(r"GLenum (\w+)", text_of(parameter)))]
    return [f"CheckEnum(call, {name})" for name in names if f", {name})" not in checked]


def describe_command(registry: Registry, name: str) -> Wrapper:
    element = registry.commands[name]
    core_name = registry.core_name(name)
    # An alias may name its parameters differently; the rules use the core command's names.
    parameters = parameter_names(element)
    is_alias = element.find("alias") is not None
    arguments = dict(zip(parameter_names(registry.commands[core_name if is_alias else name]), parameters))
    lack = registry.lack_of_command(name)
    before = apply_rules(RULES_FOR_ALL_COMMANDS, core_name, arguments)
    if core_name in registry.removed:
        before += apply_rules(RULES_FOR_REMOVED_COMMANDS, core_name, arguments)
    elif not lack & Lack.CORE:
        before += list_enum_checks(element, core_name, arguments)
        before += apply_rules(RULES_FOR_CORE_COMMANDS, core_name, arguments)
    before += apply_rules(RULES_FOR_FIXED_STATE, core_name, arguments)
    if core_name == "glGetPointerv":
        lack &= ~Lack.CORE  # its rule decides
    return Wrapper(name, text_of(element.findall("proto")[0]).removesuffix(name).strip(),
                   [text_of(parameter) for parameter in element.findall("param")], parameters,
                   before, apply_rules(RULES_AFTER_THE_CALL, core_name, arguments), lack & Lack.ALL)


def list_wrappers(registry: Registry) -> list[Wrapper]:
    wrappers = [describe_command(registry, name) for name in registry.commands]
    for names, result, signature, after in WINDOW_SYSTEM:
        parameters = list("abcde"[:len(signature)])
        declarations = [f"{TYPES[letter]} {name}" for letter, name in zip(signature, parameters)]
        wrappers += [Wrapper(name, TYPES[result], declarations, parameters,
                             [BEFORE_SWAPS[name[:3]]] if "SwapBuffers" in name else [], [after],
                             is_opengl=False)
                     for name in names.split()]
    return sorted(wrappers, key=lambda wrapper: wrapper.name)


def list_lacked_enums(registry: Registry) -> dict[int, str]:
    return {value: name for value, name in registry.name_values().items()
            if registry.lack_of_constant(name) & Lack.ALL and 0 <= value <= 0xFFFFFFFF}


def write_body(index: int, wrapper: Wrapper) -> list[str]:
    origin = f"g_commands[{index}], __builtin_return_address(0), __builtin_dwarf_cfa()"
    arguments = ", ".join(wrapper.parameters)
    if wrapper.name == "glGetError":
        return [f"SCall call = {{{origin}}}",
                "return RestoreError(call, reinterpret_cast<GLenum (*)()>(Enter(call))())"]
    if not wrapper.before and not wrapper.after:
        # With one type for all pointers there are fewer signatures to compile.
        erased = [f"static_cast<const void*>({name})" if "*" in declaration else name
                  for name, declaration in zip(wrapper.parameters, wrapper.declarations)]
        return [f"return Pass<{wrapper.result_type}>({', '.join([origin, *erased])})"]
    has_result = wrapper.result_type != "void"
    return [f"SCall call = {{{origin}}}",
            f"void* driver = {'Enter(call)' if wrapper.is_opengl else 'GetDriverFunction(call.command)'}",
            *wrapper.before,
            "auto result = " * has_result
            + f"reinterpret_cast<decltype(&{wrapper.name})>(driver)({arguments})",
            *["Leave(call)"] * wrapper.is_opengl,
            *wrapper.after,
            *["return result"] * has_result]


def write_wrapper(index: int, wrapper: Wrapper) -> str:
    return (f"WRAPPER {wrapper.result_type} {wrapper.name}({', '.join(wrapper.declarations)})\n{{\n"
            + "".join(f"    {statement};\n" for statement in write_body(index, wrapper)) + "}\n")


def write_source(registry: Registry) -> str:
    wrappers = list_wrappers(registry)
    headers = ["Checks", "Context", "FixedDraws", "FixedLists", "Loaders", "ObjectNames", "Shaders", "Swaps"]
    return "\n".join([
        "// Generated by generate_wrappers.py.",
        *(f'#include "portcheck/run/preload/{header}.h"' for header in headers),
        '#define WRAPPER extern "C" [[gnu::visibility("default")]]',
        "using namespace portcheck;",
        "// From the headers of OpenGL ES.",
        "using GLDEBUGPROCKHR = GLDEBUGPROC;",
        "using GLclampx = GLint;",
        "namespace {",
        "constinit SCommand g_commands[] = {",
        *(f'    {{"{wrapper.name}", {int(wrapper.lack)}, '
          f'{int(not re.fullmatch(KEEPS_FIXED_STATE, wrapper.name))}}},' for wrapper in wrappers),
        "};",
        "constexpr SLackedEnum ENUMS[] = {",
        *(f'    {{{value:#06x}, {int(registry.lack_of_constant(name) & Lack.ALL)}, "{name}"}},'
          for value, name in sorted(list_lacked_enums(registry).items())),
        "};",
        "}",
        *(write_wrapper(index, wrapper) for index, wrapper in enumerate(wrappers)),
        "// The casts forbid constexpr, yet compilers leave such a table to the linker all the same.",
        "static void* const WRAPPERS[] = {",
        *(f"    reinterpret_cast<void*>(&{wrapper.name})," for wrapper in wrappers),
        "};",
        "std::span<SCommand> portcheck::GetCommands() { return g_commands; }",
        "void* portcheck::GetWrapper(const SCommand& command) { return WRAPPERS[&command - g_commands]; }",
        "std::span<const SLackedEnum> portcheck::GetLackedEnums() { return ENUMS; }",
        ""])


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    Path(sys.argv[2]).write_text(write_source(Registry(sys.argv[1])), encoding="utf-8")


if __name__ == "__main__":
    main()
