//! Figures as data, and their drawing in character cells.

pub mod canvas;
pub mod chart;
mod draw_chart;
mod draw_sketch;
pub mod line;
pub mod scale;
pub mod sketch;

use crate::calc::voice::Voice;
use chart::Chart;
use line::Line;
use sketch::Sketch;

/// A position in a figure, in base units, with y upwards.
pub type Point = [f64; 2];

#[derive(Clone, Debug, PartialEq)]
pub enum Figure {
    Chart(Chart),
    Sketch(Sketch),
}

impl Figure {
    /// Exactly `height` lines, none wider than `width`.
    pub fn draw(&self, width: usize, height: usize, voice: Voice) -> Vec<Line> {
        let mut canvas = canvas::Canvas::new(width, height);
        match self {
            Self::Chart(chart) => draw_chart::draw(chart, &mut canvas, voice),
            Self::Sketch(sketch) => draw_sketch::draw(sketch, &mut canvas, voice),
        }
        canvas.into_lines(voice)
    }
}
