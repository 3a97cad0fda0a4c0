"""Bar charts of times on a log scale, as text and as SVG."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from math import ceil, floor, log10

from .table import duration

TEXT_WIDTH = 42
LEFT, PLOT_WIDTH, RIGHT, TOP, ROW = 210, 480, 210, 60, 20
COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00")


@dataclass(frozen=True)
class Bar:
    group: str
    series: str
    micros: float
    note: str = ""

    @property
    def caption(self) -> str:
        return f"{duration(self.micros)} {self.note}".strip()


class _Scale:
    """Whole powers of ten around the bars."""

    def __init__(self, bars: Sequence[Bar]) -> None:
        self.low = ceil(log10(min(bar.micros for bar in bars))) - 1
        self.high = floor(log10(max(bar.micros for bar in bars))) + 1

    def fraction(self, micros: float) -> float:
        return (log10(micros) - self.low) / (self.high - self.low)


def _starts_group(bars: Sequence[Bar], index: int) -> bool:
    return index == 0 or bars[index].group != bars[index - 1].group


def text_chart(title: str, bars: Sequence[Bar]) -> str:
    scale = _Scale(bars)
    group_width = max(len(bar.group) for bar in bars)
    series_width = max(len(bar.series) for bar in bars)
    lines = [f"{title} (log scale from {duration(10**scale.low)})"]
    for index, bar in enumerate(bars):
        group = bar.group if _starts_group(bars, index) else ""
        blocks = "█" * ceil(scale.fraction(bar.micros) * TEXT_WIDTH)
        labels = f"{group:{group_width}}  {bar.series:{series_width}}"
        lines.append(f"{labels}  {blocks} {bar.caption}")
    return "\n".join(lines)


def svg_chart(title: str, bars: Sequence[Bar]) -> str:
    scale = _Scale(bars)
    series = list(dict.fromkeys(bar.series for bar in bars))
    marks, y = [], TOP
    for index, bar in enumerate(bars):
        if _starts_group(bars, index):
            y += ROW // 2
            marks.append(_text(12, y + 12, bar.group, 'font-weight="bold"'))
        length = round(scale.fraction(bar.micros) * PLOT_WIDTH)
        colour = COLOURS[series.index(bar.series) % len(COLOURS)]
        marks += [
            _text(LEFT - 8, y + 12, bar.series, 'text-anchor="end"'),
            f'<rect x="{LEFT}" y="{y}" width="{length}" height="16" fill="{colour}"/>',
            _text(LEFT + length + 6, y + 12, bar.caption),
        ]
        y += ROW
    axis = []
    for power in range(scale.low, scale.high + 1):
        x = LEFT + round(scale.fraction(10**power) * PLOT_WIDTH)
        axis += [
            f'<path d="M{x} {TOP}V{y}" stroke="#ddd"/>',
            _text(x, TOP - 6, duration(10**power), 'text-anchor="middle" fill="#555"'),
        ]
    box = f'viewBox="0 0 {LEFT + PLOT_WIDTH + RIGHT} {y + ROW}"'
    font = 'font-family="sans-serif" font-size="13"'
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" {box} {font}>',
        f"<title>{escape(title)}</title>",
        '<rect width="100%" height="100%" fill="#fff"/>',
        _text(12, 24, f"{title} (log scale)", 'font-size="16" font-weight="bold"'),
    ]
    return "\n".join([*parts, *axis, *marks, "</svg>\n"])


def _text(x: int, y: int, content: str, style: str = "") -> str:
    return f'<text x="{x}" y="{y}" {style}>{escape(content)}</text>'
