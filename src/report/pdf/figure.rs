//! Figures as data for `figures.typ`. Positions run from 0 to 1, with y upwards.

use serde_json::{Value, json};

use super::math::rich;
use crate::calc::number::shortest;
use crate::calc::text::{Arg, Lang};
use crate::plot::chart::{Axis, Chart, Curve};
use crate::plot::line::Role;
use crate::plot::scale::Scale;
use crate::plot::sketch::{Medium, Shape, Sketch};
use crate::plot::{Figure, Point};

pub fn figure(title: impl Into<Arg>, figure: &Figure, lang: Lang) -> Value {
    let mut value = match figure {
        Figure::Chart(chart) => self::chart(chart, lang),
        Figure::Sketch(sketch) => self::sketch(sketch, lang),
    };
    value["title"] = rich(title, lang);
    value
}

/// Finer than any printer, and short in JSON.
fn rounded(point: Point) -> Point {
    point.map(|value| (value * 1e4).round() / 1e4)
}

fn chart(chart: &Chart, lang: Lang) -> Value {
    let scales = chart.scales([7, 7]);
    let at = |point: &Point| rounded(chart.fraction(&scales, *point));
    let axis = |axis: &Axis, scale: Scale| {
        let ticks: Vec<Value> = scale
            .ticks()
            .map(|tick| json!([scale.fraction(tick), shortest(tick, lang).replace('-', "−")]))
            .collect();
        json!({ "title": rich(axis.title(), lang), "ticks": ticks })
    };
    let curve = |curve: &Curve| {
        let pieces: Vec<Vec<Point>> = curve
            .pieces
            .iter()
            .map(|piece| piece.iter().map(at).collect())
            .collect();
        json!({ "label": rich(curve.label.clone(), lang), "faint": curve.faint, "pieces": pieces })
    };
    let mut markers: Vec<_> = chart
        .markers
        .iter()
        .filter(|marker| marker.at.iter().all(|value| value.is_finite()))
        .collect();
    markers.sort_by_key(|marker| marker.kind);
    json!({
        "kind": "chart",
        "x": axis(&chart.x, scales[0]),
        "y": axis(&chart.y, scales[1]),
        "curves": chart.curves.iter().map(curve).collect::<Vec<_>>(),
        "markers": markers.iter().map(|marker| json!({ "at": at(&marker.at), "glyph": marker.glyph() })).collect::<Vec<_>>(),
        "legend": chart.marker_legend().into_iter().map(|(marker, label)| json!({ "glyph": marker.glyph(), "label": rich(label, lang) })).collect::<Vec<_>>(),
    })
}

fn sketch(sketch: &Sketch, lang: Lang) -> Value {
    let [origin, size] = sketch.bounds(Medium::Print);
    let at = |point: &Point| rounded([0, 1].map(|axis| (point[axis] - origin[axis]) / size[axis]));
    let both = |ends: &[Point; 2]| [at(&ends[0]), at(&ends[1])];
    let name = |variant: &dyn std::fmt::Debug| format!("{variant:?}").to_lowercase();
    let shape = |shape: &Shape| match shape {
        Shape::Rect { corners, fill } => {
            json!({ "kind": "rect", "ends": both(corners), "fill": name(fill) })
        }
        Shape::Line { ends, stroke, role } => {
            json!({ "kind": "line", "ends": both(ends), "stroke": name(stroke), "fails": *role == Role::Fail })
        }
        Shape::Dot { at: point } => json!({ "kind": "dot", "at": at(point) }),
        Shape::Arrow { ends } => json!({ "kind": "arrow", "ends": both(ends) }),
        Shape::Dimension { ends } => json!({ "kind": "dimension", "ends": both(ends) }),
        Shape::Label {
            at: point,
            side,
            text,
            role,
        } => {
            json!({ "kind": "label", "at": at(point), "side": name(side), "text": rich(text.clone(), lang), "fails": *role == Role::Fail })
        }
    };
    json!({ "kind": "sketch", "is_large": sketch.is_large, "aspect": size[0] / size[1], "shapes": sketch.shapes(Medium::Print).map(shape).collect::<Vec<_>>() })
}
