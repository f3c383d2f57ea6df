//! The rows that have a target, as an SVG chart on a logarithmic scale: a line for each section,
//! and a dot for each row.

use crate::harness::Measured;

const WIDTH: f64 = 760.0;
const LINE: f64 = 24.0;

/// Where a ratio falls across the page.
fn x(ratio: f64) -> f64 {
    390.0 + 56.0 * ratio.clamp(0.25, 64.0).log2()
}

pub fn draw(results: &[Measured]) -> String {
    let (mut marks, mut y, mut section) = (Vec::new(), 44.0, "");
    for (row, target) in results.iter().filter_map(|row| Some((row, row.target?))) {
        if row.section != section {
            (section, y) = (row.section, y + LINE);
            marks.push(format!(r#"<text x="10" y="{y}">{section}</text>"#));
        }
        let colour = if row.ratio < target { "#c0392b" } else { "#3b7fb8" };
        marks.push(format!(
            r#"<circle cx="{:.1}" cy="{}" r="4" fill="{colour}" opacity="0.6"><title>{}</title></circle>"#,
            x(row.ratio),
            y - 4.0,
            row.label
        ));
    }
    let grid = [0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0].map(|ratio| {
        let x = x(ratio);
        format!(r##"<path d="M{x} 50V{y}" stroke="#ddd"/><text x="{x}" y="44" text-anchor="middle">{ratio}×</text>"##)
    });
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{}" font-family="sans-serif" font-size="11">
<rect width="100%" height="100%" fill="white"/>
<text x="10" y="20" font-size="13">The fastest peer's time over aryabhata's. Each dot is a row below, and a red one misses its target.</text>
{}
{}
</svg>
"#,
        y + LINE,
        grid.join("\n"),
        marks.join("\n")
    )
}
