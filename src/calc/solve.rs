//! One-dimensional searches.

/// Where a rising function crosses zero between two ends that bracket it (regula falsi, Illinois variant).
pub fn root(function: impl Fn(f64) -> f64, [mut low, mut high]: [f64; 2], tolerance: f64) -> f64 {
    let (mut at_low, mut at_high) = (function(low), function(high));
    let mut moved_low = None;
    let mut guess = low;
    for _ in 0..200 {
        if at_high <= at_low {
            break;
        }
        guess = (low * at_high - high * at_low) / (at_high - at_low);
        let value = function(guess);
        if value.abs() <= tolerance {
            break;
        }
        let is_low = value < 0.0;
        let damping = if moved_low == Some(is_low) { 0.5 } else { 1.0 };
        if is_low {
            (low, at_low, at_high) = (guess, value, at_high * damping);
        } else {
            (high, at_high, at_low) = (guess, value, at_low * damping);
        }
        moved_low = Some(is_low);
    }
    guess
}

/// Narrows `[good, bad]` down to where `holds` stops being true, by halving it `steps` times.
pub fn boundary(
    mut holds: impl FnMut(f64) -> bool,
    [mut good, mut bad]: [f64; 2],
    steps: u32,
) -> [f64; 2] {
    for _ in 0..steps {
        let middle = good.midpoint(bad);
        if holds(middle) {
            good = middle
        } else {
            bad = middle
        }
    }
    [good, bad]
}

/// `count` even steps from `from` to `to`, both included.
pub fn spaced(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> {
    (0..=count).map(move |index| from + (to - from) * index as f64 / count.max(1) as f64)
}
