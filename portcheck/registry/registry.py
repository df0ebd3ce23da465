"""Reads the Khronos registry, and works out which targets lack each function, constant and extension."""
import re
import sys
from enum import IntFlag
from xml.etree.ElementTree import Element, parse


class Lack(IntFlag):
    """The first four are the bits of GetBit() in model/Target.h, and the others say why."""
    NONE = 0
    CORE = 1
    MACOS = 2
    ES3 = 4
    WEBGL2 = 8
    ALL = 15
    EXTENSION = 16  # no version of OpenGL has the name
    OLD_NAME = 32  # an extension's name for a function that Core Profile has


# The registry's mark "glcore" is not the whole truth. Drivers offer these in Core Profile without it,
ALSO_IN_CORE = (r"GL_((AMD|GREMEDY|INTEL|NVX)_.*|ATI_meminfo|ATI_texture_mirror_once|EXT_abgr"
                r"|EXT_depth_bounds_test|EXT_framebuffer_multisample_blit_scaled|EXT_texture_mirror_clamp"
                r"|EXT_x11_sync_object|MESA_pack_invert|NV_robustness_video_memory_purge"
                r"|NV_alpha_to_coverage_dither_control|3DFX_texture_compression_FXT1|S3_s3tc)")
# The rest of EXT_texture_sRGB has joined OpenGL or left it, but Core Profile drivers keep these.
KEPT_FROM_EXTENSIONS = r"GL_COMPRESSED_SRGB_.*S3TC_.*_EXT"
# and Mesa refuses these there, or the old formats that they list, although they have the mark.
NOT_IN_CORE = r"GL_EXT_(direct_state_access|texture_storage)"
# The registry keeps this constant in Core Profile, and Mesa does not.
ALSO_REMOVED = {"GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION"}
# Debug output brought these back.
RESTORED = {"GL_STACK_OVERFLOW", "GL_STACK_UNDERFLOW", "GL_VERTEX_ARRAY"}
# Mesa has this format in the compatibility profile, from an extension that was never registered.
UNREGISTERED = {"GL_COMPRESSED_LUMINANCE_ALPHA_3DC_ATI"}
# The extensions that Core Profile lists on Macs with OpenGL 4.1. Those that only some Macs have are left out.
ON_MACOS = (r"GL_(ARB_(blend_func_extended|draw_buffers_blend|draw_indirect|ES2_compatibility"
            r"|explicit_attrib_location|gpu_shader5|gpu_shader_fp64|instanced_arrays|internalformat_query"
            r"|occlusion_query2|sample_shading|sampler_objects|separate_shader_objects|shader_bit_encoding"
            r"|shader_subroutine|shading_language_include|tessellation_shader|texture_buffer_object_rgb32"
            r"|texture_cube_map_array|texture_gather|texture_query_lod|texture_rgb10_a2ui|texture_storage"
            r"|texture_swizzle|timer_query|transform_feedback[23]|vertex_attrib_64bit"
            r"|vertex_type_2_10_10_10_rev|viewport_array)"
            r"|APPLE_(client_storage|rgb_422|row_bytes|texture_range)"
            r"|EXT_(debug_label|debug_marker|framebuffer_multisample_blit_scaled|texture_compression_s3tc"
            r"|texture_filter_anisotropic|texture_sRGB_decode)|NV_texture_barrier)")
# From the WebGL 2 specification's list of differences from OpenGL ES 3.0.
NOT_IN_WEBGL2 = (r"gl(MapBufferRange|FlushMappedBufferRange|UnmapBuffer|GetBufferPointerv|(Get)?ProgramBinary"
                 r"|ProgramParameteri|ShaderBinary|ReleaseShaderCompiler)"
                 r"|GL_(TEXTURE_SWIZZLE_[RGBA]|PRIMITIVE_RESTART_FIXED_INDEX|FIXED)")
ONLY_IN_WEBGL2 = {"glGetBufferSubData"}


def names_at(element: Element, path: str) -> list[str]:
    return [child.attrib["name"] for child in element.findall(path)]


def list_required(parts: list[Element], api: str, profile: str) -> set[str]:
    return {child.attrib["name"] for part in parts for block in part.findall("require")
            if block.get("api", api) == api and block.get("profile", profile) == profile
            for child in block if child.tag != "type"}


