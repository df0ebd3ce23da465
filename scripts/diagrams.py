"""Draws the tutorial's diagrams as SVG, into the given folder. scripts/figures calls it."""
import math
import sys
from html import escape
from pathlib import Path

Point = tuple[float, float]

INK = "#222222"
RED = "#c62828"
GREEN = "#2e7d32"
GREY = "#eceff1"
# Name in GLSL, field in C++, floats, colour.
ATTRIBUTES = [("vertex", "position", 3, "#bbdefb"), ("normal", "normal", 3, "#c8e6c9"),
              ("textureUV", "texCoord", 2, "#ffe0b2")]


class Drawing:
    def __init__(self, width: int, height: int) -> None:
        self.parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
                      'font-family="DejaVu Sans, sans-serif" font-size="13" text-anchor="middle">',
                      '<rect width="100%" height="100%" fill="white"/>']

    def text(self, x: float, y: float, words: str, colour: str = INK) -> None:
        self.parts.append(f'<text x="{x:g}" y="{y + 4:g}" fill="{colour}">{escape(words)}</text>')

    def box(self, x: float, y: float, width: float, height: float, fill: str, words: str = "") -> None:
        self.parts.append(f'<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{fill}" '
                          f'stroke="{INK}"/>')
        if words:
            self.text(x + width / 2, y + height / 2, words)

    def line(self, points: list[Point], colour: str = INK, fill: str = "none") -> None:
        listed = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        self.parts.append(f'<polyline points="{listed}" fill="{fill}" stroke="{colour}" stroke-width="1.5"/>')

    def arrow(self, start: Point, end: Point, colour: str = INK) -> None:
        angle = math.atan2(end[1] - start[1], end[0] - start[0])
        left, right = ((end[0] - 7 * math.cos(angle + turn), end[1] - 7 * math.sin(angle + turn))
                       for turn in (-0.4, 0.4))
        self.line([start, end], colour)
        self.line([left, end, right, left], colour, colour)

    def save(self, path: Path) -> None:
        path.write_text("\n".join([*self.parts, "</svg>\n"]))


def draw_normals() -> Drawing:
    drawing = Drawing(820, 230)
    # Centre, stretch of the shape, stretch of its normals.
    panels = [(100, 1.0, 1.0, INK, "A shape and its normals"),
              (345, 2.2, 2.2, RED, "Stretched by M; normals by M"),
              (660, 2.2, 1 / 2.2, GREEN, "Normals by the inverse transpose of M")]
    for centre, stretch, normal_stretch, colour, caption in panels:
        angles = [math.radians(degrees) for degrees in range(0, 361, 3)]
        outline = [(centre + 50 * stretch * math.cos(angle), 100 + 50 * math.sin(angle)) for angle in angles]
        drawing.line(outline, fill=GREY)
        for angle, (x, y) in list(zip(angles, outline))[:-1:10]:
            across, down = normal_stretch * math.cos(angle), math.sin(angle)
            scale = 32 / math.hypot(across, down)
            drawing.arrow((x, y), (x + scale * across, y + scale * down), colour)
        drawing.text(centre, 208, caption, colour)
    return drawing


def draw_vertex_layout() -> Drawing:
    drawing = Drawing(820, 160)
    left, cell = 26, 48
    index = 0
    for vertex in range(2):
        for _, field, floats, colour in ATTRIBUTES:
            drawing.text(left + cell * (index + floats / 2), 22, f"[{vertex}].{field}")
            drawing.text(left + cell * index, 92, str(4 * index))
            for letter in "xyz" if floats == 3 else "uv":
                drawing.box(left + cell * index, 38, cell, 40, colour, letter)
                index += 1
    drawing.text(left + cell * index, 92, str(4 * index))
    drawing.arrow((left, 116), (left + 8 * cell, 116))
    drawing.text(left + 4 * cell, 136, "stride: 32 bytes from one vertex to the next")
    return drawing


def draw_vao() -> Drawing:
    drawing = Drawing(820, 270)
    drawing.box(270, 14, 300, 240, GREY)
    drawing.text(420, 34, "Vertex array object")
    drawing.box(630, 14, 176, 176, GREY)
    drawing.text(718, 34, "Program")
    drawing.box(14, 54, 190, 124, GREY)
    drawing.text(109, 76, "Vertex buffer (VBO)")
    drawing.box(14, 204, 190, 36, GREY, "Index buffer (IBO)")
    offset = 0
    for location, (name, _, floats, colour) in enumerate(ATTRIBUTES):
        top = 54 + 44 * location
        drawing.box(282, top, 276, 36, colour, f"{location}: {floats} floats, offset {offset}, stride 32")
        drawing.box(642, top, 152, 36, colour, f"in vec{floats} {name}")
        drawing.arrow((282, top + 18), (206, top + 18))
        drawing.arrow((558, top + 18), (640, top + 18))
        for vertex in range(2):
            drawing.box(29 + 80 * vertex + 2.5 * offset, 104, 10 * floats, 44, colour)
        offset += 4 * floats
    drawing.box(282, 204, 276, 36, "white", "GL_ELEMENT_ARRAY_BUFFER")
    drawing.arrow((282, 222), (206, 222))
    drawing.text(238, 58, "reads")
    drawing.text(600, 58, "feeds")
    return drawing


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    draw_normals().save(folder / "normals.svg")
    draw_vertex_layout().save(folder / "vertex-layout.svg")
    draw_vao().save(folder / "vao.svg")
