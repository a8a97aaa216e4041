//! Units as data. Every value is held in newtons, millimetres and seconds.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    Number,
    Length,
    Area,
    AreaPerLength,
    Volume,
    Inertia,
    Rigidity,
    Force,
    LineLoad,
    Moment,
    LineMoment,
    Stress,
    UnitWeight,
    Time,
    Speed,
    Acceleration,
    Angle,
    Mass,
    Density,
    ThermalResistance,
}

#[derive(Debug, PartialEq)]
pub struct Unit {
    pub symbol: &'static str,
    pub dimension: Dimension,
    /// One of this unit in base units.
    pub size: f64,
    /// The fewest decimals with which a value is shown.
    pub decimals: usize,
}

macro_rules! units {
    ($($name:ident = $symbol:literal, $dimension:ident, $size:expr, $decimals:literal;)*) => {
        $(pub const $name: &Unit =
            &Unit { symbol: $symbol, dimension: Dimension::$dimension, size: $size, decimals: $decimals };)*
        const UNITS: &[&Unit] = &[$($name),*];
    };
}

units! {
    ONE = "", Number, 1.0, 0;
    RATIO = "", Number, 1.0, 2;
    PERCENT = "%", Number, 0.01, 0;
    PERMILLE = "‰", Number, 0.001, 1;
    M = "m", Length, 1e3, 2;
    CM = "cm", Length, 10.0, 0;
    MM = "mm", Length, 1.0, 0;
    M2 = "m²", Area, 1e6, 2;
    CM2 = "cm²", Area, 100.0, 2;
    MM2 = "mm²", Area, 1.0, 0;
    CM2_M = "cm²/m", AreaPerLength, 0.1, 2;
    MM2_M = "mm²/m", AreaPerLength, 1e-3, 0;
    M3 = "m³", Volume, 1e9, 3;
    CM3 = "cm³", Volume, 1e3, 0;
    M4 = "m⁴", Inertia, 1e12, 3;
    KN = "kN", Force, 1e3, 1;
    NEWTON = "N", Force, 1.0, 0;
    MN = "MN", Force, 1e6, 3;
    KN_M = "kN/m", LineLoad, 1.0, 1;
    N_MM = "N/mm", LineLoad, 1.0, 1;
    N_M = "N/m", LineLoad, 1e-3, 0;
    MN_M = "MN/m", LineLoad, 1e3, 1;
    KNM = "kNm", Moment, 1e6, 1;
    KNCM = "kNcm", Moment, 1e4, 0;
    NM = "Nm", Moment, 1e3, 0;
    NMM = "Nmm", Moment, 1.0, 0;
    MNM = "MNm", Moment, 1e9, 0;
    MNM2 = "MNm²", Rigidity, 1e12, 0;
    KNM_M = "kNm/m", LineMoment, 1e3, 2;
    N_MM2 = "N/mm²", Stress, 1.0, 0;
    MN_M2 = "MN/m²", Stress, 1.0, 1;
    KN_M2 = "kN/m²", Stress, 1e-3, 1;
    KN_CM2 = "kN/cm²", Stress, 10.0, 1;
    N_M2 = "N/m²", Stress, 1e-6, 0;
    KPA = "kPa", Stress, 1e-3, 1;
    MPA = "MPa", Stress, 1.0, 1;
    GPA = "GPa", Stress, 1e3, 1;
    KN_M3 = "kN/m³", UnitWeight, 1e-6, 0;
    SECOND = "s", Time, 1.0, 2;
    M_H = "m/h", Speed, 1e3 / 3600.0, 1;
    M_S2 = "m/s²", Acceleration, 1e3, 2;
    CM_S2 = "cm/s²", Acceleration, 10.0, 0;
    DEGREE = "°", Angle, std::f64::consts::PI / 180.0, 0;
    KG = "kg", Mass, 1e-3, 1;
    KG_M3 = "kg/m³", Density, 1e-12, 0;
    M2K_W = "m²K/W", ThermalResistance, 1.0, 2;
}

impl Unit {
    /// The unit that a user means, whatever the letter case, spacing or way to write a power.
    pub fn named(name: &str) -> Option<&'static Self> {
        UNITS
            .iter()
            .copied()
            .find(|unit| unit.symbol == name)
            .or_else(|| {
                let wanted = plain_spelling(name);
                let wanted = if ["deg", "grad"].contains(&wanted.as_str()) {
                    "°".to_owned()
                } else {
                    wanted
                };
                UNITS
                    .iter()
                    .copied()
                    .find(|unit| plain_spelling(unit.symbol) == wanted)
            })
    }

    /// All units that measure the same thing as this one.
    pub fn relatives(&self) -> impl Iterator<Item = &'static Self> {
        UNITS
            .iter()
            .copied()
            .filter(|unit| unit.dimension == self.dimension && !unit.symbol.is_empty())
    }

    /// A value in base units as a number of this unit, without the noise of the conversion.
    pub fn measure(&self, value: f64) -> f64 {
        let raw = value / self.size;
        let tidy = (raw * 1e6).round() / 1e6;
        if (tidy - raw).abs() <= raw.abs() * 1e-14 {
            tidy + 0.0
        } else {
            raw
        }
    }
}

fn plain_spelling(name: &str) -> String {
    let plain = |c: char| match c {
        '²' => '2',
        '³' => '3',
        '⁴' => '4',
        other => other.to_ascii_lowercase(),
    };
    name.chars()
        .filter(|c| !c.is_whitespace() && !"^·*".contains(*c))
        .map(plain)
        .collect()
}
