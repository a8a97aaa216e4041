//! An axis with ticks at round numbers.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    min: f64,
    step: f64,
    intervals: usize,
}

impl Scale {
    pub fn fit(values: impl Iterator<Item = f64>, most_intervals: usize) -> Self {
        let ends = values.filter(|value| value.is_finite()).fold(
            None,
            |ends: Option<(f64, f64)>, value| {
                Some(ends.map_or((value, value), |(low, high)| {
                    (low.min(value), high.max(value))
                }))
            },
        );
        let (low, high) = ends.unwrap_or((0.0, 1.0));
        let high = if high - low > 1e-9 * high.abs().max(1e-3) {
            high
        } else {
            low + low.abs().max(1.0)
        };
        let magnitude = 10f64.powf(
            ((high - low) / most_intervals.max(2) as f64)
                .log10()
                .floor(),
        );
        let scales = [1.0, 2.0, 2.5, 4.0, 5.0, 10.0, 20.0, 50.0].map(|factor| {
            let step = factor * magnitude;
            let first = (low / step + 1e-9).floor();
            Self {
                min: first * step,
                step,
                intervals: ((high / step - 1e-9).ceil() - first).clamp(1.0, 1000.0) as usize,
            }
        });
        scales
            .into_iter()
            .find(|scale| scale.intervals <= most_intervals.max(2))
            .unwrap_or(scales[7])
    }

    pub fn intervals(self) -> usize {
        self.intervals
    }

    pub fn ticks(self) -> impl Iterator<Item = f64> {
        (0..=self.intervals).map(move |index| self.min + index as f64 * self.step)
    }

    pub fn fraction(self, value: f64) -> f64 {
        (value - self.min) / (self.step * self.intervals as f64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_take_in_every_value() {
        let ticks = |values: &[f64], most| {
            Scale::fit(values.iter().copied(), most)
                .ticks()
                .collect::<Vec<_>>()
        };
        assert_eq!(
            ticks(&[0.0, 6563.0], 4),
            [0.0, 2000.0, 4000.0, 6000.0, 8000.0]
        );
        assert_eq!(
            ticks(&[-30.0, 95.0, f64::NAN], 3),
            [-50.0, 0.0, 50.0, 100.0]
        );
        assert_eq!(ticks(&[0.0], 2), [0.0, 0.5, 1.0]);
    }
}
