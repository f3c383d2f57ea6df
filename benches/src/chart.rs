//! The rows that have a target, as an SVG bar chart on a logarithmic scale.

use crate::harness::Measured;

const WIDTH: f64 = 760.0;
const LINE: f64 = 15.0;

/// Where a ratio falls across the page.
fn x(ratio: f64) -> f64 {
    380.0 + 58.0 * ratio.clamp(0.25, 64.0).log2()
}

pub fn draw(results: &[Measured]) -> String {
    let (mut marks, mut y, mut section) = (Vec::new(), 44.0, "");
    for (row, target) in results.iter().filter_map(|row| Some((row, row.target?))) {
        if row.section != section {
            (section, y) = (row.section, y + 1.7 * LINE);
            marks.push(format!(r#"<text x="10" y="{y}" font-weight="bold">{section}</text>"#));
        }
        y += LINE;
        let colour = if row.ratio < target { "#c0392b" } else { "#3b7fb8" };
        let (left, right) = (x(row.ratio.min(1.0)), x(row.ratio.max(1.0)));
        let (top, width, label_x) = (y - 10.0, right - left, right.max(x(target)) + 6.0);
        marks.extend([
            format!(r#"<text x="255" y="{y}" text-anchor="end">{}</text>"#, row.label),
            format!(
                r#"<rect x="{left:.1}" y="{top}" width="{width:.1}" height="11" fill="{colour}"/>"#
            ),
            format!(
                r#"<path d="M{:.1} {}v13" stroke="black" stroke-width="2"/>"#,
                x(target),
                top - 1.0
            ),
            format!(r#"<text x="{label_x:.1}" y="{y}">{:.1}</text>"#, row.ratio),
        ]);
    }
    let grid = [0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0].map(|ratio| {
        let x = x(ratio);
        format!(r##"<path d="M{x} 50V{y}" stroke="#ddd"/><text x="{x}" y="44" text-anchor="middle">{ratio}×</text>"##)
    });
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{}" font-family="sans-serif" font-size="11">
<rect width="100%" height="100%" fill="white"/>
<text x="10" y="20" font-size="13">The fastest peer's time over aryabhata's. A black tick is the target, and a red bar misses it.</text>
{}
{}
</svg>
"#,
        y + LINE,
        grid.join("\n"),
        marks.join("\n")
    )
}