class Registry:
    def __init__(self, path: str) -> None:
        root = parse(path).getroot()
        self.commands = {command.findtext("proto/name", ""): command
                         for command in root.findall("commands/command")}
        if not self.commands:
            sys.exit(f"{path} is not the OpenGL registry: it lists no commands")
        # Bits of masks are numbered apart: GL_COLOR_BUFFER_BIT equals GL_LIGHT0, and is no relation.
        self.values = {enum.attrib["name"]: int(enum.attrib["value"], 0)
                       for block in root.findall("enums") if block.get("type") != "bitmask"
                       for enum in block.findall("enum") if enum.get("api", "gl") == "gl"}
        self.extensions = {item.attrib["name"]: item for item in root.findall("extensions/extension")}
        desktop = [name for name in self.extensions if self.supports(name, "gl|glcore")]

        def versions(api: str, last: float) -> list[Element]:
            return [item for item in root.findall(f"feature[@api='{api}']")
                    if float(item.attrib["number"]) <= last]

        def of_extensions(names: list[str], profile: str) -> set[str]:
            return list_required([self.extensions[name] for name in names], "gl", profile)

        def of_es(api: str) -> set[str]:
            extensions = [item for name, item in self.extensions.items() if self.supports(name, api)]
            return list_required(versions(api, 9) + extensions, api, "common")

        gl = versions("gl", 9)
        self.standard = list_required(gl, "gl", "compatibility") | list_required(gl, "gl", "core")
        self.desktop = self.standard | of_extensions(desktop, "compatibility") | UNREGISTERED
        self.common = self.standard | of_extensions(
            [name for name in desktop if re.match("GL_(ARB|EXT|KHR)_", name)], "compatibility")
        # Later versions added a few names, such as glVertexP3ui, to the compatibility profile alone.
        self.removed = (set(names_at(root, "feature[@api='gl']/remove/*"))
                        | self.standard - list_required(gl, "gl", "core") | ALSO_REMOVED)
        core = self.standard - self.removed
        in_core = [name for name in desktop if not self.lack_of_extension(name) & Lack.CORE]
        on_macos = [name for name in desktop if re.fullmatch(ON_MACOS, name)]
        es3 = list_required(versions("gles2", 3.0), "gles2", "common")
        # Mesa's compatibility profile has the functions of OpenGL ES 1 too.
        self.only_in_es1 = of_es("gles1") - of_es("gles2") - self.desktop
        # NV_path_rendering lists glMatrixLoadfEXT and its kin, which come with it on one vendor's drivers.
        borrowed = {name for name in self.commands if re.fullmatch(r"glMatrix.*EXT", name)}
        self.offered = {
            Lack.CORE: core | of_extensions(in_core, "core") - self.removed - borrowed,
            Lack.MACOS: (core & list_required(versions("gl", 4.1), "gl", "core")
                         | of_extensions(on_macos, "core") & (core | self.desktop - self.standard)),
            Lack.ES3: es3,
            Lack.WEBGL2: {name for name in es3 if not re.fullmatch(NOT_IN_WEBGL2, name)} | ONLY_IN_WEBGL2}
        kept = {name for name in self.desktop if re.fullmatch(KEPT_FROM_EXTENSIONS, name)}
        for target in (Lack.CORE, Lack.MACOS):
            self.offered[target] |= kept
        self.offered_values = {target: {self.values.get(name) for name in names}
                               for target, names in self.offered.items()}
        # Extensions such as NV_path_rendering reuse removed constants for their own functions only.
        removed_values = {self.values.get(name) for name in self.removed}
        self.offered_values[Lack.CORE] -= removed_values - {self.values.get(name) for name in core}
        for values in self.offered_values.values():
            values &= self.offered_values[Lack.CORE]
        apples = of_extensions([name for name in on_macos if name.startswith("GL_APPLE_")], "core")
        self.offered_values[Lack.MACOS] |= {self.values.get(name) for name in apples}

    def supports(self, extension: str, apis: str) -> bool:
        return bool(set(self.extensions[extension].attrib["supported"].split("|")) & set(apis.split("|")))

    def lack_of_extension(self, name: str) -> Lack:
        is_in_core = self.supports(name, "glcore|gles2") or re.fullmatch(ALSO_IN_CORE, name)
        on_macos = Lack.NONE if re.fullmatch(ON_MACOS, name) else Lack.MACOS
        if not is_in_core or re.fullmatch(NOT_IN_CORE, name):
            return Lack.ALL & ~Lack.MACOS | on_macos | Lack.EXTENSION
        on_es = Lack.NONE if self.supports(name, "gles2") else Lack.ES3 | Lack.WEBGL2
        return Lack.EXTENSION | on_macos | on_es

    def core_name(self, command: str) -> str:
        """The name under which a version of OpenGL has the command, or else its own."""
        # The registry calls it an alias only if nothing differs, which leaves out glVertexPointerEXT.
        bare_name = re.sub(r"(ARB|EXT)$", "", command)
        aliases = names_at(self.commands[command], "alias")
        return aliases[0] if aliases else bare_name if bare_name in self.removed else command

    def lack_of_command(self, name: str) -> Lack:
        core_name = self.core_name(name)
        if core_name in self.removed or name in self.only_in_es1:
            return Lack.ALL
        if name not in self.desktop:  # an extension of OpenGL ES, which the program asked for knowingly
            return Lack.NONE
        lack = Lack(sum(target for target, names in self.offered.items() if name not in names))
        if name in self.standard:
            return lack
        # Drivers give both names one entry point, but NVIDIA's attributes belong to assembly programs.
        if core_name in self.standard and not re.fullmatch(r"gl(Get)?VertexAttrib.*NV", name):
            return lack & ~Lack.CORE | Lack.OLD_NAME
        return lack | (Lack.ES3 | Lack.WEBGL2 if lack & Lack.CORE else Lack.NONE) | Lack.EXTENSION

    def lack_of_constant(self, name: str) -> Lack:
        """By its value: a driver cannot tell GL_CLIP_PLANE0 from GL_CLIP_DISTANCE0."""
        if self.values[name] in {self.values[other] for other in RESTORED}:
            return Lack.ALL & ~Lack.CORE
        lack = Lack(sum(target for target, values in self.offered_values.items()
                        if self.values[name] not in values))
        return lack if name in self.standard else lack | Lack.EXTENSION

    def list_commands(self) -> list[str]:
        return sorted(self.desktop & set(self.commands))

    def list_constants(self) -> list[str]:
        return sorted(self.desktop & set(self.values))

    def name_values(self) -> dict[int, str]:
        """One name for each value: OpenGL's own if there is one, or else that of the commonest extension."""
        def rank(name: str) -> tuple[bool, bool, bool, bool, str]:
            return (name not in self.standard, name in self.removed, not name.endswith("_ARB"),
                    name not in self.common, name)

        return {self.values[name]: name for name in sorted(self.list_constants(), key=rank, reverse=True)}
